import { XmlDocument, XmlElement, XmlNode } from "@holdall/loader-tree";
import { watchTree } from "@holdall/loader-tree/internal";
import type { XPathNode, XPathValue } from "@holdall/xpath";
import { XPathNamespace, topOf } from "@holdall/xpath/internal";
import type { Program } from "../compiling/program.js";
import { placeOf } from "../functions/document.js";
import { copyTree, stripSpace, type Twins } from "./copy-tree.js";

/**
 * The input and the parameters of one transform, as they were at the call. The caller's own trees are
 * read until one of them is about to change, and then all are copied.
 */
export class Inputs {
  root: XmlDocument;
  /** By the index of the global variable. */
  readonly params = new Map<number, XPathValue>();
  readonly #unwatch: (() => void)[];

  /** `onCopy` hears that whatever has been read so far was of other nodes. */
  constructor(
    { globals, globalIndexes, spaceRules }: Program,
    input: XmlDocument | XmlElement,
    params: Readonly<Record<string, XPathValue | undefined>>,
    onCopy: () => void,
  ) {
    if (!(input instanceof XmlDocument || input instanceof XmlElement))
      throw new TypeError("a transform needs an XmlDocument or an XmlElement");
    for (const [name, value] of Object.entries(params)) {
      const index = globalIndexes.get(name);
      if (index !== undefined && globals[index].isParam && value !== undefined)
        this.params.set(index, typeof value === "object" ? [value].flat() : value);
    }
    // A node that is passed has to be the same that the stylesheet finds in its copy of the input.
    const twins = this.#twins();
    this.root = stripSpace(input.kind === "element" ? asDocument(input) : input, spaceRules, twins);
    this.#replaceNodes(twins);

    const tops = new Set(
      [this.root, ...this.#twins().keys()].map((node) => topOf(node) as XmlNode),
    );
    const copyAll = (): void => {
      this.release();
      const copies = this.#twins().set(this.root, this.root);
      for (const top of tops) copyTree(top, copies);
      this.root = copies.get(this.root) as XmlDocument;
      this.#replaceNodes(copies);
      onCopy();
    };
    this.#unwatch = [...tops].map((top) => watchTree(top, copyAll));
  }

  release(): void {
    for (const unwatch of this.#unwatch.splice(0)) unwatch();
  }

  /** Each node among the parameters, as its own twin. A namespace goes with its element. */
  #twins(): Twins {
    const nodes = [...this.params.values()]
      .flat()
      .map((value) => (value instanceof XPathNamespace ? value.parent : value))
      .filter((value) => value instanceof XmlNode);
    return new Map(nodes.map((node) => [node, node]));
  }

  /** What is no node is left for the machine to refuse. */
  #replaceNodes(twins: Twins): void {
    const twinOf = (node: XPathNode): XPathNode[] => {
      if (node instanceof XPathNamespace)
        return [
          new XPathNamespace(
            node.prefix,
            node.uri,
            twins.get(node.parent) as XmlElement,
            node._rank,
          ),
        ];
      return twins.has(node) ? [twins.get(node) ?? []].flat() : [node];
    };
    for (const [index, value] of this.params)
      if (Array.isArray(value)) this.params.set(index, value.flatMap(twinOf));
  }
}

function asDocument(element: XmlElement): XmlDocument {
  const document = new XmlDocument(element.clone());
  const { origin, bases } = placeOf(element.parent);
  document._origin = { ...origin, outerBases: bases };
  return document;
}
