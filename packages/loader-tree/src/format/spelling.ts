import { PREDEFINED, htmlEntity, type Escaper } from "@holdall/xml/internal";
import type { SourceDocument, TextSegment } from "./source-reader.js";

/** A reference, a line end, or a short stretch of characters that every writer spells alike. */
const ATOM = /&[^;]+;|\r[\n\x85]?|[^&\r\n\t\x85\u2028>"']{1,32}|[^]/gu;
const ENTITY_REFERENCE = /&(?!#|(?:lt|gt|amp|apos|quot);)/;
const LINE_END = /\r\n|[\r\n]/g;

/** How one file spells things, and how much of that still means the same. */
export class Spelling {
  #lineEnd: string | undefined;

  /** Without `hasSameDtd`, the source's entities and default attributes are not to be relied on. */
  constructor(
    readonly source: SourceDocument,
    readonly escaper: Escaper,
    readonly hasSameDtd: boolean,
  ) {}

  /** The one that the file has most of. */
  get lineEnd(): string {
    if (this.#lineEnd) return this.#lineEnd;
    const counts = new Map([["\n", 0]]);
    for (const [found] of this.source.text.matchAll(LINE_END))
      counts.set(found, (counts.get(found) ?? 0) + 1);
    return (this.#lineEnd = [...counts].sort((a, b) => b[1] - a[1])[0][0]);
  }

  withLineEnds(markup: string): string {
    return markup.includes("\n") ? markup.replaceAll("\n", this.lineEnd) : markup;
  }

  text(value: string): string {
    return this.withLineEnds(this.escaper.text(value));
  }

  isReusable(raw: string): boolean {
    return this.hasSameDtd || !ENTITY_REFERENCE.test(raw);
  }

  /** Nothing, if the parts cannot be told to mean what the whole does. */
  atomsOf({ raw, value }: TextSegment, isAttribute = false): TextSegment[] {
    if (!this.isReusable(raw)) return [];
    const atoms = (raw.match(ATOM) ?? []).flatMap((atom) => this.#read(atom, isAttribute));
    return atoms.map((atom) => atom.value).join("") === value ? atoms : [];
  }

  #read(raw: string, isAttribute: boolean): TextSegment[] {
    const { dtd, entities } = this.source;
    if (raw.startsWith("&#"))
      return [{ raw, value: String.fromCodePoint(Number(`0${raw.slice(2, -1)}`)) }];
    if (raw.startsWith("&")) {
      const name = raw.slice(1, -1);
      const declared = isAttribute
        ? dtd.generalEntities.get(name)?.text
        : entities.get(name)?.pieces.join("");
      // One that is unresolved shows as itself.
      return [{ raw, value: PREDEFINED.get(name) ?? declared ?? htmlEntity(name) ?? raw }];
    }
    if (raw === "\r\x85" && !dtd.isVersion11)
      return [...raw].flatMap((half) => this.#read(half, isAttribute));
    const isLineEnd = /^[\r\n]/.test(raw) || (dtd.isVersion11 && /^[\x85\u2028]/.test(raw));
    if (isAttribute && (isLineEnd || raw === "\t")) return [{ raw, value: " " }];
    return [{ raw, value: isLineEnd ? "\n" : raw }];
  }
}

/** Spells a changed value with as much of the old one's start and end as it still has. */
export function respell(
  value: string,
  atoms: readonly TextSegment[],
  spell: (text: string) => string,
): string[] {
  let [first, last, start, end] = [0, atoms.length, 0, value.length];
  while (first < last && value.startsWith(atoms[first].value, start))
    start += atoms[first++].value.length;
  while (
    first < last &&
    end - atoms[last - 1].value.length >= start &&
    value.endsWith(atoms[last - 1].value, end)
  )
    end -= atoms[--last].value.length;
  const rawOf = ({ raw }: TextSegment): string => raw;
  return [
    ...atoms.slice(0, first).map(rawOf),
    spell(value.slice(start, end)),
    ...atoms.slice(last).map(rawOf),
  ];
}

/** Joins pieces of character data so that no two of them make something new where they meet. */
export class TextJoiner {
  text = "";
  #tail = "";

  add(piece: string): void {
    let safe = piece;
    // A carriage return and a line feed would read as one line end. A second line feed keeps them two.
    if (this.#tail.endsWith("\r") && /^[\n\x85]/.test(piece)) safe = `\n${piece}`;
    else if ((this.#tail + piece.slice(0, 2)).includes("]]>")) safe = piece.replace(">", "&gt;");
    this.text += safe;
    this.#tail = (this.#tail + safe.slice(-2)).slice(-2);
  }
}
