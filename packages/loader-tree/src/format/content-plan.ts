import type { XmlContent } from "../model/node.js";
import type { XmlParent } from "../model/parent.js";
import { attributeEventsOf } from "../model/tree-walker.js";
import type { Expansion, Segment, SourceNode, TextSegment } from "./source-reader.js";
import { TextJoiner, respell, type Spelling } from "./spelling.js";

/** Text, or any other node. In what is planned, a string is markup that is ready. */
export type Piece = string | XmlContent;

/** No document holds these, so they can mark where a node begins and ends. */
const [OPEN, CLOSE] = ["\ufffe", "\uffff"];

/** A parent's children, with neighbouring texts as one string. */
export function piecesOf(parent: XmlParent): Piece[] {
  const pieces: Piece[] = [];
  let text = "";
  for (let child = parent._head; child; child = child._next) {
    text += child._textBefore + (child.kind === "text" ? child.text : "");
    if (child.kind === "text") continue;
    if (text !== "") pieces.push(text);
    pieces.push(child);
    text = "";
  }
  text += parent._textAtEnd ?? "";
  if (text !== "") pieces.push(text);
  return pieces;
}

/** Plans the content of one element: spells its text, from the source where it can, and leaves its other nodes. */
export class ContentPlan {
  readonly planned: Piece[] = [];
  #text = new TextJoiner();
  #rawByValue: Map<string, string> | undefined;

  constructor(
    private readonly spelling: Spelling,
    private readonly source: SourceNode | undefined,
    private readonly uriOf: (prefix: string) => string | undefined,
  ) {}

  /** The children that are still in their old order mark off gaps, each of which is held against what lay there. */
  plan(pieces: readonly Piece[]): Piece[] {
    const runs = this.source?.runs ?? [];
    const places = pieces.map((piece) => this.#oldIndexOf(piece));
    const kept = places.filter((place) => place >= 0);
    let [gapStart, nextRun, seen] = [0, 0, 0];
    for (const [index, place] of places.entries()) {
      if (place < 0) continue;
      const following = kept[++seen] ?? Infinity;
      if (place < nextRun || (following < place && following >= nextRun)) continue;
      this.#gap(pieces.slice(gapStart, index), runs.slice(nextRun, place + 1).flat());
      this.#node(pieces[index] as XmlContent);
      [gapStart, nextRun] = [index + 1, place + 1];
    }
    this.#gap(pieces.slice(gapStart), runs.slice(nextRun).flat());
    this.#flush();
    return this.planned;
  }

  #oldIndexOf(piece: Piece): number {
    const known = typeof piece === "string" ? undefined : this.spelling.source.byNode.get(piece);
    return known && known.parent === this.source ? known.index : -1;
  }

  /** An entity or an include is written as it was, if all that it gave is still there. */
  #gap(pieces: readonly Piece[], segments: readonly Segment[]): void {
    if (segments.every(isText)) return this.#textGap(pieces, segments);
    const signatures = pieces.map((piece) =>
      this.#oldIndexOf(piece) < 0 ? sign(piece) : OPEN + CLOSE,
    );
    const whole = signatures.join("");
    let [position, pieceStart, index] = [0, 0, 0];
    const takeUntil = (end: number): Piece[] => {
      const taken: Piece[] = [];
      while (position < end) {
        const [piece, pieceEnd] = [pieces[index], pieceStart + signatures[index].length];
        taken.push(
          typeof piece === "string" ? whole.slice(position, Math.min(end, pieceEnd)) : piece,
        );
        position = Math.min(end, pieceEnd);
        if (position === pieceEnd) [pieceStart, index] = [pieceEnd, index + 1];
      }
      return taken;
    };

    let passed: TextSegment[] = [];
    for (const segment of segments) {
      if (isText(segment)) {
        passed.push(segment);
        continue;
      }
      const expected = passed.reduce((sum, { value }) => sum + value.length, position);
      const signature = segment.pieces.map(sign).join("");
      const found = this.#isUsable(segment) ? find(whole, signature, position, expected) : -1;
      if (found < 0) continue;
      this.#textGap(takeUntil(found), passed);
      takeUntil(found + signature.length);
      this.#text.add(segment.raw);
      passed = [];
    }
    this.#textGap(takeUntil(whole.length), passed);
  }

  #isUsable({ raw, bindings }: Expansion): boolean {
    return (
      this.spelling.isReusable(raw) &&
      [...bindings].every(([prefix, uri]) => this.uriOf(prefix) === uri)
    );
  }

  #textGap(pieces: readonly Piece[], segments: readonly TextSegment[]): void {
    const { spelling } = this;
    const texts = pieces.filter((piece) => typeof piece === "string");
    const isWhole =
      texts.length <= 1 &&
      (texts[0] ?? "") === segments.map(({ value }) => value).join("") &&
      segments.every(({ raw }) => spelling.isReusable(raw));
    const addAll = (raws: readonly string[]): void => raws.forEach((raw) => this.#text.add(raw));
    if (isWhole && texts.length === 0) addAll(segments.map(({ raw }) => raw));

    let allAtoms: TextSegment[] | undefined;
    let count = 0;
    for (const piece of pieces) {
      if (typeof piece !== "string") {
        this.#node(piece);
      } else if (isWhole) {
        addAll(segments.map(({ raw }) => raw));
      } else {
        const twin = texts.length === segments.length ? segments[count++] : undefined;
        const known = twin?.value === piece ? undefined : this.#findRaw(piece);
        const atoms = (): TextSegment[] =>
          twin
            ? spelling.atomsOf(twin)
            : (allAtoms ??= segments.flatMap((segment) => spelling.atomsOf(segment)));
        addAll(
          known === undefined ? respell(piece, atoms(), (text) => spelling.text(text)) : [known],
        );
      }
    }
  }

  /** Text that has only changed its place among its siblings. */
  #findRaw(value: string): string | undefined {
    this.#rawByValue ??= new Map(
      (this.source?.runs.flat() ?? [])
        .filter(isText)
        .filter(({ raw }) => this.spelling.isReusable(raw))
        .map(({ value, raw }) => [value, raw]),
    );
    return this.#rawByValue.get(value);
  }

  #node(node: XmlContent): void {
    this.#flush();
    this.planned.push(node);
  }

  #flush(): void {
    if (this.#text.text === "") return;
    this.planned.push(this.#text.text);
    this.#text = new TextJoiner();
  }
}

function isText(segment: Segment): segment is TextSegment {
  return "value" in segment;
}

/** The index of `signature` in `whole`, from `start` on and outside any node. */
function find(whole: string, signature: string, start: number, expected: number): number {
  const isOutside = (index: number): boolean =>
    index === 0 || whole.lastIndexOf(OPEN, index - 1) <= whole.lastIndexOf(CLOSE, index - 1);
  const fits = (index: number): boolean =>
    index <= whole.length &&
    whole.startsWith(signature, index) &&
    (signature.includes(OPEN) || isOutside(index));
  if (fits(expected)) return expected;
  let index = whole.indexOf(signature, start);
  while (index >= 0 && !fits(index))
    index = whole.indexOf(signature, whole.indexOf(CLOSE, index) + 1);
  return index;
}

/** Equal for two pieces that hold the same. */
function sign(top: Piece): string {
  if (typeof top === "string") return top;
  const parts: unknown[] = [];
  const pending: Piece[] = [top];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "string") {
      parts.push(piece);
    } else if (piece.kind === "element") {
      const children = piecesOf(piece);
      const attributes = attributeEventsOf(piece).map(({ name, value }) => [
        name.name,
        name.namespaceUri,
        value,
      ]);
      parts.push([piece.name, piece.namespaceUri, attributes, children.length]);
      for (const child of children) pending.push(child);
    } else {
      parts.push(
        piece.kind === "processingInstruction"
          ? { [piece.target]: piece.data }
          : [piece.kind, "text" in piece && piece.text],
      );
    }
  }
  return OPEN + JSON.stringify(parts) + CLOSE;
}
