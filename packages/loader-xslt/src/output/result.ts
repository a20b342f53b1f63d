import type { XmlContent, XmlDocument, XmlElement } from "@holdall/loader-tree";
import { Escaper, NamespaceScope, isBlank, type Repertoire } from "@holdall/xml/internal";
import type { XsltResult } from "../options.js";
import type { Allowance, ResultTree } from "../running/result-tree.js";
import { outputEncoding } from "./encoding.js";
import { HtmlSerializer } from "./html-serializer.js";
import type { OutputSettings } from "./settings.js";
import { XhtmlSerializer } from "./xhtml-serializer.js";
import { XmlSerializer } from "./xml-serializer.js";

const XHTML_1 = /^-\/\/W3C\/\/DTD XHTML 1\.0 |^http:\/\/www\.w3\.org\/TR\/xhtml1\/DTD\//;

export function toResult(
  tree: ResultTree,
  settings: OutputSettings,
  allowance: Allowance,
): XsltResult {
  const encoding = outputEncoding(settings.encoding);
  const text = serialize(tree, settings, encoding, allowance);
  let bytes: Uint8Array | undefined;
  let content: XmlContent[] | undefined;
  return {
    text,
    get bytes() {
      return (bytes ??= encoding.encode(text));
    },
    get content() {
      return (content ??= release(tree.root));
    },
  };
}

function serialize(
  tree: ResultTree,
  settings: OutputSettings,
  repertoire: Repertoire,
  allowance: Allowance,
): string {
  if (settings.method === "text")
    return new Escaper(repertoire, () => {}).verbatim(tree.text, "the text");
  const { root } = tree;
  const isXhtml = [settings.publicId, settings.systemId].some((id) => XHTML_1.test(id ?? ""));
  const Serializer =
    (settings.method ?? (beginsAsHtml(root) && "html")) === "html"
      ? HtmlSerializer
      : isXhtml
        ? XhtmlSerializer
        : XmlSerializer;
  return new Serializer(settings, repertoire, allowance).serialize(root);
}

function beginsAsHtml(root: XmlDocument): boolean {
  for (let node = root._head; node && isBlank(node._textBefore); node = node._next)
    if (node.kind === "element") return node.namespaceUri === "" && /^html$/i.test(node.localName);
  return false;
}

/** Makes ordinary nodes of the result: without a parent, and with each namespace declared once. */
function release(root: XmlDocument): XmlContent[] {
  const { content } = root;
  const scope = new NamespaceScope();
  const open: XmlElement[] = [];
  for (const element of root.descendantElements()) {
    while (open.length > 0 && open.at(-1) !== element._parent)
      scope.leave((open.pop(), open.length));
    const needed =
      element._declarations?.filter(({ prefix, uri }) => scope.find(prefix)?.uri !== uri) ?? [];
    for (const { prefix, uri } of [
      { prefix: element.prefix, uri: element.namespaceUri },
      ...needed,
    ])
      scope.bind(prefix, uri, open.length);
    element._declarations = needed.length > 0 ? needed : undefined;
    open.push(element);
  }
  for (const node of content)
    Object.assign(node, { _parent: undefined, _previous: undefined, _next: undefined, _order: 0 });
  return content;
}
