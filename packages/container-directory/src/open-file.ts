import { ResourceError, type RandomAccess } from "@holdall/core";
import { constants, fstatSync, readSync, statSync, type BigIntStats } from "node:fs";
import { open, type FileHandle } from "node:fs/promises";
import { systemCodeOf, unlessMissing } from "./file-errors.js";

/** Up to this length, a trip to the thread pool costs more than the read. */
const MAX_SYNC_READ = 256 * 1024;
const MAX_SYSTEM_READ = 1024 * 1024 * 1024;

function versionOf({ ino, size, mtimeNs, ctimeNs }: BigIntStats): string {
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

function notAFile(isFolder: boolean): ResourceError {
  return isFolder
    ? new ResourceError("NOT_FOUND", "it is a folder, not a file")
    : new ResourceError("UNSUPPORTED", "it is a FIFO, socket or device, not a regular file");
}

/** A regular file with its descriptor open. */
export class OpenFile implements RandomAccess {
  readonly size: number;
  readonly version: string;
  readonly #handle: FileHandle;
  readonly #modified: bigint;

  private constructor(handle: FileHandle, stats: BigIntStats) {
    this.size = Number(stats.size);
    this.version = versionOf(stats);
    this.#handle = handle;
    this.#modified = stats.mtimeNs;
  }

  static async open(path: string): Promise<OpenFile> {
    // Without O_NONBLOCK, opening a FIFO would wait for a writer.
    const handle = await open(path, constants.O_RDONLY | constants.O_NONBLOCK).catch(
      (error: unknown) => {
        const code = systemCodeOf(error);
        throw code === "EISDIR" || code === "ENXIO" ? notAFile(code === "EISDIR") : error;
      },
    );
    try {
      const stats = await handle.stat({ bigint: true });
      if (!stats.isFile()) throw notAFile(stats.isDirectory());
      return new OpenFile(handle, stats);
    } catch (error) {
      await handle.close();
      throw error;
    }
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    const bytes = Buffer.allocUnsafeSlow(length);
    for (let filled = 0; filled < length;) {
      if (this.#handle.fd < 0) throw new ResourceError("CLOSED", "the file has been closed");
      const wanted = Math.min(length - filled, MAX_SYSTEM_READ);
      const count =
        length <= MAX_SYNC_READ
          ? readSync(this.#handle.fd, bytes, filled, wanted, offset + filled)
          : (await this.#handle.read(bytes, filled, wanted, offset + filled)).bytesRead;
      if (count === 0) throw changed();
      filled += count;
    }
    return bytes;
  }

  /** A file that is replaced by rename stays whole behind its descriptor. One written in place does not. */
  checkNotRewritten(): void {
    if (fstatSync(this.#handle.fd, { bigint: true }).mtimeNs !== this.#modified) throw changed();
  }

  close(): Promise<void> {
    return this.#handle.close();
  }
}

export function changed(): ResourceError {
  return new ResourceError("CHANGED", "the file changed while it was being read");
}
