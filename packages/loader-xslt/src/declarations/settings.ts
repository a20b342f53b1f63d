// The top-level elements that hold no code.
import { quote } from "@holdall/core/internal/errors";
import { resolveEncoding } from "@holdall/core/internal/text";
import { WHOLE_QUALIFIED_NAME } from "@holdall/xml/internal";
import type { Program, SpaceRule } from "../compiling/program.js";
import type { Declaration } from "../modules/gather.js";
import { splitList, type XslElement } from "../modules/xsl-element.js";
import { DEFAULT_SYMBOLS } from "../numbers/decimal-format.js";

const FLAGS = {
  indent: "indents",
  standalone: "isStandalone",
  "omit-xml-declaration": "omitsDeclaration",
} as const;
const TEXTS = {
  version: "version",
  encoding: "encoding",
  "doctype-public": "publicId",
  "doctype-system": "systemId",
  "media-type": "mediaType",
} as const;

export function declareOutput({ element }: Declaration, { output }: Program): void {
  element.allow(
    ["method", "cdata-section-elements", ...Object.keys({ ...FLAGS, ...TEXTS })].join(" "),
  );
  output.method = element.choice("method", "xml", "html", "text") ?? output.method;
  for (const [name, key] of Object.entries(TEXTS)) output[key] = element.get(name) ?? output[key];
  for (const [name, key] of Object.entries(FLAGS)) {
    const answer = element.choice(name, "yes", "no");
    if (answer) output[key] = answer === "yes";
  }
  for (const name of splitList(element.get("cdata-section-elements")))
    output.cdataElements.add(element.expand(name, true));
  if (
    output.encoding !== undefined &&
    !(/^[a-z][\w.-]*$/i.test(output.encoding) && resolveEncoding(output.encoding))
  )
    element.fail(`the encoding ${quote(output.encoding)} is not supported`);
}

export function declareSpace({ element, precedence }: Declaration, { spaceRules }: Program): void {
  for (const test of splitList(element.allow("elements").require("elements"))) {
    if (!WHOLE_QUALIFIED_NAME.test(test.replace(/(?<=^|:)\*$/, "a")))
      element.fail(`${quote(test)} is not a name`);
    const [localName, prefix] = test.split(":").reverse();
    const uri = prefix === undefined ? (localName === "*" ? undefined : "") : element.uriOf(prefix);
    spaceRules.unshift({
      uri,
      localName: localName === "*" ? undefined : localName,
      strips: element.kind === "strip-space",
      precedence,
    });
  }
  const exactness = ({ uri, localName }: SpaceRule): number =>
    Number(uri !== undefined) + Number(localName !== undefined);
  spaceRules.sort((a, b) => b.precedence - a.precedence || exactness(b) - exactness(a));
}

export function declareAlias({ element }: Declaration, { aliases }: Program): void {
  element.allow("stylesheet-prefix result-prefix");
  const [from, to] = ["stylesheet-prefix", "result-prefix"].map((name) =>
    element.require(name).trim().replace("#default", ""),
  );
  aliases.set(element.uriOf(from), { prefix: to, uri: element.uriOf(to) });
}

export function declareDecimalFormat({ element }: Declaration, { decimalFormats }: Program): void {
  const spelled = element.allow(["name", ...Object.keys(DEFAULT_SYMBOLS)].join(" ")).get("name");
  const name = spelled === undefined ? "" : element.expand(spelled);
  const symbols = { ...DEFAULT_SYMBOLS };
  for (const key of Object.keys(symbols) as (keyof typeof symbols)[])
    symbols[key] = symbolOf(element, key) ?? symbols[key];
  const earlier = decimalFormats.get(name);
  if (earlier && earlier !== DEFAULT_SYMBOLS && JSON.stringify(earlier) !== JSON.stringify(symbols))
    element.fail("this decimal format is declared elsewhere with other symbols");
  decimalFormats.set(name, symbols);
}

function symbolOf(element: XslElement, name: string): string | undefined {
  const value = element.get(name);
  return value === undefined || name === "infinity" || name === "NaN" || [...value].length === 1
    ? value
    : element.fail(`${name} must be one character`);
}
