import { quote } from "@holdall/core/internal/errors";
import { isNumberType, split } from "@holdall/loader-object/internal";
import type { SchemaSet } from "../reading/schema-set.js";
import type { XsdNode } from "../reading/xsd-node.js";
import { resolveComplexType } from "./complex-types.js";
import { Definitions } from "./definitions.js";
import { elementsOf, type ComplexType, type Schema, type Type } from "./model.js";
import { Particles } from "./particles.js";
import { resolveSimpleType } from "./simple-types.js";

export function resolveSchema(
  set: SchemaSet,
  rootNames: readonly string[],
  asText: readonly string[],
): Schema {
  checkAsText(set, asText);
  const definitions: Definitions = new Definitions(set, asText, {
    simpleType: resolveSimpleType,
    complexType: (node) => resolveComplexType(node, definitions, particles),
  });
  const particles: Particles = new Particles(definitions);

  const named = new Set(set.all("type").map((node) => definitions.typeOf(node)));
  for (const type of named)
    if (type.kind === "complex") liveBaseOf(type, named)?.derived.push(type);

  const types = new Set<Type>(named);
  for (const node of set.all("element")) {
    const { type } = particles.element(node);
    if (type.node) types.add(type);
  }
  // A set's loop also meets what is added on the way.
  for (const type of types) {
    for (const element of type.kind === "complex" ? elementsOf(type.content) : [])
      if (element.type.kind === "complex" && element.type.node) types.add(element.type);
  }
  const roots = findRoots(set, rootNames).map((node) => particles.element(node));
  return { files: set.schemas, roots, types: [...types] };
}

/** Passes over a base that has been redefined. */
function liveBaseOf({ base }: ComplexType, named: ReadonlySet<Type>): ComplexType | undefined {
  return !base || named.has(base) ? base : liveBaseOf(base, named);
}

function findRoots(set: SchemaSet, names: readonly string[]): XsdNode[] {
  const [main] = set.schemas;
  const all = set.all("element").filter((node) => !node.flag("abstract"));
  const preferOwn = (nodes: XsdNode[]): XsdNode[] => {
    const own = nodes.filter(({ targetNamespace }) => targetNamespace === main.targetNamespace);
    return own.length > 0 ? own : nodes;
  };
  if (names.length === 0) return preferOwn(all);
  return [...new Set(names)].flatMap((name) => {
    const found = preferOwn(all.filter((node) => split(node.name)[1] === name));
    if (found.length === 0) throw new Error(`no global element ${quote(name)} can be the root`);
    return found;
  });
}

function checkAsText(set: SchemaSet, names: readonly string[]): void {
  const simple = set.all("type").filter(({ kind }) => kind === "simpleType");
  for (const name of names) {
    if (!isNumberType(name) && !simple.some((node) => node.get("name") === name))
      throw new Error(
        `${quote(name)} is neither a number type, such as long, nor a simple type of the XSD`,
      );
  }
}
