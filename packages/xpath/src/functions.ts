import { XML_NAMESPACE, normalizeSpace } from "@holdall/xml/internal";
import {
  asBoolean,
  asFirst,
  asNodes,
  asNumber,
  asText,
  type Compiled,
  type Run,
} from "./compiled.js";
import type { Evaluation } from "./evaluation.js";
import { attributeValue, nameOf, stringValue, type XPathNode } from "./nodes.js";
import { isNodeSet, toNumber, toText, type Value } from "./values.js";

/** Without an argument, a function is given the context node. */
type Builder = (args: readonly Compiled[]) => Compiled;

const SURROGATE = /[\ud800-\udfff]/;

function unary<A>(
  type: Compiled["type"],
  convert: (arg: Compiled) => Run<A>,
  apply: (value: A, node: XPathNode, evaluation: Evaluation) => Value,
): Builder {
  return ([arg]) => {
    const run = convert(arg);
    return { type, run: (node, evaluation) => apply(run(node, evaluation), node, evaluation) };
  };
}

function onTexts(type: Compiled["type"], apply: (a: string, b: string) => Value): Builder {
  return (args) => {
    const [a, b] = args.map(asText);
    return { type, run: (node, evaluation) => apply(a(node, evaluation), b(node, evaluation)) };
  };
}

export const FUNCTIONS: Readonly<Record<string, Builder>> = {
  last: () => ({ type: "number", run: (_, evaluation) => evaluation.size }),
  position: () => ({ type: "number", run: (_, evaluation) => evaluation.position }),
  count: unary("number", asNodes, (nodes) => nodes.length),
  id: unary("nodes", ({ run }) => run, findByIds),
  "local-name": unary("string", asFirst, (node) => nameOf(node, "localName")),
  "namespace-uri": unary("string", asFirst, (node) => nameOf(node, "namespaceUri")),
  name: unary("string", asFirst, (node) => nameOf(node, "name")),

  string: ([arg]) => ({ type: "string", run: asText(arg) }),
  concat(args) {
    const parts = args.map(asText);
    return {
      type: "string",
      run: (node, evaluation) => parts.reduce((text, part) => text + part(node, evaluation), ""),
    };
  },
  "starts-with": onTexts("boolean", (text, start) => text.startsWith(start)),
  contains: onTexts("boolean", (text, part) => text.includes(part)),
  "substring-before": onTexts("string", (text, part) =>
    text.slice(0, Math.max(0, text.indexOf(part))),
  ),
  "substring-after": onTexts("string", (text, part) => {
    const index = text.indexOf(part);
    return index < 0 ? "" : text.slice(index + part.length);
  }),
  substring([whole, from, count]) {
    const [text, start, length] = [asText(whole), asNumber(from), count && asNumber(count)];
    return {
      type: "string",
      run: (node, evaluation) =>
        substring(text(node, evaluation), start(node, evaluation), length?.(node, evaluation)),
    };
  },
  "string-length": unary(
    "number",
    asText,
    (text) => (SURROGATE.test(text) ? [...text] : text).length,
  ),
  "normalize-space": unary("string", asText, normalizeSpace),
  translate(args) {
    const [text, from, to] = args.map(asText);
    const translator = new Translator();
    return {
      type: "string",
      run: (node, evaluation) =>
        translator.translate(text(node, evaluation), from(node, evaluation), to(node, evaluation)),
    };
  },

  boolean: ([arg]) => ({ type: "boolean", run: asBoolean(arg) }),
  not: unary("boolean", asBoolean, (value) => !value),
  true: () => ({ type: "boolean", run: () => true }),
  false: () => ({ type: "boolean", run: () => false }),
  lang: unary("boolean", asText, hasLanguage),

  number: ([arg]) => ({ type: "number", run: asNumber(arg) }),
  sum: unary("number", asNodes, (nodes) =>
    nodes.reduce((sum, node) => sum + toNumber(stringValue(node)), 0),
  ),
  floor: unary("number", asNumber, Math.floor),
  ceiling: unary("number", asNumber, Math.ceil),
  round: unary("number", asNumber, Math.round),
};

function findByIds(value: Value, node: XPathNode, evaluation: Evaluation): Value {
  const ids = evaluation.idsIn(evaluation.rootOf(node));
  const wanted =
    (isNodeSet(value) ? value.map(stringValue).join(" ") : toText(value)).match(/[^ \t\r\n]+/g) ??
    [];
  return evaluation.sort(wanted.flatMap((id) => ids.get(id) ?? []));
}

/** XPath counts characters, where JavaScript counts UTF-16 units. */
function substring(text: string, from: number, length: number | undefined): string {
  const start = Math.round(from) - 1;
  const end = length === undefined ? Infinity : start + Math.round(length);
  const first = Math.max(start, 0);
  if (!(end > first)) return "";
  const isPlain = !SURROGATE.test(text.slice(0, end === Infinity ? first : end));
  return isPlain ? text.slice(first, end) : [...text].slice(first, end).join("");
}

/** Keeps its table, since one call mostly has the same alphabets each time. */
class Translator {
  #from = "";
  #to = "";
  #table = new Map<string, string>();

  translate(text: string, from: string, to: string): string {
    if (from !== this.#from || to !== this.#to) {
      const targets = [...to];
      this.#table = new Map(
        [...from].map((character, index) => [character, targets[index] ?? ""] as const).reverse(),
      );
      [this.#from, this.#to] = [from, to];
    }
    let translated = "";
    for (const character of text) translated += this.#table.get(character) ?? character;
    return translated;
  }
}

function hasLanguage(wanted: string, start: XPathNode): boolean {
  for (let node: XPathNode | undefined = start; node; node = node._parent) {
    const language = attributeValue(node, "lang", XML_NAMESPACE);
    if (language !== undefined)
      return `${language}-`.toLowerCase().startsWith(`${wanted}-`.toLowerCase());
  }
  return false;
}
