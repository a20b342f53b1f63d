import type { Evaluation } from "./evaluation.js";
import type { XPathNode } from "./nodes.js";
import type { Predicate } from "./predicates.js";
import { Want, type CompiledStep } from "./step.js";
import type { NodeSet } from "./values.js";

/** `//a[2]`: one search for every `a`, and then each one's position among its siblings. The order stays. */
export class SiblingPositions {
  readonly axis = "descendant";

  constructor(
    private readonly search: CompiledStep,
    private readonly predicates: readonly Predicate[],
  ) {}

  fromOne(origin: XPathNode, evaluation: Evaluation): NodeSet {
    return this.fromMany([origin], evaluation);
  }

  fromMany(origins: NodeSet, evaluation: Evaluation): NodeSet {
    const { position, size } = evaluation;
    let nodes = this.search.fromMany(origins, evaluation, Want.All);
    for (const { passes } of this.predicates) {
      const families = familiesOf(nodes, evaluation);
      nodes = nodes.filter((node, index) => {
        evaluation.position = ++families[index].seen;
        evaluation.size = families[index].size;
        return passes(node, evaluation);
      });
    }
    evaluation.position = position;
    evaluation.size = size;
    return nodes;
  }
}

interface Family {
  readonly parent: XPathNode | undefined;
  size: number;
  seen: number;
}

/** For each node, a record that its siblings share. */
function familiesOf(nodes: NodeSet, evaluation: Evaluation): Family[] {
  const byParent = new Map<XPathNode | undefined, Family>();
  let family: Family | undefined;
  return nodes.map((node) => {
    const parent = node._parent ?? evaluation.parentOf(node);
    if (!family || family.parent !== parent) family = byParent.get(parent);
    if (!family) byParent.set(parent, (family = { parent, size: 0, seen: 0 }));
    family.size++;
    return family;
  });
}
