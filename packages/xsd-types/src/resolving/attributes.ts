import type { Namespaces } from "@holdall/loader-object/internal";
import type { XsdNode } from "../reading/xsd-node.js";
import type { Definitions } from "./definitions.js";
import type { Attribute } from "./model.js";
import { intersection, namespacesOf } from "./wildcards.js";

export interface OwnAttributes {
  /** By name. Undefined for one that is prohibited. */
  readonly uses: Map<string, Attribute | undefined>;
  anyAttribute: Namespaces | undefined;
}

/** The attributes that a node declares, itself and through its groups. */
export function gatherAttributes(
  holder: XsdNode,
  definitions: Definitions,
  own: OwnAttributes = { uses: new Map(), anyAttribute: undefined },
): OwnAttributes {
  for (const node of holder.children) {
    if (node.kind === "attributeGroup") {
      const group = definitions.set.find("attributeGroup", node.require("ref"), node);
      definitions.within(group, () => gatherAttributes(group, definitions, own));
    } else if (node.kind === "anyAttribute") {
      own.anyAttribute = intersection(namespacesOf(node), own.anyAttribute ?? { not: [] });
    } else if (node.kind === "attribute") {
      const attribute = attributeOf(node, definitions);
      own.uses.set(attribute.name, node.get("use") === "prohibited" ? undefined : attribute);
    }
  }
  return own;
}

function attributeOf(use: XsdNode, definitions: Definitions): Attribute {
  const reference = use.get("ref");
  const node = reference === undefined ? use : definitions.set.find("attribute", reference, use);
  const type = definitions.given(node, "type") ?? definitions.builtIn("anySimpleType");
  return {
    name: node.name,
    type: definitions.simple(type, node),
    isRequired: use.get("use") === "required",
    documentation: use.documentation.length > 0 ? use.documentation : node.documentation,
  };
}
