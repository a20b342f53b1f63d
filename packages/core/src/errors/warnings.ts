import { quote } from "./resource-error.js";

/** Something that did not stop the work, but that its user should know. */
export interface ResourceWarning {
  /** The place and the reason, as in a `ResourceError`. */
  readonly message: string;
  readonly resourceName: string | undefined;
}

export function toWarning(
  reason: string,
  container: string,
  resourceName?: string,
): ResourceWarning {
  const place = resourceName === undefined ? container : `${quote(resourceName)} in ${container}`;
  return { message: `${place}: ${reason}`, resourceName };
}

/** For a warning that must not be lost when nobody has asked for it. */
export function emitWarning({ message }: ResourceWarning): void {
  if (typeof globalThis.process?.emitWarning === "function") process.emitWarning(message);
  else console.warn(message);
}
