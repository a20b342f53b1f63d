import { ResourceError, normalizeName } from "@holdall/core";
import { hasCode, quote } from "@holdall/core/internal/errors";
import { foldCase } from "@holdall/core/internal/names";

const compose = (name: string): string => name.normalize("NFC");

/** An archive's files by name. */
export class NameIndex<Entry> {
  readonly entries = new Map<string, Entry>();
  /** The entries that a later one of the same name hides. */
  readonly hidden = new Map<Entry, string>();
  /** Stored names that leave the root, or are no names at all. */
  readonly refused: string[] = [];
  /** Why a name might be listed otherwise than its user expects. */
  hint: string | undefined = undefined;
  /** For each looser comparison, the stored name by its loose form. Made at the first miss. */
  readonly #loose = new Map<(name: string) => string, Map<string, string>>();

  constructor(private readonly ignoreCase: boolean) {}

  /** The name under which an entry is listed. `undefined` for one that leaves the root. */
  static listedAs(storedName: string): string | undefined {
    try {
      return normalizeName(storedName);
    } catch (error) {
      if (!hasCode(error, "INVALID_NAME")) throw error;
      return undefined;
    }
  }

  /** Of two entries with one name, the later wins. */
  add(storedName: string, entry: Entry): void {
    const name = NameIndex.listedAs(storedName);
    if (name === undefined) return void this.refused.push(storedName);
    const earlier = this.entries.get(name);
    if (earlier !== undefined) this.hidden.set(earlier, name);
    this.entries.set(name, entry);
    if (this.#loose.size > 0)
      for (const [loosen, names] of this.#loose) names.set(loosen(name), name);
  }

  find(name: string): Entry | undefined {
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
