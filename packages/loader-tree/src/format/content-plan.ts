import type { XmlText } from "../model/leaves.js";
import type { XmlContent } from "../model/node.js";
import type { XmlParent } from "../model/parent.js";
import { piecesOf, type Piece } from "./pieces.js";
import type { Reference, References } from "./references.js";
import { isText, type Segment, type SourceNode, type TextSegment } from "./source-reader.js";
import { TextJoiner, respell, type Spelling } from "./spelling.js";

/** In what is planned, a string is markup that is ready. */
export type Part = Piece | Reference;

/** No document holds this, so it can stand for a node among text. */
const NODE = "\uffff";

/** Plans the content of one element: spells its text, from the source where it can, and leaves its other nodes. */
export class ContentPlan {
  readonly planned: Part[] = [];
  #text = new TextJoiner();
  #rawByValue: Map<string, string> | undefined;

  constructor(
    private readonly spelling: Spelling,
    private readonly source: SourceNode | undefined,
    private readonly references: References,
  ) {}

  /** The children that are still in their old order mark off gaps, each of which is held against what lay there. */
  plan(parent: XmlParent): Part[] {
    const pieces = this.references.fold(piecesOf(parent, this.spelling.source.carriers));
    const runs = this.source?.runs ?? [];
    const places = pieces.map((piece) => this.#oldIndexOf(piece));
    const kept = places.filter((place) => place >= 0);
    let [gapStart, nextRun, seen] = [0, 0, 0];
    for (const [index, place] of places.entries()) {
      if (place < 0) continue;
      const following = kept[++seen] ?? Infinity;
      if (place < nextRun || (following < place && following >= nextRun)) continue;
      this.#gap(pieces.slice(gapStart, index), runs.slice(nextRun, place + 1).flat());
      this.#node(pieces[index] as XmlContent | Reference);
      [gapStart, nextRun] = [index + 1, place + 1];
    }
    this.#gap(pieces.slice(gapStart), runs.slice(nextRun).flat());
    this.#flush();
    return this.planned;
  }

  #oldIndexOf(piece: Part): number {
    if (typeof piece === "string") return -1;
    const known =
      piece.kind === "reference" ? piece.expansion.place : this.spelling.source.byNode.get(piece);
    return known && known.parent === this.source ? known.index : -1;
  }

  /** An include of text is written as it was, if that text is still there. */
  #gap(pieces: readonly Part[], segments: readonly Segment[]): void {
    if (segments.every(isText)) return this.#textGap(pieces, segments);
    const texts = pieces.map((piece) => (typeof piece === "string" ? piece : NODE));
    const whole = texts.join("");
    let [position, pieceStart, index] = [0, 0, 0];
    const takeUntil = (end: number): Part[] => {
      const taken: Part[] = [];
      while (position < end) {
        const [piece, pieceEnd] = [pieces[index], pieceStart + texts[index].length];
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
      const text = segment.pieces.join("");
      const isInPlace = expected <= whole.length && whole.startsWith(text, expected);
      const found = isInPlace ? expected : whole.indexOf(text, position);
      const reference = found >= 0 && this.references.to(segment);
      if (!reference) continue;
      this.#textGap(takeUntil(found), passed);
      takeUntil(found + text.length);
      this.#node(reference);
      passed = [];
    }
    this.#textGap(takeUntil(whole.length), passed);
  }

  #textGap(pieces: readonly Part[], segments: readonly TextSegment[]): void {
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

  #node(node: XmlContent | Reference): void {
    if (node.kind === "text") return this.#carried(node);
    this.#flush();
    this.planned.push(node);
  }

  #carried(node: XmlText): void {
    const { spelling } = this;
    for (const segment of spelling.source.carriers.get(node)!) {
      if (isText(segment)) {
        const { raw, value } = segment;
        this.#text.add(spelling.isReusable(raw) ? raw : spelling.text(value));
        continue;
      }
      const reference = this.references.to(segment);
      if (reference) this.#node(reference);
      else this.#text.add(spelling.text(segment.pieces.join("")));
    }
  }

  #flush(): void {
    if (this.#text.text === "") return;
    this.planned.push(this.#text.text);
    this.#text = new TextJoiner();
  }
}
