import { ResourceError } from "@holdall/core";
import { throwIfAborted } from "@holdall/core/internal/async";
import { messageOf } from "@holdall/core/internal/errors";
import { findFile, findFolderOf, ignoreMissing, isDenial, type Folder } from "./handles.js";
import { onceUnlocked } from "./locks.js";

/** The browser keeps the old content until the stream closes. */
export async function writeWhole(
  root: Folder,
  name: string,
  chunks: AsyncIterable<Uint8Array>,
  { signal, onCreate }: { signal: AbortSignal | undefined; onCreate(): void },
): Promise<void> {
  const { folder, leaf } = await findFolderOf(root, name, true);
  const existing = await folder.getFileHandle(leaf).catch(ignoreMissing);
  if (existing) return fill(existing, chunks, signal);

  onCreate();
  const created = await folder.getFileHandle(leaf, { create: true });
  try {
    await fill(created, chunks, signal);
  } catch (cause) {
    await takeBack(folder, created, cause);
    throw cause;
  }
}

export function removeFile(
  root: Folder,
  name: string,
  signal: AbortSignal | undefined,
): Promise<void> {
  return onceUnlocked(async () => {
    const { folder, leaf } = await findFile(root, name);
    throwIfAborted(signal);
    await folder.removeEntry(leaf);
  });
}

async function fill(
  file: FileSystemFileHandle,
  chunks: AsyncIterable<Uint8Array>,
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
    await writable.close();
  } catch (error) {
    await writable.abort().catch(() => {});
    throw error;
  }
}

/** Removes the file that was made for a write which failed with `cause`, or says that it is left. */
async function takeBack(folder: Folder, file: FileSystemFileHandle, cause: unknown): Promise<void> {
  try {
    await onceUnlocked(() => removeIfEmpty(folder, file).catch(ignoreMissing));
  } catch (refusal) {
    const reason = `${messageOf(cause)}, and an empty file is left: ${messageOf(refusal)}`;
    throw new ResourceError(isDenial(refusal) ? "ACCESS_DENIED" : "SAVE_FAILED", reason, { cause });
  }
}

/** A writer other than Holdall may have filled the file since it was made. */
async function removeIfEmpty(folder: Folder, file: FileSystemFileHandle): Promise<void> {
  if ((await file.getFile()).size === 0) await folder.removeEntry(file.name);
}
