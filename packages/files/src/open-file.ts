import { ResourceError, type RandomAccess } from "@holdall/core";
import {
  close,
  closeSync,
  constants,
  fstatSync,
  open,
  read,
  readSync,
  statSync,
  type BigIntStats,
} from "node:fs";
import { promisify } from "node:util";
import { systemCodeOf, unlessMissing } from "./file-errors.js";

/** Up to this length, a trip to the thread pool costs more than the read. */
const MAX_SYNC_READ = 256 * 1024;
const MAX_SYSTEM_READ = 1024 * 1024 * 1024;

export function versionOf({ ino, size, mtimeNs, ctimeNs }: BigIntStats): string {
  return `${ino}-${size}-${mtimeNs}-${ctimeNs}`;
}

/** `undefined` if nothing is there. */
export function versionAt(path: string): string | undefined {
  try {
    return versionOf(statSync(path, { bigint: true }));
  } catch (error) {
    return unlessMissing(error);
  }
}

export function notAFile(isFolder: boolean): ResourceError {
  return isFolder
    ? new ResourceError("NOT_FOUND", "it is a folder, not a file")
    : new ResourceError("UNSUPPORTED", "it is a FIFO, socket or device, not a regular file");
}

/** Node will make it an error to drop a `FileHandle`, so descriptors are plain numbers, closed here. */
const dropped = /* @__PURE__ */ new FinalizationRegistry<number>((descriptor) =>
  close(descriptor, () => {}),
);

/** A regular file with its descriptor open. */
export class OpenFile implements RandomAccess {
  readonly size: number;
  readonly version: string;
  readonly #modified: bigint;
  /** The descriptor must outlive these, or they could read whatever file gets its number next. */
  readonly #reads = new Set<Promise<unknown>>();
  readonly #descriptor: number;
  #closing: Promise<void> | undefined;

  private constructor(descriptor: number, stats: BigIntStats) {
    this.size = Number(stats.size);
    this.version = versionOf(stats);
    this.#descriptor = descriptor;
    this.#modified = stats.mtimeNs;
    dropped.register(this, descriptor, this);
  }

  static async open(path: string): Promise<OpenFile> {
    // Without O_NONBLOCK, opening a FIFO would wait for a writer.
    const descriptor = await promisify(open)(path, constants.O_RDONLY | constants.O_NONBLOCK).catch(
      (error: unknown) => {
        const code = systemCodeOf(error);
        throw code === "EISDIR" || code === "ENXIO" ? notAFile(code === "EISDIR") : error;
      },
    );
    try {
      return OpenFile.adopt(descriptor);
    } catch (error) {
      closeSync(descriptor);
      throw error;
    }
  }

  /** Takes over the descriptor, unless it fails. */
  static adopt(descriptor: number): OpenFile {
    const stats = fstatSync(descriptor, { bigint: true });
    if (!stats.isFile()) throw notAFile(stats.isDirectory());
    return new OpenFile(descriptor, stats);
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    const bytes = Buffer.allocUnsafeSlow(length);
    for (let filled = 0; filled < length;) {
      this.#checkOpen();
      const wanted = Math.min(length - filled, MAX_SYSTEM_READ);
      const count =
        length <= MAX_SYNC_READ
          ? readSync(this.#descriptor, bytes, filled, wanted, offset + filled)
          : await this.#readInBackground(bytes.subarray(filled, filled + wanted), offset + filled);
      if (count === 0) throw changed();
      filled += count;
    }
    return bytes;
  }

  /** A file that is replaced by rename stays whole behind its descriptor. One written in place does not. */
  checkNotRewritten(): void {
    this.#checkOpen();
    if (fstatSync(this.#descriptor, { bigint: true }).mtimeNs !== this.#modified) throw changed();
  }

  close(): Promise<void> {
    dropped.unregister(this);
    return (this.#closing ??= Promise.allSettled(this.#reads).then(() =>
      closeSync(this.#descriptor),
    ));
  }

  async #readInBackground(target: Uint8Array, offset: number): Promise<number> {
    const reading = promisify(read)(this.#descriptor, target, 0, target.length, offset);
    this.#reads.add(reading);
    try {
      return (await reading).bytesRead;
    } finally {
      this.#reads.delete(reading);
    }
  }

  #checkOpen(): void {
    if (this.#closing) throw new ResourceError("CLOSED", "the file has been closed");
  }
}

export function changed(): ResourceError {
  return new ResourceError("CHANGED", "the file changed while it was being read");
}
