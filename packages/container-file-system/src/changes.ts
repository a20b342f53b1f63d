import { ResourceError } from "@holdall/core";
import { throwIfAborted } from "@holdall/core/internal/async";
import { messageOf } from "@holdall/core/internal/errors";
import { foldCase } from "@holdall/core/internal/names";
import { findFile, findFolderOf, isDenial, nameOfError, type Folder } from "./handles.js";

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** The pauses double up to this, and so come to two seconds. */
const LONGEST_PAUSE_MS = 1024;

/** The browser keeps the old content until the stream closes. */
export async function writeWhole(
  root: Folder,
  name: string,
  chunks: Chunks,
  { signal, onCreate }: { signal: AbortSignal | undefined; onCreate(): void },
): Promise<void> {
  throwIfAborted(signal);
  const { folder, leaf } = await findFolderOf(root, name, true);
  const existing = await folder.getFileHandle(leaf).catch(ignoreMissing);
  if (existing) return fill(existing, chunks, signal);

  onCreate();
  const created = await folder.getFileHandle(leaf, { create: true });
  try {
    await fill(created, chunks, signal);
  } catch (cause) {
    await onceUnlocked(() => removeIfEmpty(folder, created)).catch((refusal: unknown) => {
      const reason = `${messageOf(cause)}, and an empty file is left: ${messageOf(refusal)}`;
      const code = isDenial(refusal) ? "ACCESS_DENIED" : "SAVE_FAILED";
      throw new ResourceError(code, reason, { cause });
    });
    throw cause;
  }
}

export function removeFile(root: Folder, name: string): Promise<void> {
  return onceUnlocked(async () => {
    const { folder, leaf } = await findFile(root, name);
    await folder.removeEntry(leaf);
  });
}

async function fill(
  file: FileSystemFileHandle,
  chunks: Chunks,
  signal: AbortSignal | undefined,
): Promise<void> {
  const writable = await file.createWritable();
  try {
    for await (const chunk of chunks) {
      throwIfAborted(signal);
      // Of a view, WebKit writes the whole buffer.
      const isView = chunk.length < chunk.buffer.byteLength;
      await writable.write((isView ? new Uint8Array(chunk) : chunk) as Uint8Array<ArrayBuffer>);
    }
    throwIfAborted(signal);
    await inTurn(file, () => writable.close());
  } catch (error) {
    await writable.abort().catch(() => {});
    throw error;
  }
}

/** Another tab may have written the file since it was made. */
function removeIfEmpty(folder: Folder, file: FileSystemFileHandle): Promise<void> {
  return inTurn(file, async () => {
    if ((await file.getFile()).size === 0) await folder.removeEntry(file.name);
  }).catch(ignoreMissing);
}

/** Keeps a write of any tab from landing between the two steps of `removeIfEmpty`. */
async function inTurn(file: FileSystemFileHandle, work: () => Promise<void>): Promise<void> {
  const locks = globalThis.navigator?.locks;
  await (locks ? locks.request(`holdall:${foldCase(file.name)}`, work) : work());
}

/** Chromium still holds a stream's lock on its file for a moment after `abort` resolves. */
async function onceUnlocked(work: () => Promise<void>): Promise<void> {
  for (let pauseMs = 1; ; pauseMs *= 2) {
    try {
      return await work();
    } catch (error) {
      const isLocked = nameOfError(error) === "NoModificationAllowedError";
      if (!isLocked || pauseMs > LONGEST_PAUSE_MS) throw error;
      await new Promise((resolve) => setTimeout(resolve, pauseMs));
    }
  }
}

function ignoreMissing(error: unknown): undefined {
  if (nameOfError(error) !== "NotFoundError") throw error;
}
