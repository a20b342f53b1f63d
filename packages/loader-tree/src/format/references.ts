import { declarationName } from "@holdall/xml/internal";
import type { XmlElement } from "../model/element.js";
import { scopeAt } from "../model/scope.js";
import { sign, type Piece } from "./pieces.js";
import { splitStartTag } from "./source-lexer.js";
import type { Expansion } from "./source-reader.js";
import type { Spelling } from "./spelling.js";

/** An entity or an include that is written in place of what it gave. */
export interface Reference {
  readonly kind: "reference";
  readonly expansion: Expansion;
  readonly markup: string;
}

/** Finds the entities and includes that can be written within one element. */
export class References {
  constructor(
    private readonly spelling: Spelling,
    private readonly stale: ReadonlySet<Expansion>,
    private readonly uriOf: (prefix: string) => string | undefined,
  ) {}

  /** Replaces all that an entity or an include gave, wherever that now stands whole. It takes over the array. */
  fold(pieces: Piece[]): (Piece | Reference)[] {
    const { expansionOf } = this.spelling.source;
    if (expansionOf.size === 0) return pieces;
    const folded: (Piece | Reference)[] = [];
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      const expansion = typeof piece === "string" ? undefined : expansionOf.get(piece);
      const { lead, core, trail } = splitEdges(expansion?.pieces ?? []);
      const [before, after] = [folded.at(-1), pieces[index + core.length]].map((neighbour) =>
        typeof neighbour === "string" ? neighbour : "",
      );
      const reference =
        expansion &&
        before.endsWith(lead) &&
        after.startsWith(trail) &&
        core.every((old, offset) => isSame(old, pieces[index + offset])) &&
        this.to(expansion);
      if (!reference) {
        if (piece !== "") folded.push(piece);
        continue;
      }
      if (before !== "") folded.pop();
      if (before.length > lead.length) folded.push(before.slice(0, before.length - lead.length));
      folded.push(reference);
      index += core.length - 1;
      if (after !== "") pieces[index + 1] = after.slice(trail.length);
    }
    return folded;
  }

  /** `undefined` if it would mean something else here. */
  to(expansion: Expansion): Reference | undefined {
    const { raw, bindings } = expansion;
    if (this.stale.has(expansion) || !this.spelling.isReusable(raw)) return undefined;
    const lacking = [...bindings].filter(([prefix, uri]) => this.uriOf(prefix) !== uri);
    if (lacking.length === 0) return { kind: "reference", expansion, markup: raw };
    if (raw.startsWith("&")) return undefined;
    return { kind: "reference", expansion, markup: this.#declare(lacking, raw) };
  }

  #declare(bindings: [string, string | undefined][], element: string): string {
    const [start, name] = /^<([^\s\x85/>]+)/.exec(element)!;
    const own = new Set(splitStartTag(element, name).attributes.map(({ name }) => name));
    const declarations = bindings.map(([prefix, value]) => {
      const name = declarationName(prefix);
      return value === undefined || own.has(name.name)
        ? ""
        : ` ${name.name}="${this.spelling.escaper.attributeValue({ name, value })}"`;
    });
    return start + declarations.join("") + element.slice(start.length);
  }
}

/** Text at either end of an expansion has run together with its neighbours in the tree. */
function splitEdges(pieces: readonly Piece[]): { lead: string; core: Piece[]; trail: string } {
  const core = [...pieces];
  const lead = typeof core[0] === "string" ? (core.shift() as string) : "";
  const trail = typeof core.at(-1) === "string" ? (core.pop() as string) : "";
  return { lead, core, trail };
}

function isSame(old: Piece, now: Piece | undefined): boolean {
  if (now === undefined || sign(old) !== sign(now)) return false;
  if (typeof old === "string" || old.kind !== "element") return true;
  // An element that is moved gains the declarations that it inherited, and loses those that it now inherits.
  return holdsAt(old, now as XmlElement) && holdsAt(now as XmlElement, old);
}

function holdsAt({ _declarations: declarations }: XmlElement, other: XmlElement): boolean {
  const scope = declarations && scopeAt(other);
  return declarations?.every(({ prefix, uri }) => (scope!.get(prefix) ?? "") === uri) ?? true;
}
