import { ResourceError, type Resource, type ResourceLoader } from "@holdall/core";
import { quote } from "@holdall/core/internal/errors";
import type { LinkedFile } from "./linked-file.js";
import type { XmlPlace } from "../xml-error.js";

const LOADS_AT_ONCE = 16;

type Loader = ResourceLoader<LinkedFile>;

/** The files that one document refers to. The reader cannot wait, so it notes what it lacks and is run again. */
export class LinkedFiles {
  /** By name: the file, or why there is none. */
  readonly #loaded = new Map<string, LinkedFile | { error: unknown }>();
  readonly #missing = new Map<string, Loader>();
  #isClosed = false;

  get isComplete(): boolean {
    return this.#missing.size === 0;
  }

  /** `undefined` if it has yet to be loaded. Throws if it cannot be. */
  get(name: string, loader: Loader): LinkedFile | undefined {
    const found = this.#loaded.get(name);
    if (!found && this.#isClosed) throw new ResourceError("CLOSED", `${quote(name)} is not loaded`);
    if (!found) this.#missing.set(name, loader);
    else if ("error" in found) throw found.error;
    return found;
  }

  /** The same files but one, to which no more are added. */
  closedWithout(name: string): LinkedFiles {
    const copy = new LinkedFiles();
    for (const [other, file] of this.#loaded) if (other !== name) copy.#loaded.set(other, file);
    copy.#isClosed = true;
    return copy;
  }

  /** A failure waits until the file is asked for again, since a reading with gaps may ask for the wrong ones. */
  async loadMissing(resource: Resource): Promise<void> {
    const queue = this.#missing.entries();
    const work = async (): Promise<void> => {
      for (const [name, { type }] of queue)
        this.#loaded.set(
          name,
          await resource.getResource(`/${name}`, type).catch((error: unknown) => ({ error })),
        );
    };
    await Promise.all(Array.from({ length: Math.min(LOADS_AT_ONCE, this.#missing.size) }, work));
    this.#missing.clear();
  }
}

/** Ends a reading that would be of no use without the files that it lacks. Made once, since it is thrown often. */
export const INCOMPLETE = /* @__PURE__ */ new Error("a file has yet to be loaded");

/** Says where the reference lies that could not be followed. */
export function explainReference(
  error: unknown,
  what: string,
  { line, resourceName = "" }: XmlPlace,
): unknown {
  if (!(error instanceof ResourceError)) return error;
  const reason = `${what} (line ${line} of ${quote(resourceName)}) cannot be read: ${error.message}`;
  return new ResourceError(error.code, reason, { cause: error });
}
