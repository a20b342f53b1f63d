import { quote } from "@holdall/core/internal/errors";
import { XSD_NAMESPACE, builtInScalar, split } from "@holdall/loader-object/internal";
import type { SchemaSet } from "../reading/schema-set.js";
import type { XsdNode } from "../reading/xsd-node.js";
import { ANY_TYPE, type SimpleType, type Type } from "./model.js";

export interface Resolvers {
  simpleType(node: XsdNode, definitions: Definitions): Type;
  complexType(node: XsdNode, definitions: Definitions): Type;
}

/** Finds the type that a node names or holds, and resolves each once. */
export class Definitions {
  readonly #types = new Map<XsdNode, Type>();
  readonly #open = new Set<XsdNode>();

  constructor(
    readonly set: SchemaSet,
    readonly asText: readonly string[],
    private readonly resolvers: Resolvers,
  ) {}

  typeOf(node: XsdNode): Type {
    const resolve = this.resolvers[node.kind as keyof Resolvers];
    const type = this.#types.get(node) ?? this.within(node, () => resolve(node, this));
    this.#types.set(node, type);
    return type;
  }

  named(written: string, from: XsdNode): Type {
    const [namespace, local] = split(from.resolve(written));
    if (namespace === XSD_NAMESPACE) {
      if (local === "anyType") return ANY_TYPE;
      if (builtInScalar(local)) return this.builtIn(local);
      if (from.targetNamespace !== XSD_NAMESPACE)
        from.fail(`XSD 1.0 has no type ${quote(written)}`);
    }
    return this.typeOf(this.set.find("type", written, from));
  }

  /** The type that an attribute of `node` names, or else the one inside it. */
  given(node: XsdNode, attribute: string): Type | undefined {
    const written = node.get(attribute);
    const inner = node.child("simpleType", "complexType");
    if (written === undefined) return inner && this.typeOf(inner);
    if (inner) node.fail(`xs:${node.kind} has both the attribute ${attribute} and a type inside`);
    return this.named(written, node);
  }

  simple(type: Type | undefined, from: XsdNode): SimpleType {
    return type?.kind === "simple" ? type : from.fail(`xs:${from.kind} needs a simple type`);
  }

  builtIn(builtIn: string): SimpleType {
    const variety = { builtIn, asText: false };
    const type: SimpleType = { kind: "simple", node: undefined, variety, hasFacets: false };
    return this.asText.includes(builtIn) ? { ...type, variety: { builtIn, asText: true } } : type;
  }

  /** Only by way of an element may a definition lead back to itself. */
  within<T>(node: XsdNode, resolve: () => T): T {
    if (this.#open.has(node)) node.fail(`${quote(node.require("name"))} is defined by itself`);
    this.#open.add(node);
    const resolved = resolve();
    this.#open.delete(node);
    return resolved;
  }
}
