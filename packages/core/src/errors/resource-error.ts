export type ResourceErrorCode =
  | "NOT_FOUND"
  | "INVALID_NAME"
  | "NO_LOADER"
  | "LOAD_FAILED"
  | "SAVE_FAILED"
  | "CORRUPT"
  | "UNSUPPORTED"
  | "ACCESS_DENIED"
  | "LIMIT_EXCEEDED"
  | "CHANGED"
  | "CYCLE"
  | "TIMEOUT"
  | "ABORTED"
  | "CLOSED"
  | "IO";

export interface ResourceErrorOptions {
  resourceName?: string | undefined;
  /** The container's label. */
  container?: string | undefined;
  cause?: unknown;
}

export type Place = Omit<ResourceErrorOptions, "cause">;

// A registered symbol, so that two installed copies of this package know each other's errors.
const BRAND = Symbol.for("holdall.ResourceError");

/** Any failure of a manager or container. The message is the place followed by the `reason`. */
export class ResourceError extends Error {
  override readonly name: string = "ResourceError";
  readonly code: ResourceErrorCode;
  readonly reason: string;
  readonly resourceName: string | undefined;
  readonly container: string | undefined;

  constructor(code: ResourceErrorCode, reason: string, options: ResourceErrorOptions = {}) {
    const { resourceName, container, cause } = options;
    super(describePlace(options) + reason, cause === undefined ? undefined : { cause });
    this.code = code;
    this.reason = reason;
    this.resourceName = resourceName;
    this.container = container;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ResourceError) return super[Symbol.hasInstance](value);
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

function describePlace({ resourceName, container }: Place): string {
  const parts = [resourceName === undefined ? "" : quote(resourceName), container].filter(Boolean);
  return parts.length > 0 ? `${parts.join(" in ")}: ` : "";
}

/** Quotes a user's text for a message, with control characters made visible. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
}

export function messageOf(error: unknown): string {
  const message = (error as Partial<Error> | null | undefined)?.message;
  if (typeof message === "string" && message !== "") return message;
  try {
    return String(error);
  } catch {
    return "an error without a message";
  }
}

export function hasCode(error: unknown, code: ResourceErrorCode): error is ResourceError {
  return error instanceof ResourceError && error.code === code;
}

/** Gives any failure a place. A `ResourceError` keeps its code; anything else gets `fallback`. */
export function toResourceError(
  error: unknown,
  fallback: ResourceErrorCode,
  place: Place,
): ResourceError {
  if (!(error instanceof ResourceError)) {
    return new ResourceError(fallback, messageOf(error), { ...place, cause: error });
  }
  const sameName = error.resourceName === place.resourceName;
  if (sameName && (error.container !== undefined || place.container === undefined)) return error;
  // An error without a place of its own is completed rather than wrapped.
  return error.container === undefined && (sameName || error.resourceName === undefined)
    ? new ResourceError(error.code, error.reason, { ...place, cause: error.cause })
    : new ResourceError(error.code, error.message, { ...place, cause: error });
}
