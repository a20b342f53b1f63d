// An archive's names as a tree of folders, and that tree as rows.
import type { ResourceManager } from "holdall";

/** A larger archive starts with its folders closed. */
const MOST_FILES_UNFOLDED = 200;

export interface Entry {
  readonly name: string;
  readonly size: number | undefined;
}

export interface Folder {
  readonly folders: Map<string, Folder>;
  readonly entries: Entry[];
  /** These two count all that lies below. */
  files: number;
  size: number;
  isOpen: boolean;
}

export interface Row {
  readonly item: Entry | Folder;
  readonly label: string;
  readonly depth: number;
}

export const isFolder = (item: Entry | Folder): item is Folder => "folders" in item;

export async function readFolders(manager: ResourceManager, signal: AbortSignal): Promise<Folder> {
  const names = await manager.listResources(undefined, { signal });
  const isOpen = names.length <= MOST_FILES_UNFOLDED;
  const newFolder = (): Folder => ({ folders: new Map(), entries: [], files: 0, size: 0, isOpen });
  const root = newFolder();
  for (const name of names) {
    // An entry that cannot be read is listed all the same, and says why when it is chosen.
    const size = (await manager.statResource(name).catch(() => undefined))?.size;
    signal.throwIfAborted();
    const path = [root];
    for (const part of name.split("/").slice(0, -1)) {
      const { folders } = path.at(-1)!;
      if (!folders.has(part)) folders.set(part, newFolder());
      path.push(folders.get(part)!);
    }
    path.at(-1)!.entries.push({ name, size });
    for (const folder of path) {
      folder.files++;
      folder.size += size ?? 0;
    }
  }
  return root;
}

export function unfoldedRows(root: Folder): Row[] {
  return walk(root, ({ isOpen }) => isOpen);
}

/** The files whose names hold `text`, in whatever folder. */
export function matchingRows(root: Folder, text: string): Row[] {
  const wanted = text.toLowerCase();
  return walk(root, () => true).flatMap(({ item }) =>
    !isFolder(item) && item.name.toLowerCase().includes(wanted)
      ? { item, label: item.name, depth: 0 }
      : [],
  );
}

/** With a stack of its own, since names may nest deeper than calls can. */
function walk(root: Folder, enters: (folder: Folder) => boolean): Row[] {
  const rows: Row[] = [];
  const pending = rowsIn(root, 0).reverse();
  for (let row; (row = pending.pop());) {
    rows.push(row);
    if (isFolder(row.item) && enters(row.item))
      for (const inner of rowsIn(row.item, row.depth + 1).reverse()) pending.push(inner);
  }
  return rows;
}

function rowsIn({ folders, entries }: Folder, depth: number): Row[] {
  const folderRows = [...folders].map(([label, item]) => {
    // A chain such as org/example/app takes one row.
    while (item.entries.length === 0 && item.folders.size === 1) {
      const [[part, only]] = item.folders;
      [label, item] = [`${label}/${part}`, only];
    }
    return { item, label, depth };
  });
  const entryRows = entries.map((item) => ({ item, label: item.name.split("/").at(-1)!, depth }));
  return [...folderRows, ...entryRows];
}
