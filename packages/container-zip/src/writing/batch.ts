import { NameIndex, type ArchiveReader } from "@holdall/archive";
import { crc32 } from "@holdall/compression";
import {
  ResourceError,
  normalizeName,
  type AbortOptions,
  type RandomAccess,
  type ResourceInfo,
  type ResourceStream,
} from "@holdall/core";
import {
  ABSENT,
  accessBytes,
  overtaken,
  type FileToStore,
} from "@holdall/core/internal/containers";
import type { Change } from "./change-set.js";

/** What reads an archive: the archive itself, or a batch that lies over it. */
export type View = Pick<ArchiveReader, "open" | "openRandomAccess" | "stat" | "list" | "isCurrent">;

export interface HeldFile extends FileToStore {
  readonly bytes: Uint8Array;
}

export interface ListedChange extends Change<HeldFile> {
  /** What `findListed` says of the name. */
  readonly listed: string | undefined;
}

/** Changes that wait in memory for their rewrite, and the archive as it will be after them. */
export class Batch implements View {
  /** In the order in which they were made. */
  readonly changes: Change<HeldFile>[] = [];
  isOpen = true;
  readonly #latest: NameIndex<Change<HeldFile>>;

  constructor(
    /** What lies under it, which is the archive once a batch around it has ended. */
    private readonly base: () => View,
    private readonly reader: ArchiveReader,
    /** The name under which the archive lists what a name means, if it has it. */
    private readonly findListed: (name: string) => Promise<string | undefined>,
    ignoreCase: boolean,
  ) {
    this.#latest = new NameIndex(ignoreCase);
  }

  /** Takes all of the changes or, if one is made from a file that the batch has replaced since, none. */
  add(changes: readonly ListedChange[]): void {
    for (const { name, file, listed } of changes) {
      const held = this.#latest.entries.get(listed ?? this.#latest.spell(name));
      if (!held || file?.replaces === undefined) continue;
      if (file.replaces !== (held.file ? versionOf(held.file) : ABSENT)) throw overtaken();
    }
    for (const { name: spelledName, file, listed } of changes) {
      const name = listed ?? this.#latest.spell(spelledName);
      // What a second change replaces is the first, and that has been checked.
      const replaces = this.#latest.entries.has(name) ? undefined : file?.replaces;
      const change = { name, file: file && { ...file, replaces } };
      this.changes.push(change);
      this.#latest.add(name, change);
    }
  }

  async open(name: string, options?: AbortOptions): Promise<ResourceStream> {
    const file = await this.#find(name, options);
    if (!file) return this.base().open(name, options);
    return { body: new Uint8Array(file.bytes), size: file.bytes.length, version: versionOf(file) };
  }

  async openRandomAccess(name: string, options?: AbortOptions): Promise<RandomAccess> {
    const file = await this.#find(name, options);
    return file
      ? accessBytes(file.bytes, versionOf(file))
      : this.base().openRandomAccess(name, options);
  }

  async stat(name: string, options?: AbortOptions): Promise<ResourceInfo> {
    const file = await this.#find(name, options);
    if (!file) return this.base().stat(name, options);
    return {
      size: file.bytes.length,
      modified: file.modified,
      mode: file.mode,
      version: versionOf(file),
    };
  }

  async list(options?: AbortOptions): Promise<string[]> {
    const changes = this.#latest.entries;
    const names = new Set([...(await this.base().list(options)), ...changes.keys()]);
    return [...names].filter((name) => !changes.has(name) || changes.get(name)!.file);
  }

  async isCurrent(name: string, version: string, options?: AbortOptions): Promise<boolean> {
    const change = await this.#changeTo(normalizeName(name, this.reader.label));
    if (!change) return this.base().isCurrent(name, version, options);
    return change.file !== undefined && versionOf(change.file) === version;
  }

  /** `undefined` if the batch has not touched the name. */
  #find(spelledName: string, options: AbortOptions | undefined): Promise<HeldFile | undefined> {
    const name = normalizeName(spelledName, this.reader.label);
    return this.reader.attempt(name, options, async () => {
      const change = await this.#changeTo(name);
      if (change && !change.file) throw new ResourceError("NOT_FOUND", "the batch has removed it");
      return change?.file;
    });
  }

  async #changeTo(name: string): Promise<Change<HeldFile> | undefined> {
    const listed = await this.findListed(name);
    return listed === undefined ? this.#latest.find(name) : this.#latest.entries.get(listed);
  }
}

/** An inner archive asks for its version at every read. */
const versions = new WeakMap<Uint8Array, string>();

/** As the archive will give it. */
function versionOf({ bytes }: HeldFile): string {
  if (!versions.has(bytes)) versions.set(bytes, `${crc32(bytes)}-${bytes.length}`);
  return versions.get(bytes)!;
}
