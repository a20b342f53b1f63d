import { ResourceError } from "@holdall/core";
import { throwIfAborted } from "@holdall/core/internal/async";
import { messageOf } from "@holdall/core/internal/errors";
import { findFile, findFolderOf, ignoreMissing, isDenial, type Folder } from "./handles.js";
import { onceUnlocked } from "./locks.js";

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** The browser keeps the old content until the stream closes. */
export async function writeWhole(
  root: Folder,
  name: string,
  chunks: Chunks,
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
    await onceUnlocked(() => removeIfEmpty(folder, created).catch(ignoreMissing)).catch(
      (refusal: unknown) => {
        const reason = `${messageOf(cause)}, and an empty file is left: ${messageOf(refusal)}`;
        const code = isDenial(refusal) ? "ACCESS_DENIED" : "SAVE_FAILED";
        throw new ResourceError(code, reason, { cause });
      },
    );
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
    await writable.close();
  } catch (error) {
    await writable.abort().catch(() => {});
    throw error;
  }
}

/** A writer other than Holdall may have filled the file since it was made. */
async function removeIfEmpty(folder: Folder, file: FileSystemFileHandle): Promise<void> {
  if ((await file.getFile()).size === 0) await folder.removeEntry(file.name);
}
