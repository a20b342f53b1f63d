import { ResourceError, normalizeName } from "@holdall/core";
import { hasCode, quote } from "@holdall/core/internal/errors";
import { foldCase } from "@holdall/core/internal/names";

const compose = (name: string): string => name.normalize("NFC");

/** Searching the names this often takes less time than hashing them. */
const SEARCHES = 4;
/** Hashing more than this at once would hold up the event loop. */
const MAX_UNHASHED = 16_384;

/** An archive's files by name. */
export class NameIndex<Entry> {
  readonly #entries = new Map<string, Entry>();
  #hashed = 0;
  #searches = 0;
  /** Each name and entry as it was added. A program that wants one entry never has them hashed. */
  readonly #addedNames: string[] = [];
  readonly #addedEntries: Entry[] = [];
  /** The stored names of the entries in which a backslash was taken for a slash. */
  readonly #backslashed = new Map<Entry, string>();
  /** Stored names that leave the root, or are no names at all. */
  readonly refused: string[] = [];
  readonly #omitted: [name: string, reason: string][] = [];
  /** The stored names of the entries that are folders. */
  readonly folders: string[] = [];
  /** Why a name might be listed otherwise than its user expects. */
  hint: string | undefined = undefined;
  /** For each looser comparison, the stored name by its loose form. Made at the first miss. */
  readonly #loose = new Map<(name: string) => string, Map<string, string>>();

  constructor(private readonly ignoreCase: boolean) {}

  get entries(): ReadonlyMap<string, Entry> {
    if (this.#hashed < this.#addedNames.length) this.#hash();
    return this.#entries;
  }

  /** The name under which an entry is listed. `undefined` for one that leaves the root. */
  static listedAs(storedName: string): string | undefined {
    try {
      return normalizeName(storedName);
    } catch (error) {
      if (!hasCode(error, "INVALID_NAME")) throw error;
      return undefined;
    }
  }

  /** Of two entries with one name, one that is stored without a backslash wins, and else the later. */
  add(storedName: string, entry: Entry): void {
    const name = NameIndex.listedAs(storedName);
    if (name === undefined) return void this.refused.push(storedName);
    if (name !== storedName && storedName.includes("\\")) this.#backslashed.set(entry, storedName);
    this.#addedNames.push(name);
    this.#addedEntries.push(entry);
    if (this.#addedNames.length - this.#hashed > MAX_UNHASHED) this.#hash();
    if (this.#loose.size > 0)
      for (const [loosen, names] of this.#loose) names.set(loosen(name), name);
  }

  /** Notes something in the archive that cannot be listed. */
  leaveOut(storedName: string, reason: string): void {
    this.#omitted.push([storedName, reason]);
  }

  /** All that is not listed, with what completes "left out, since". */
  *leftOut(): Generator<[name: string, reason: string]> {
    for (const name of this.refused)
      yield [name, "its name is empty, holds NUL or leaves the root"];
    yield* this.#omitted;
    for (const [entry, name] of this.hidden())
      yield [
        this.#backslashed.get(entry) ?? name,
        this.#yields(entry, name)
          ? `a backslash counts as a slash, and there is an entry ${quote(name)}`
          : "a later entry has the same name",
      ];
  }

  /** What is left out or renamed. `isNoNews` picks the entries whose renaming goes unsaid. */
  *warnings(isNoNews?: (entry: Entry) => boolean): Generator<[name: string, warning: string]> {
    for (const [name, reason] of this.leftOut()) yield [name, `left out, since ${reason}`];
    for (const [entry, storedName] of this.#backslashed) {
      const name = normalizeName(storedName);
      if (this.entries.get(name) === entry && !isNoNews?.(entry))
        yield [storedName, `listed as ${quote(name)}, since a backslash counts as a slash`];
    }
  }

  /** The entries that another of the same name hides. */
  *hidden(): Generator<[Entry, name: string]> {
    if (this.#addedNames.length === this.entries.size) return;
    for (const [index, name] of this.#addedNames.entries())
      if (this.entries.get(name) !== this.#addedEntries[index])
        yield [this.#addedEntries[index], name];
  }

  find(name: string): Entry | undefined {
    const index =
      this.#hashed === 0 && this.#searches++ < SEARCHES ? this.#addedNames.lastIndexOf(name) : -1;
    if (index >= 0 && !this.#backslashed.has(this.#addedEntries[index]))
      return this.#addedEntries[index];
    return this.entries.get(name) ?? this.entries.get(this.spell(name));
  }

  /** The listed name that `name` means: itself, an equivalent in Unicode, or if allowed one in another case. */
  spell(name: string): string {
    if (this.entries.has(name)) return name;
    return (
      this.#findLoosely(name, compose) ??
      (this.ignoreCase ? this.#findLoosely(name, foldCase) : undefined) ??
      name
    );
  }

  explainMissing(name: string): ResourceError {
    const otherCase = this.#findLoosely(name, foldCase);
    const hints = [
      otherCase !== undefined &&
        `${quote(otherCase)} differs only in case (set \`ignoreCase\` to accept it)`,
      this.hint,
    ];
    return new ResourceError(
      "NOT_FOUND",
      ["the archive has no such entry", ...hints.filter(Boolean)].join("; "),
    );
  }

  #hash(): void {
    const [names, entries] = [this.#addedNames, this.#addedEntries];
    const hasBackslashes = this.#backslashed.size > 0;
    for (let index = this.#hashed; index < names.length; index++)
      if (!hasBackslashes || !this.#yields(entries[index], names[index]))
        this.#entries.set(names[index], entries[index]);
    this.#hashed = names.length;
  }

  /** Whether an entry has a backslash, and the one that holds its name has none. */
  #yields(entry: Entry, name: string): boolean {
    const holder = this.#backslashed.has(entry) ? this.#entries.get(name) : undefined;
    return holder !== undefined && !this.#backslashed.has(holder);
  }

  #findLoosely(name: string, loosen: (name: string) => string): string | undefined {
    let names = this.#loose.get(loosen);
    if (!names)
      this.#loose.set(
        loosen,
        (names = new Map([...this.entries.keys()].map((stored) => [loosen(stored), stored]))),
      );
    return names.get(loosen(name));
  }
}
