import { allows, type Namespaces } from "@holdall/loader-object/internal";
import type { XsdNode } from "../reading/xsd-node.js";

/** For `xs:any` and `xs:anyAttribute`. */
export function namespacesOf(node: XsdNode): Namespaces {
  const given = node.get("namespace") ?? "##any";
  if (given === "##any") return { not: [] };
  if (given === "##other") return { not: [...new Set([node.targetNamespace, ""])] };
  const only = (given.match(/\S+/g) ?? []).map((word) => {
    if (word === "##targetNamespace") return node.targetNamespace;
    if (word === "##local") return "";
    return word.startsWith("##") ? node.fail(`${word} cannot stand in a list of namespaces`) : word;
  });
  return { only };
}

export function intersection(a: Namespaces, b: Namespaces): Namespaces {
  if ("only" in a) return { only: a.only.filter((uri) => allows(b, uri)) };
  return "only" in b ? intersection(b, a) : { not: [...new Set([...a.not, ...b.not])] };
}

export function union(a: Namespaces, b: Namespaces): Namespaces {
  if ("not" in a) return { not: a.not.filter((uri) => !allows(b, uri)) };
  return "not" in b ? union(b, a) : { only: [...new Set([...a.only, ...b.only])] };
}
