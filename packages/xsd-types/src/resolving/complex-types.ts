import type { XsdNode } from "../reading/xsd-node.js";
import { gatherAttributes } from "./attributes.js";
import type { Definitions } from "./definitions.js";
import { ANY_TYPE, type ComplexType, type Particle, type SimpleType, type Type } from "./model.js";
import type { Particles } from "./particles.js";
import { restrict } from "./simple-types.js";
import { union } from "./wildcards.js";

const MODELS = ["group", "sequence", "choice", "all"];

export function resolveComplexType(
  node: XsdNode,
  definitions: Definitions,
  particles: Particles,
): ComplexType {
  const wrapper = node.child("simpleContent", "complexContent");
  if (wrapper && node.children.length > 1) wrapper.fail(`xs:${wrapper.kind} has to stand alone`);
  const body = !wrapper
    ? node
    : (wrapper.child("extension", "restriction") ??
      wrapper.fail(`xs:${wrapper.kind} needs an extension or a restriction`));
  const base = wrapper ? definitions.named(body.require("base"), body) : ANY_TYPE;
  const isSimple = wrapper?.kind === "simpleContent";
  if (base.kind === "simple" && !isSimple) body.fail("xs:complexContent needs a complex base");

  const parent = base.kind === "complex" ? base : undefined;
  const extended = body.kind === "extension" ? parent : undefined;
  const model = body.child(...MODELS);
  const text = isSimple ? textOf(body, base, definitions) : extended?.text;
  const own = model && particles.of(model);
  if (text && own && !isEmpty(own)) model.fail("simple content cannot have elements");

  const { uses, anyAttribute } = gatherAttributes(body, definitions);
  const attributes = new Map(parent?.attributes.map((attribute) => [attribute.name, attribute]));
  for (const [name, use] of uses) {
    if (use) attributes.set(name, use);
    else if (!extended) attributes.delete(name);
  }
  const inherited = extended?.anyAttribute;
  return {
    kind: "complex",
    node,
    base: parent === ANY_TYPE ? undefined : parent,
    derived: [],
    isAbstract: node.flag("abstract") ?? false,
    isMixed:
      !text && (!!extended?.isMixed || (wrapper?.flag("mixed") ?? node.flag("mixed") ?? false)),
    attributes: [...attributes.values()],
    anyAttribute:
      anyAttribute && inherited ? union(anyAttribute, inherited) : (anyAttribute ?? inherited),
    text,
    content: inSequence(extended?.content, own),
  };
}

function textOf(body: XsdNode, base: Type, definitions: Definitions): SimpleType {
  const inner = body.child("simpleType");
  const type = inner ? definitions.typeOf(inner) : base.kind === "simple" ? base : base.text;
  if (!type) body.fail("xs:simpleContent needs a base with simple content");
  const text = definitions.simple(type, body);
  return body.kind === "restriction" ? restrict(text, body) : text;
}

function inSequence(...given: (Particle | undefined)[]): Particle | undefined {
  const items = given.filter((item): item is Particle => item !== undefined && !isEmpty(item));
  return items.length > 1 ? { group: "sequence", items, min: 1, max: 1 } : items[0];
}

function isEmpty(particle: Particle): boolean {
  return "group" in particle && particle.items.every(isEmpty);
}
