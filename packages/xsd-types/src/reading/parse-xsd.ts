import { quote } from "@holdall/core/internal/errors";
import { XSD_NAMESPACE } from "@holdall/loader-object/internal";
import { XmlError, XmlReader, type XmlAttributeEvent, type XmlName } from "@holdall/xml";
import { XML_NAMESPACE, declaredPrefix } from "@holdall/xml/internal";
import { Annotation } from "./annotation.js";
import { allowsAttribute, allowsChild } from "./vocabulary.js";
import { XsdNode, type XsdFile } from "./xsd-node.js";

const BOOLEAN = /^(?:true|false|1|0)$/;
const FORM = /^(?:un)?qualified$/;
const VALUES: Readonly<Record<string, RegExp | undefined>> = {
  minOccurs: /^\+?\d+$/,
  maxOccurs: /^(?:\+?\d+|unbounded)$/,
  use: /^(?:optional|required|prohibited)$/,
  form: FORM,
  elementFormDefault: FORM,
  attributeFormDefault: FORM,
  nillable: BOOLEAN,
  abstract: BOOLEAN,
  mixed: BOOLEAN,
};

/** Gives the `xs:schema` element. */
export function parseXsd(source: Uint8Array | string, file: XsdFile): XsdNode {
  let current: XsdNode | undefined;
  let annotation: Annotation | undefined;
  const reader: XmlReader = new XmlReader({
    startElement(name, attributes) {
      if (annotation) return annotation.start(name);
      const prefixes = withDeclarations(current?.prefixes, attributes);
      const node = new XsdNode(name.localName, current, prefixes, file, reader.line);
      checkPlace(node, name);
      if (node.kind === "annotation") return void (annotation = new Annotation());
      addAttributes(node, attributes);
      current?.children.push(node);
      current = node;
    },
    text: (text) => annotation?.text(text),
    endElement() {
      if (!annotation) return void (current = current!.parent ?? current);
      if (annotation.end()) return;
      // A schema's later annotations are the headings of its sections.
      if (current!.documentation.length === 0) current!.documentation = annotation.paragraphs;
      annotation = undefined;
    },
  });
  try {
    reader.write(source).end();
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    // The command has no option for the encoding of each file of a set.
    const reason = error.reason.replace(/set the `encoding` option.*/, "declare that");
    throw new Error(`${file.name}:${error.line}: ${reason}`); // eslint-disable-line preserve-caught-error -- it would be told twice
  }
  return current!;
}

function withDeclarations(
  outer: ReadonlyMap<string, string> = new Map(Object.entries({ "": "", xml: XML_NAMESPACE })),
  attributes: readonly XmlAttributeEvent[],
): ReadonlyMap<string, string> {
  const own = attributes.flatMap(({ name, value }) => {
    const prefix = declaredPrefix(name);
    return prefix === undefined ? [] : [[prefix, value] as const];
  });
  return own.length > 0 ? new Map([...outer, ...own]) : outer;
}

function checkPlace(node: XsdNode, { name, namespaceUri }: XmlName): void {
  const { parent, kind } = node;
  const isXsd = namespaceUri === XSD_NAMESPACE;
  if (!parent && !(isXsd && kind === "schema"))
    node.fail(`it is no XSD: the root is <${name}>, not <schema> in ${XSD_NAMESPACE}`);
  if (parent && !(isXsd && allowsChild(parent.kind, kind)))
    node.fail(`XSD 1.0 has no <${name}> in xs:${parent.kind}`);
}

function addAttributes(node: XsdNode, attributes: readonly XmlAttributeEvent[]): void {
  for (const { name, value } of attributes) {
    if (name.namespaceUri !== "") continue;
    if (!allowsAttribute(node.kind, name.name))
      node.fail(`XSD 1.0 has no attribute ${name.name} on xs:${node.kind}`);
    node.attributes.set(name.name, value);
    if (VALUES[name.name]?.test(node.get(name.name)!) === false)
      node.fail(`${name.name} cannot be ${quote(value)}`);
  }
}
