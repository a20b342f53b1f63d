// Loads late, with the first `select`.
// An expression as XQueryX, the W3C's XML form, which fontoxpath both gives and takes.
import { DOMImplementation, type Document, type Element } from "@xmldom/xmldom";
import fontoxpath from "fontoxpath";
import { LRUCache } from "lru-cache";

export type Syntax = Element;

const XQUERYX = "http://www.w3.org/2005/XQueryX";
let workshop: Document | undefined;
let templates: LRUCache<string, Syntax> | undefined;

function getWorkshop(): Document {
  return (workshop ??= new DOMImplementation().createDocument(null, ""));
}

export function parseModule(expression: string): Syntax {
  const options = { annotateAst: false, language: fontoxpath.evaluateXPath.XPATH_3_1_LANGUAGE };
  return fontoxpath.parseScript(expression, options, getWorkshop() as never) as unknown as Syntax;
}

export function bodyOf(module: Syntax): Syntax {
  return partsOf(findAll(module, "queryBody")[0])[0];
}

export function partsOf(syntax: Syntax): Syntax[] {
  return Array.from(syntax.childNodes).filter(
    (node): node is Syntax => node.nodeType === node.ELEMENT_NODE,
  );
}

/** Inner ones come before those that hold them, so that each can be replaced in turn. */
export function findAll(syntax: Syntax, ...kinds: string[]): Syntax[] {
  return Array.from(syntax.getElementsByTagNameNS(XQUERYX, "*"))
    .filter(({ localName }) => kinds.includes(localName!))
    .reverse();
}

export function make(kind: string, ...parts: Syntax[]): Syntax {
  const syntax = getWorkshop().createElementNS(XQUERYX, `xqx:${kind}`);
  for (const part of parts) syntax.appendChild(part);
  return syntax;
}

/** Puts what `build` gives in the place of `syntax`. `build` may use `syntax` as a part. */
export function replace(syntax: Syntax, build: () => Syntax): void {
  const { parentNode, nextSibling } = syntax;
  parentNode!.removeChild(syntax);
  parentNode!.insertBefore(build(), nextSibling);
}

/** Builds an expression from a template, in which `$_0`, `$_1` and so on stand for `parts`. */
export function fill(template: string, ...parts: Syntax[]): Syntax {
  templates ??= new LRUCache({ max: 100 });
  if (!templates.has(template)) templates.set(template, bodyOf(parseModule(template)));
  const holder = make("holder", templates.get(template)!.cloneNode(true) as Syntax);
  for (const variable of findAll(holder, "varRef")) {
    const index = /^_(\d)$/.exec(variable.textContent!)?.[1];
    if (index) replace(variable, () => parts[Number(index)]);
  }
  return partsOf(holder)[0];
}
