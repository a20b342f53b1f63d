// Walking a large tree waits mostly for memory. So a document that is searched again, with nothing
// restructured meanwhile, gets lists of its elements by name, and a search is a slice of one.
import type { XmlDocument, XmlElement } from "@holdall/loader-tree";
import { countRestructurings } from "@holdall/loader-tree/internal";
import { rankTree } from "./document-order.js";
import { nextOutside, type Parent } from "./nodes.js";

const indexes = /* @__PURE__ */ new WeakMap<XmlDocument, ElementIndex>();

export class ElementIndex {
  readonly #restructurings = countRestructurings();
  #all: XmlElement[] | undefined;
  readonly #byName = new Map<string, XmlElement[]>();

  private constructor(private readonly document: XmlDocument) {}

  /** `undefined` until the second search of the whole document. Only such a search has one made. */
  static of(document: XmlDocument, isWholeSearch: boolean): ElementIndex | undefined {
    const known = indexes.get(document);
    if (known && known.#restructurings === countRestructurings())
      return isWholeSearch || known.#all ? known : undefined;
    if (isWholeSearch) indexes.set(document, new ElementIndex(document));
    else indexes.delete(document);
    return undefined;
  }

  /** In document order, in a new array. A part of the name that is `undefined` matches any. */
  below(origin: Parent, localName: string | undefined, uri: string | undefined): XmlElement[] {
    const named = this.named(localName, uri);
    if (origin === this.document) return named.slice();
    return named.slice(
      countBefore(named, origin._order + 1),
      countBefore(named, rankAfter(origin)),
    );
  }

  named(localName: string | undefined, uri: string | undefined): readonly XmlElement[] {
    this.#all ??= rankedElementsOf(this.document);
    if (localName === undefined && uri === undefined) return this.#all;
    const key = `${localName ?? "*"} ${uri}`;
    const matches = ({ _name: name }: XmlElement): boolean =>
      (localName ?? name.localName) === name.localName &&
      (uri ?? name.namespaceUri) === name.namespaceUri;
    if (!this.#byName.has(key)) this.#byName.set(key, this.#all.filter(matches));
    return this.#byName.get(key)!;
  }
}

/** Ranks that hold are kept, since new ones would move the document behind all others. */
function rankedElementsOf(document: XmlDocument): XmlElement[] {
  if (document._order !== 0) return [...document.descendantElements()];
  const elements: XmlElement[] = [];
  rankTree(document, false, elements);
  return elements;
}

/** In an indexed document: the rank of the first element after all that `parent` holds. */
export function rankAfter(parent: Parent): number {
  let next = nextOutside(parent, undefined);
  while (next && next.kind !== "element") next = nextOutside(next, undefined);
  return next?._order ?? Infinity;
}

function countBefore(elements: readonly XmlElement[], rank: number): number {
  let [low, high] = [0, elements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (elements[middle]._order < rank) low = middle + 1;
    else high = middle;
  }
  return low;
}
