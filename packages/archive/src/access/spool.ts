import { OpenFile } from "@holdall/files";
import { ResourceError, type RandomAccess } from "@holdall/core";
import { messageOf } from "@holdall/core/internal/errors";
import { closeSync, openSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Bytes kept in a temporary file. It loses its name at once, so that not even a crash leaves it behind. */
export class Spool {
  #descriptor: number | undefined;

  append(chunk: Uint8Array): void {
    try {
      if (this.#descriptor === undefined) {
        const path = join(
          tmpdir(),
          `holdall-${process.pid}-${Math.random().toString(36).slice(2)}`,
        );
        this.#descriptor = openSync(path, "wx+", 0o600);
        unlinkSync(path);
      }
      // The page cache takes a chunk in less time than a trip to the thread pool would.
      writeFileSync(this.#descriptor, chunk);
    } catch (cause) {
      const reason = `it cannot be kept in ${tmpdir()} (set TMPDIR to use another folder): ${messageOf(cause)}`;
      throw new ResourceError("IO", reason, { cause });
    }
  }

  /** Each read of the result gives bytes of its own. */
  finish(): RandomAccess {
    const file = OpenFile.adopt(this.#descriptor!);
    return {
      size: file.size,
      read: (offset, length) => file.read(offset, length),
      close: () => file.close(),
    };
  }

  discard(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }
}
