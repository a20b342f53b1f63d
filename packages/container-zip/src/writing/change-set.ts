import { NameIndex } from "@holdall/archive";
import { ResourceError } from "@holdall/core";
import { ABSENT, overtaken, type FileToStore } from "@holdall/core/internal/containers";
import { quote } from "@holdall/core/internal/errors";
import { foldCase, foldersOf } from "@holdall/core/internal/names";
import type { ZipArchive } from "../zip-archive.js";
import { encodeName } from "./new-header.js";

export interface Change<File extends FileToStore = FileToStore> {
  readonly name: string;
  /** `undefined` for a removal. */
  readonly file: File | undefined;
}

/** Changes that have been checked against one version of an archive, by the names that it lists. */
export class ChangeSet {
  readonly changes: NameIndex<Change>;
  /** How many entries make each folder exist, by `#keyOf`. Made when a file is first added. */
  #folders: Map<string, number> | undefined;

  constructor(private readonly archive: ZipArchive) {
    this.changes = new NameIndex(archive.settings.ignoreCase);
  }

  spell(name: string): string {
    const listed = this.archive.names.spell(name);
    return this.archive.names.entries.has(listed) ? listed : this.changes.spell(name);
  }

  /** Throws, and stays as it was, if the change cannot be made. */
  add({ name: spelledName, file }: Change): void {
    const name = this.spell(spelledName);
    const isThere = this.#has(name);
    if (!file && !isThere) throw this.archive.names.explainMissing(name);
    if (file?.replaces !== undefined && file.replaces !== this.#versionOf(name)) throw overtaken();
    if (!isThere) this.#checkNewName(name);
    if (!isThere || !file) this.#count(name, file ? 1 : -1);
    this.changes.add(name, { name, file });
  }

  #has(name: string): boolean {
    const change = this.changes.entries.get(name);
    return change ? change.file !== undefined : this.archive.names.entries.has(name);
  }

  #versionOf(name: string): string | undefined {
    if (!this.#has(name)) return ABSENT;
    const entry = this.archive.names.entries.get(name);
    return entry && !this.changes.entries.has(name) ? this.archive.versionOf(entry) : undefined;
  }

  /** An archive in which a name is both a file and a folder cannot be unpacked. */
  #checkNewName(name: string): void {
    encodeName(name);
    const file = foldersOf(name).find((folder) => this.#has(this.spell(folder)));
    if (file !== undefined)
      throw new ResourceError("SAVE_FAILED", `${quote(file)} is a file, not a folder`);
    if ((this.#folders ?? this.#findFolders()).get(this.#keyOf(name)))
      throw new ResourceError("SAVE_FAILED", "a folder has that name");
  }

  #findFolders(): Map<string, number> {
    const { entries, folders } = this.archive.names;
    this.#folders = new Map();
    for (const listed of entries.keys()) if (this.#has(listed)) this.#count(listed, 1);
    for (const stored of folders) this.#count(`${NameIndex.listedAs(stored) ?? ""}/`, 1);
    return this.#folders;
  }

  #count(name: string, difference: number): void {
    for (const folder of foldersOf(this.#keyOf(name)))
      this.#folders?.set(folder, (this.#folders.get(folder) ?? 0) + difference);
  }

  /** Equal for two spellings that reach one entry. */
  #keyOf(name: string): string {
    return this.archive.settings.ignoreCase ? foldCase(name) : name.normalize("NFC");
  }
}
