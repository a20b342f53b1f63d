import type { Compositor } from "@holdall/loader-object/internal";
import type { XsdNode } from "../reading/xsd-node.js";
import type { Definitions } from "./definitions.js";
import { ANY_TYPE, type Element, type Particle, type Type } from "./model.js";
import { namespacesOf } from "./wildcards.js";

/** Resolves content models, with their groups and substitution groups. */
export class Particles {
  readonly #elements = new Map<XsdNode, Element>();
  /** The elements that name each head in `substitutionGroup`. */
  readonly #members = new Map<XsdNode, XsdNode[]>();

  constructor(private readonly definitions: Definitions) {
    for (const node of definitions.set.all("element")) {
      const head = this.#headOf(node);
      if (!head) continue;
      if (this.#members.has(head)) this.#members.get(head)!.push(node);
      else this.#members.set(head, [node]);
      this.#refuseCycle(node);
    }
  }

  /** Undefined for one that may not occur. */
  of(node: XsdNode): Particle | undefined {
    const min = Number(node.get("minOccurs") ?? 1);
    const max = Number(node.get("maxOccurs")?.replace("unbounded", "Infinity") ?? 1);
    if (max === 0) return undefined;
    if (min > max) node.fail("minOccurs is greater than maxOccurs");
    if (node.kind === "any") return { any: namespacesOf(node), min, max };
    if (node.kind === "element") return this.#use(node, min, max);
    if (node.kind !== "group") return this.#group(node, min, max);

    const group = this.definitions.set.find("group", node.require("ref"), node);
    const model = group.child("sequence", "choice", "all") ?? group.fail("xs:group is empty");
    return this.definitions.within(group, () => this.#group(model, min, max));
  }

  element(node: XsdNode): Element {
    const findType = (): Type => this.#typeOf(node);
    const element = this.#elements.get(node) ?? {
      name: node.name,
      node,
      get type() {
        return findType();
      },
      isNillable: node.flag("nillable") ?? false,
      hasDefault: node.attributes.has("default") || node.attributes.has("fixed"),
    };
    this.#elements.set(node, element);
    return element;
  }

  #group({ kind, children }: XsdNode, min: number, max: number): Particle {
    const items = children.flatMap((child) => this.of(child) ?? []);
    return { group: kind as Compositor, items, min, max };
  }

  #use(use: XsdNode, min: number, max: number): Particle {
    const reference = use.get("ref");
    const node =
      reference === undefined ? use : this.definitions.set.find("element", reference, use);
    const block = node.get("block") ?? node.schema.get("blockDefault") ?? "";
    const group = /#all|substitution/.test(block) ? [node] : this.#withMembers(node);
    const concrete = group.filter((member) => !member.flag("abstract"));
    const isAlone = concrete.length === 1 && concrete[0] === node;
    return {
      element: this.element(node),
      substitutes: isAlone ? undefined : concrete.map((member) => this.element(member)),
      documentation: use.documentation.length > 0 ? use.documentation : node.documentation,
      min,
      max,
    };
  }

  #withMembers(head: XsdNode): XsdNode[] {
    return [head, ...(this.#members.get(head) ?? []).flatMap((one) => this.#withMembers(one))];
  }

  #typeOf(node: XsdNode): Type {
    const head = this.#headOf(node);
    return this.definitions.given(node, "type") ?? (head ? this.#typeOf(head) : ANY_TYPE);
  }

  #refuseCycle(node: XsdNode): void {
    const head = this.#headOf(node);
    if (head) this.definitions.within(node, () => this.#refuseCycle(head));
  }

  #headOf(node: XsdNode): XsdNode | undefined {
    const head = node.get("substitutionGroup");
    return head === undefined ? undefined : this.definitions.set.find("element", head, node);
  }
}
