import { ResourceError } from "@holdall/core";
import { throwIfAborted } from "@holdall/core/internal/async";
import type { ListOptions } from "@holdall/core/internal/containers";

export type Folder = FileSystemDirectoryHandle;
/** TypeScript has `values` only with the library "dom.asynciterable". */
type Listable = Folder & { values(): AsyncIterable<Folder | FileSystemFileHandle> };

/** Chromium writes a file's new content here, beside it. */
const SWAP_FILE = /\.crswap$/;

export function nameOfError(error: unknown): string | undefined {
  return (error as Partial<Error> | undefined)?.name;
}

export function ignoreMissing(error: unknown): undefined {
  if (nameOfError(error) !== "NotFoundError") throw error;
}

export function isDenial(error: unknown): boolean {
  return /^(?:NotAllowed|Security)Error$/.test(nameOfError(error) ?? "");
}

export async function findFolderOf(
  root: Folder,
  name: string,
  create: boolean,
): Promise<{ folder: Folder; leaf: string }> {
  const segments = name.split("/");
  const leaf = segments.pop()!;
  let folder = root;
  for (const segment of segments) folder = await folder.getDirectoryHandle(segment, { create });
  return { folder, leaf };
}

export async function findFile(
  root: Folder,
  name: string,
): Promise<{ folder: Folder; leaf: string; file: File }> {
  try {
    const { folder, leaf } = await findFolderOf(root, name, false);
    return { folder, leaf, file: await (await folder.getFileHandle(leaf)).getFile() };
  } catch (cause) {
    // A `TypeError` is for a name that the browser allows no file to have.
    if (!/^(?:NotFound|TypeMismatch|Type)Error$/.test(nameOfError(cause) ?? "")) throw cause;
    await checkStillThere(root);
    throw new ResourceError("NOT_FOUND", "there is no such file", { cause });
  }
}

/** An overlay must not fall through a folder that is gone. */
async function checkStillThere(root: Folder): Promise<void> {
  try {
    await (root as Listable).values()[Symbol.asyncIterator]().next();
  } catch (cause) {
    if (nameOfError(cause) !== "NotFoundError") throw cause;
    throw new ResourceError("IO", "the root folder does not exist", { cause });
  }
}

export async function* listFiles(
  folder: Folder,
  options: ListOptions,
  prefix = "",
): AsyncGenerator<string> {
  for await (const handle of (folder as Listable).values()) {
    throwIfAborted(options.signal);
    const name = prefix + handle.name;
    if (name.includes("\\")) options.onLeftOut?.(name, "its name holds a backslash");
    else if (handle.kind !== "file") yield* listUnlessGone(handle, options, `${name}/`);
    else if (SWAP_FILE.test(name)) options.onLeftOut?.(name, "it is a browser's unfinished write");
    else yield name;
  }
}

async function* listUnlessGone(
  folder: Folder,
  options: ListOptions,
  prefix: string,
): AsyncGenerator<string> {
  try {
    yield* listFiles(folder, options, prefix);
  } catch (error) {
    ignoreMissing(error);
  }
}
