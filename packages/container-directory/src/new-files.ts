import type { FileToStore } from "@holdall/core/internal/containers";
import { discard, permissionsOfNew, temporaryIn } from "@holdall/files";
import { lstatSync, mkdirSync } from "node:fs";
import { sep } from "node:path";
import type { Root } from "./root.js";
import { WritingThread } from "./writing-thread.js";

interface Folder {
  /** The real path, which lies within the root. */
  readonly path: string;
  /** Made by this copy, so that nothing in it needs to be looked for. */
  readonly isNew: boolean;
}

/** The quick way for what most of a copy is: small files whose names are free. Each is whole or absent. */
export class NewFiles {
  readonly #folders = new Map<string, Promise<Folder>>();
  readonly #thread = new WritingThread();

  constructor(private readonly root: Root) {}

  /** False if its name is taken, or if it fails: the ordinary way then finds the cause. */
  async add(name: string, bytes: Uint8Array, { mode, modified }: FileToStore): Promise<boolean> {
    const cut = name.lastIndexOf("/") + 1;
    const folder = await this.#folderOf(name.slice(0, cut)).catch(() => undefined);
    if (!folder) return false;
    const target = folder.path + sep + name.slice(cut);
    if (isTaken(target, folder)) return false;
    const temporary = temporaryIn(folder.path);
    const permissions = permissionsOfNew(mode);
    if (await this.#thread.write({ temporary, target, permissions, modified, bytes })) return true;
    discard(temporary);
    return false;
  }

  close(): Promise<void> {
    return this.#thread.close();
  }

  /** `name` is empty or ends in a slash. */
  #folderOf(name: string): Promise<Folder> {
    if (!this.#folders.has(name)) this.#folders.set(name, this.#make(name));
    return this.#folders.get(name)!;
  }

  async #make(name: string): Promise<Folder> {
    const cut = name.lastIndexOf("/", name.length - 2) + 1;
    const parent = name === "" ? undefined : await this.#folderOf(name.slice(0, cut));
    const path = parent ? parent.path + sep + name.slice(cut, -1) : this.root.path;
    const isNew = !isTaken(path, parent) && mkdirSync(path, { recursive: true }) !== undefined;
    // What was there before may be a link, and so may a step to the root. One that leads nowhere
    // fails here, since a folder that is made later could let it lead outside.
    return { path: isNew && parent ? path : await this.root.resolve(name), isNew };
  }
}

function isTaken(path: string, folder: Folder | undefined): boolean {
  return !folder?.isNew && lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}
