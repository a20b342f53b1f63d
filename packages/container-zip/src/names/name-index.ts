import { ResourceError, normalizeName } from "@holdall/core";
import { hasCode, quote } from "@holdall/core/internal/errors";
import { foldCase } from "@holdall/core/internal/names";
import type { Entry } from "../format/central-directory.js";
import { NameDecoder } from "./decode-name.js";

const compose = (name: string): string => name.normalize("NFC");

/** An archive's files by name. Folders, and names that leave the root, are left out. */
export class NameIndex {
  readonly entries = new Map<string, Entry>();
  readonly #hasGuessedNames: boolean;
  /** For each looser comparison, the stored name by its loose form. Made at the first miss. */
  readonly #loose = new Map<(name: string) => string, Map<string, string>>();

  constructor(
    entries: readonly Entry[],
    nameEncoding: string | undefined,
    private readonly ignoreCase: boolean,
  ) {
    const decoder = new NameDecoder(nameEncoding);
    for (const entry of entries) {
      // Decoded first: a Shift_JIS character can end in the byte of a backslash.
      const name = decoder.decode(entry);
      if (name.endsWith("/") || name.endsWith("\\") || entry.hasFolderAttribute) continue;
      try {
        this.entries.set(normalizeName(name), entry);
      } catch (error) {
        if (!hasCode(error, "INVALID_NAME")) throw error;
      }
    }
    this.#hasGuessedNames = decoder.hasGuessed;
  }

  /** Exact first, then by Unicode equivalence, then in any case if that is allowed. */
  find(name: string): Entry | undefined {
    const exact = this.entries.get(name);
    if (exact) return exact;
    const stored =
      this.#findLoosely(name, compose) ??
      (this.ignoreCase ? this.#findLoosely(name, foldCase) : undefined);
    return stored === undefined ? undefined : this.entries.get(stored);
  }

  explainMissing(name: string): ResourceError {
    const otherCase = this.#findLoosely(name, foldCase);
    const hints = [
      otherCase !== undefined &&
        `${quote(otherCase)} differs only in case (set \`ignoreCase\` to accept it)`,
      this.#hasGuessedNames &&
        'some names are in an unknown code page (set `nameEncoding`, such as "shift_jis" or "gbk")',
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
