import { ResourceError, type ResourceStream } from "@holdall/core";
import { Semaphore, throwIfAborted } from "@holdall/core/internal/async";
import { hasCode } from "@holdall/core/internal/errors";
import { OpenFile, changed, unlessMissing } from "@holdall/files";

const CHUNK_BYTES = 256 * 1024;
const MAX_WHOLE_BYTES = 1024 * 1024;
/** For a small file that another process writes to while it is read. */
const MAX_TRIES = 3;

// Descriptors belong to the process, so all containers share these bounds.
/** For work that ends without waiting for anybody. */
export const briefDescriptors = new Semaphore(48);
/** For writes, which may wait for the reads of what they copy. */
export const writeDescriptors = new Semaphore(16);
/** For streams. Nobody waits for one of these, since its holder may be waiting for a dependency. */
const streamDescriptors = new Semaphore(48);

/** The caller holds one of `briefDescriptors`. */
export async function readFile(
  path: string,
  signal: AbortSignal | undefined,
  explain: (error: unknown) => Error,
): Promise<ResourceStream> {
  for (let tries = 1; ; tries++) {
    try {
      return await readOnce(path, signal, explain);
    } catch (error) {
      if (tries === MAX_TRIES || !hasCode(error, "CHANGED")) throw error;
    }
  }
}

async function readOnce(
  path: string,
  signal: AbortSignal | undefined,
  explain: (error: unknown) => Error,
): Promise<ResourceStream> {
  const file = await OpenFile.open(path);
  const { size, version } = file;
  const isKept = size > MAX_WHOLE_BYTES && streamDescriptors.tryAcquire();
  try {
    if (size <= MAX_WHOLE_BYTES) {
      const body = await file.read(0, size);
      file.checkNotRewritten();
      return { body, size, version };
    }
  } finally {
    if (!isKept) await file.close();
  }

  let isClosed = false;
  const close = async (): Promise<void> => {
    if (isClosed) return;
    isClosed = true;
    if (isKept) await file.close().finally(() => streamDescriptors.release());
  };
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      for (let offset = 0; offset < size; offset += CHUNK_BYTES) {
        throwIfAborted(signal);
        if (isClosed) throw new ResourceError("CLOSED", "the stream has been closed");
        const length = Math.min(CHUNK_BYTES, size - offset);
        const chunk = await (isKept
          ? file.read(offset, length)
          : reopenAndRead(path, version, offset, length));
        if (isKept) file.checkNotRewritten();
        yield chunk;
      }
    } catch (error) {
      throw explain(error);
    } finally {
      await close();
    }
  }
  return { body: chunks(), size, version, close };
}

function reopenAndRead(
  path: string,
  version: string,
  offset: number,
  length: number,
): Promise<Uint8Array> {
  return briefDescriptors.run(async () => {
    const file = await OpenFile.open(path).catch(unlessMissing);
    try {
      if (file?.version !== version) throw changed();
      return await file.read(offset, length);
    } finally {
      await file?.close();
    }
  });
}
