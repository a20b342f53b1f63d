// Parsing keeps only the source and the identity of the nodes. Writing reads the source again, and
// prints from it whatever is still the same. So the tree needs to know nothing of its changes.
import { XmlError, type XmlReadOptions } from "@holdall/xml";
import { buildTree } from "../io/build-tree.js";
import type { DocumentFormat, XmlDocument } from "../model/document.js";
import type { XmlContent } from "../model/node.js";
import type { XmlParent } from "../model/parent.js";
import { chooseTarget } from "./encodings.js";
import { FormatPrinter } from "./printer.js";
import { readSource, type SourceDocument } from "./source-reader.js";

export function buildTreeWithFormat(
  source: Uint8Array | string,
  options: XmlReadOptions,
): XmlDocument {
  const nodes: XmlContent[] = [];
  const document = buildTree(source, options, nodes);
  const plugins = { ...options.plugins, recovery: undefined, isTraced: true };
  const own = typeof source === "string" ? source : new Uint8Array(source);
  const limits = { ...options.limits, maxNodes: Infinity };
  document._format = new KeptFormat(
    own,
    { ...options, limits, plugins, recover: false, onWarning: undefined },
    nodes,
  );
  return document;
}

class KeptFormat implements DocumentFormat {
  /** `nodes` were made from the source's markup, in its order. */
  constructor(
    private readonly source: Uint8Array | string,
    private readonly options: XmlReadOptions,
    private readonly nodes: readonly (XmlContent | undefined)[],
  ) {}

  get weight(): number {
    return this.source.length + 8 * this.nodes.length;
  }

  toText(document: XmlDocument): string | undefined {
    const source = this.#read(document);
    const target = source && chooseTarget(source, "utf-8");
    // A string that came as a string goes back as it was, whatever it declares.
    return (
      target &&
      new FormatPrinter(
        document,
        source,
        typeof this.source === "string" ? { ...target, label: undefined } : target,
      ).print()
    );
  }

  toBytes(document: XmlDocument, encoding: string | undefined): Uint8Array | undefined {
    const source = this.#read(document);
    const target = source && chooseTarget(source, encoding);
    return target?.encode(new FormatPrinter(document, source!, target).print());
  }

  copyFor(original: XmlDocument, copy: XmlDocument): DocumentFormat {
    const twins = markupOf(copy);
    const twinOf = new Map(markupOf(original).map((node, index) => [node, twins[index]]));
    return new KeptFormat(
      this.source,
      this.options,
      this.nodes.map((node) => node && twinOf.get(node)),
    );
  }

  #read(document: XmlDocument): SourceDocument | undefined {
    try {
      const source = readSource(this.source, this.options, this.nodes);
      return source.pristine.version === document.version && !source.hasIncludedRoot
        ? source
        : undefined;
    } catch (error) {
      // Only `recover` could read it, and what is saved has to be well-formed.
      if (error instanceof XmlError) return undefined;
      throw error;
    }
  }
}

/** Every node but text, in document order. */
function markupOf(top: XmlParent): XmlContent[] {
  const nodes: XmlContent[] = [];
  for (let node = top._head; node;) {
    if (node.kind !== "text") nodes.push(node);
    let next = node.kind === "element" ? node._head : undefined;
    for (let at: XmlContent | XmlParent = node; !next && at !== top; at = at._parent!)
      next = at._next;
    node = next;
  }
  return nodes;
}
