import { concatBytes } from "@holdall/core/internal/containers";
import { Worker } from "node:worker_threads";

export interface SmallFile {
  readonly temporary: string;
  readonly target: string;
  readonly permissions: number;
  readonly modified: Date | undefined;
  readonly bytes: Uint8Array;
}

/** Fewer than a copy has in hand, so that it prepares the next files while these are written. */
const FILES_PER_MESSAGE = 32;

/** As text, since a file of its own would be lost in an app's bundle. It answers with each file's success. */
const PROGRAM = `
const fs = process.getBuiltinModule("node:fs");
const { parentPort } = process.getBuiltinModule("node:worker_threads");
function write([temporary, target, permissions, modified], bytes) {
  const descriptor = fs.openSync(temporary, "wx", permissions);
  try {
    for (let done = 0; done < bytes.length; ) done += fs.writeSync(descriptor, bytes, done);
    if (modified) fs.futimesSync(descriptor, new Date(), modified);
  } finally {
    fs.closeSync(descriptor);
  }
  fs.renameSync(temporary, target);
}
parentPort.on("message", ({ files, content }) => {
  let offset = 0;
  parentPort.postMessage(files.map(([length, ...file]) => {
    try {
      write(file, content.subarray(offset, (offset += length)));
      return true;
    } catch {
      return false;
    }
  }));
});`;

/** Makes the system calls for small files, which take as long as reading and inflating them does. */
export class WritingThread {
  #worker: Worker | undefined;
  readonly #unsent: SmallFile[] = [];
  readonly #waiting: ((isWritten: boolean) => void)[] = [];

  constructor() {
    try {
      this.#worker = new Worker(PROGRAM, { eval: true, execArgv: [], env: {} })
        .on("message", (results: boolean[]) => results.forEach((it) => this.#waiting.shift()!(it)))
        .on("error", () => {})
        .on("exit", () => {
          this.#worker = undefined;
          for (const resolve of this.#waiting.splice(0)) resolve(false);
        });
    } catch {
      // Threads may be forbidden, and then no file is written here.
    }
  }

  /** False for any failure, after which the temporary file may be left. */
  write(file: SmallFile): Promise<boolean> {
    if (!this.#worker) return Promise.resolve(false);
    const count = this.#unsent.push(file);
    if (count === FILES_PER_MESSAGE) this.#send();
    else if (count === 1) setImmediate(() => this.#send());
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }

  #send(): void {
    const batch = this.#unsent.splice(0);
    if (batch.length === 0) return;
    const content = concatBytes(batch.map(({ bytes }) => bytes));
    const files = batch.map((it) => [
      it.bytes.length,
      it.temporary,
      it.target,
      it.permissions,
      it.modified,
    ]);
    this.#worker?.postMessage({ files, content }, [content.buffer as ArrayBuffer]);
  }
}
