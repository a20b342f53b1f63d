import type { XmlContent } from "@holdall/loader-tree";
import type { XPathNode } from "@holdall/xpath";
import {
  beginsText,
  isCharacterData,
  isNodeSet,
  isParent,
  nextOutside,
  stringValue,
  toText,
  type NodeSet,
  type Parent,
  type Run,
} from "@holdall/xpath/internal";
import type { Machine } from "../running/machine.js";
import type { Pattern } from "./pattern.js";

type Index = Map<string, XPathNode[]>;

/** All `xsl:key` elements of one name. A document is indexed when it is first searched. */
export class Key {
  readonly definitions: { readonly match: Pattern; readonly use: Run }[] = [];

  constructor(private readonly name: string) {}

  indexOf(root: XPathNode, machine: Machine): ReadonlyMap<string, NodeSet> {
    const indexes = machine.memoOf<XPathNode, Index | null>(this);
    const known = indexes.get(root);
    if (known) return known;
    if (known === null) throw new Error(`the key ${this.name} depends on itself`);
    const { node, position, size } = machine;
    indexes.set(root, null);
    try {
      const index = machine.scout.follow(this, () => this.#build(root as Parent, machine));
      machine.scout.note(indexes.set(root, index), root);
      return index;
    } finally {
      if (!indexes.get(root)) indexes.delete(root);
      Object.assign(machine, { node, position, size });
    }
  }

  #build(root: Parent, machine: Machine): Index {
    const index: Index = new Map();
    const [seesText, seesAttributes] = (["text", "attribute"] as const).map((kind) =>
      this.definitions.some(({ match }) => match.mayMatch(kind)),
    );
    const add = (value: string, node: XPathNode): void => {
      const nodes = index.get(value);
      if (!nodes) index.set(value, [node]);
      else if (nodes.at(-1) !== node) nodes.push(node);
    };
    const visit = (node: XPathNode): void => {
      machine.node = node;
      for (const { match, use } of this.definitions) {
        if (!match.matches(node, machine)) continue;
        const value = use(node, machine);
        if (isNodeSet(value)) for (const part of value) add(stringValue(part), node);
        else add(toText(value), node);
      }
    };

    machine.position = machine.size = 1;
    for (
      let node: XmlContent | Parent | undefined = root;
      node;
      node =
        (isParent(node) && (seesText ? node.firstChild : node._head)) || nextOutside(node, root)
    ) {
      if (!isCharacterData(node) || (seesText && beginsText(node))) visit(node);
      if (seesAttributes && node.kind === "element") node._attributes?.forEach(visit);
    }
    return index;
  }
}
