import { quote } from "@holdall/core/internal/errors";
import { XmlNamespace } from "@holdall/loader-tree";
import type { XmlName } from "@holdall/xml";
import {
  WHOLE_NC_NAME,
  WHOLE_QUALIFIED_NAME,
  XMLNS_NAMESPACE,
  XML_NAMESPACE,
  makeName,
  spreadDashes,
  trimSpace,
} from "@holdall/xml/internal";
import { asText, isNodeSet, type Run } from "@holdall/xpath/internal";
import type { Assembler, InstructionTable } from "../compiling/assembler.js";
import { asRun } from "../compiling/expressions.js";
import { XSLT_NAMESPACE, splitList, type XslElement } from "../modules/xsl-element.js";
import { copyDeeply, namespacesInScope } from "../running/copying.js";
import { ResultTree } from "../running/result-tree.js";

export function useAttributeSets(
  element: XslElement,
  names: string | undefined,
  code: Assembler,
): void {
  for (const name of splitList(names)) {
    const definitions = code.program.attributeSets.get(element.expand(name));
    if (!definitions)
      code.emit(() => element.fail(`there is no attribute set named ${quote(name)}`));
    for (const routine of definitions ?? []) code.emit((machine) => machine.callHere(routine));
  }
}

/** Elements that inherit the same get the same array, which the serialiser then knows at a glance. */
const copiedNamespaces = /* @__PURE__ */ new WeakMap<
  object,
  { excluded: object; extensions: object; list: XmlNamespace[] }
>();

function namespacesToCopy(
  { namespaces, excluded, extensions }: XslElement,
  { program }: Assembler,
): XmlNamespace[] {
  const known = copiedNamespaces.get(namespaces);
  if (known?.excluded === excluded && known.extensions === extensions) return known.list;
  const bindings = [...namespaces]
    .filter(
      ([, uri]) =>
        ![XSLT_NAMESPACE, XML_NAMESPACE].includes(uri) &&
        !excluded.has(uri) &&
        !extensions.has(uri),
    )
    .map(([prefix, uri]) => program.aliases.get(uri) ?? { prefix, uri })
    .filter(({ uri }) => uri !== "");
  const list = [
    ...new Map(
      bindings.map(({ prefix, uri }) => [prefix, new XmlNamespace(prefix, uri, true)]),
    ).values(),
  ];
  copiedNamespaces.set(namespaces, { excluded, extensions, list });
  return list;
}

export function compileLiteralElement(element: XslElement, code: Assembler): void {
  const aliased = (name: XmlName): XmlName => {
    const alias = code.program.aliases.get(name.namespaceUri);
    return alias
      ? makeName(alias.prefix ? `${alias.prefix}:${name.localName}` : name.localName, alias.uri)
      : name;
  };
  const name = aliased(element.node._name);
  const copied = namespacesToCopy(element, code);
  const clashes = ({ prefix, uri }: XmlNamespace): boolean =>
    prefix === name.prefix && uri !== name.namespaceUri;
  const namespaces =
    copied.length === 0
      ? undefined
      : copied.some(clashes)
        ? copied.filter((namespace) => !clashes(namespace))
        : copied;
  code.emit((machine) => machine.output.startElement(name, namespaces));
  useAttributeSets(
    element,
    element.node.getAttributeValue("use-attribute-sets", XSLT_NAMESPACE),
    code,
  );
  for (const { name: spelled, value } of element.attributes) {
    if (spelled.namespaceUri === XSLT_NAMESPACE) continue;
    const [attribute, text] = [
      spelled.prefix === "" ? spelled : aliased(spelled),
      asRun(code.in(element).template(value)),
    ];
    code.emit((machine) => machine.output.setAttribute(attribute, text(machine.node, machine)));
  }
  code.body(element.children);
  code.emit((machine) => machine.output.endElement());
}

/** For `xsl:element` and `xsl:attribute`. The last name is kept, since most never change. */
function compileName(element: XslElement, code: Assembler): Run<XmlName> {
  const expressions = code.in(element);
  const spell = asRun(expressions.template(element.require("name")));
  const given =
    element.get("namespace") === undefined ? undefined : expressions.optional("namespace");
  let last: { spelled: string; uri: string | undefined; name: XmlName } | undefined;
  return (node, machine) => {
    const [spelled, uri] = [spell(node, machine), given?.(node, machine)];
    if (last?.spelled !== spelled || last.uri !== uri)
      last = { spelled, uri, name: resolveName(element, trimSpace(spelled), uri) };
    return last.name;
  };
}

function resolveName(element: XslElement, spelled: string, given: string | undefined): XmlName {
  const isAttribute = element.kind === "attribute";
  if (
    !WHOLE_QUALIFIED_NAME.test(spelled) ||
    (isAttribute && spelled === "xmlns") ||
    given === XMLNS_NAMESPACE
  )
    element.fail(`${quote(spelled)} cannot be the name of an ${element.kind}`);
  const { prefix, localName } = makeName(spelled, "");
  const uri = given ?? (prefix === "" && isAttribute ? "" : element.uriOf(prefix));
  if (uri === XML_NAMESPACE) return makeName(`xml:${localName}`, uri);
  return makeName(uri === "" || /^xml(?:ns)?$/.test(prefix) ? localName : spelled, uri);
}

function emitText(element: XslElement, text: Run<string>, code: Assembler): void {
  const isUnescaped = element.choice("disable-output-escaping", "yes", "no") === "yes";
  if (isUnescaped) code.emit((machine) => machine.output.addUnescaped(text(machine.node, machine)));
  else code.emit((machine) => void machine.output.addText(text(machine.node, machine)));
}

/** Comments and instructions have no escapes, so a reader would change their line ends thus. */
function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

export const CONSTRUCTION: InstructionTable = {
  element(element, code) {
    const name = compileName(element.allow("name namespace use-attribute-sets"), code);
    code.emit((machine) => machine.output.startElement(name(machine.node, machine), undefined));
    useAttributeSets(element, element.get("use-attribute-sets"), code);
    code.body(element.children);
    code.emit((machine) => machine.output.endElement());
  },

  attribute(element, code) {
    const [name, text] = [compileName(element.allow("name namespace"), code), code.text(element)];
    code.emit((machine) =>
      machine.output.setAttribute(name(machine.node, machine), text(machine.node, machine)),
    );
  },

  text(element, code) {
    const { children } = element.allow("disable-output-escaping");
    const text = children
      .map((child) =>
        typeof child === "string" ? child : child.fail("xsl:text can hold only text"),
      )
      .join("");
    emitText(element, () => text, code);
  },

  "value-of"(element, code) {
    element.allow("select disable-output-escaping").childrenOf();
    emitText(element, asText(code.in(element).expression(element.require("select"))), code);
  },

  comment(element, code) {
    const text = code.text(element.allow(""));
    code.emit((machine) =>
      machine.output.addComment(spreadDashes(withLineFeeds(text(machine.node, machine)))),
    );
  },

  "processing-instruction"(element, code) {
    const [name, text] = [
      asRun(code.in(element.allow("name")).template(element.require("name"))),
      code.text(element),
    ];
    code.emit((machine) => {
      const [target, data] = [name(machine.node, machine), text(machine.node, machine)];
      if (!WHOLE_NC_NAME.test(target) || /^xml$/i.test(target))
        element.fail(`${quote(target)} cannot be the name of a processing instruction`);
      machine.output.addInstruction(
        target,
        withLineFeeds(data)
          .replace(/^[ \t\n]+/, "")
          .replaceAll("?>", "? >"),
      );
    });
  },

  copy(element, code) {
    const [content, end] = [{ target: 0 }, { target: 0 }];
    code.emit((machine) => {
      const { node, output, frame } = machine;
      if (node.kind === "element")
        return output.startElement(node._name, namespacesInScope(node, machine));
      if (node.kind !== "document") copyDeeply(node, output, machine);
      frame.next = node.kind === "document" ? content.target : end.target;
    });
    useAttributeSets(element, element.allow("use-attribute-sets").get("use-attribute-sets"), code);
    code.mark(content);
    code.body(element.children);
    code.emit(({ node, output }) => void (node.kind === "element" && output.endElement()));
    code.mark(end);
  },

  "copy-of"(element, code) {
    element.allow("select").childrenOf();
    const { run } = code.in(element).expression(element.require("select"));
    code.emit((machine) => {
      const value = run(machine.node, machine);
      if (isNodeSet(value)) for (const node of value) copyDeeply(node, machine.output, machine);
      else if (value instanceof ResultTree) machine.output.addTree(value);
      else machine.output.addText(machine.toText(value));
    });
  },
};
