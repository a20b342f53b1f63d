// Loads late, with the first copy.
import type { ResourceStream } from "@holdall/core";
import { Semaphore, forEachAtOnce } from "@holdall/core/internal/async";
import { contentOf, isBytes, type FileToStore } from "@holdall/core/internal/containers";
import type { AtomicWrite } from "@holdall/files";
import { NewFiles } from "./new-files.js";
import { writeDescriptors } from "./read-file.js";
import type { Root } from "./root.js";

const OPEN_AT_ONCE = 8;
/** From this many on, a copy gains more from a thread than starting it costs. */
const MANY_FILES = 200;
/** That thread needs a stock of small files, so that neither side waits for the other. */
const IN_HAND = 192;
const SMALL_BYTES = 256 * 1024;

export interface Folder {
  readonly root: Root;
  readonly ignoreCase: boolean;
  /** Runs `work` after the earlier changes to that name, and explains its failure. */
  inTurn(name: string, work: (name: string) => Promise<void>): Promise<void>;
  write(name: string, chunks: AsyncIterable<Uint8Array>, options: AtomicWrite): Promise<void>;
}

/** Each file is whole or absent. After a failure no more are opened. */
export async function copyInto(
  folder: Folder,
  files: readonly FileToStore[],
  signal: AbortSignal | undefined,
): Promise<void> {
  const isMany = files.length >= MANY_FILES && !folder.ignoreCase;
  const newFiles = isMany ? new NewFiles(folder.root) : undefined;
  const openings = new Semaphore(OPEN_AT_ONCE);
  let hasFailed = false;

  function write(name: string, file: FileToStore, { body, size }: ResourceStream): Promise<void> {
    const chunks = contentOf({ name, open: async () => ({ body, size }) });
    return folder.write(name, chunks, { ...file, signal, isCopy: !file.replaces });
  }

  /** Gives the bytes of a file for the thread, and writes any other. */
  async function take(name: string, file: FileToStore): Promise<Uint8Array | undefined> {
    if (hasFailed) return undefined;
    const stream = await file.open();
    try {
      const { body, size = 0 } = stream;
      const isSmall = isBytes(body) && body.length >= size && body.length <= SMALL_BYTES;
      if (isMany && isSmall && file.replaces === undefined) return body;
      return void (await write(name, file, stream));
    } finally {
      await stream.close?.();
    }
  }

  async function copy(name: string, file: FileToStore): Promise<void> {
    try {
      const body = await openings.run(() => writeDescriptors.run(() => take(name, file), signal));
      if (body && !(await newFiles!.add(name, body, file)))
        await writeDescriptors.run(() => write(name, file, { body }), signal);
    } catch (error) {
      hasFailed = true;
      throw error;
    }
  }

  await forEachAtOnce(files, isMany ? IN_HAND : OPEN_AT_ONCE, (file) =>
    folder.inTurn(file.name, (name) => copy(name, file)),
  ).finally(() => newFiles?.close());
}
