import { parseXmlObject } from "@holdall/loader-object";
import { runs } from "#support/effort";
import fc from "fast-check";
import { XMLParser } from "fast-xml-parser";
import { parseWithLibrary } from "../src/rare-options/parse-with-library.js";
import { findRareOption } from "../src/shape-options.js";
import { documents } from "./documents.js";

const commonOptions = fc.record(
  {
    attributeNamePrefix: fc.constantFrom("", "$"),
    textNodeName: fc.constantFrom("_", "#"),
    ignoreAttributes: fc.boolean(),
    removeNSPrefix: fc.boolean(),
    trimValues: fc.boolean(),
    alwaysCreateTextNode: fc.boolean(),
    ignoreDeclaration: fc.boolean(),
    ignorePiTags: fc.boolean(),
    parseTagValue: fc.boolean(),
    parseAttributeValue: fc.boolean(),
    numberParseOptions: fc.record({ hex: fc.boolean(), leadingZeros: fc.boolean() }),
    isArray: fc.constantFrom(
      (name) => name === "item",
      (_, path) => path.length % 3 === 0,
      (_, __, isLeaf, isAttribute) => isLeaf && !isAttribute,
      () => true,
    ),
  },
  { requiredKeys: [] },
);

/** Shows the order of keys too, and what JSON would hide. */
const spell = (value) =>
  JSON.stringify(value, (_, item) => (Object.is(item, -0) ? "negative zero" : item));

test("one pass gives the values that fast-xml-parser gives, with any of the common options", () => {
  fc.assert(
    fc.property(
      documents,
      fc.oneof(fc.constant({}), commonOptions, commonOptions),
      (xml, options) => {
        expect(findRareOption(options)).toBeUndefined();
        expect(spell(parseXmlObject(xml, options))).toBe(spell(parseWithLibrary(xml, {}, options)));
      },
    ),
    runs(3000),
  );
});

test("isArray is asked the same questions in the same order", () => {
  const xml = '<?xml version="1.0"?><a n="1"><b>x</b><b k="2"><c/></b><d>y<e/></d></a>';
  const [ours, theirs] = [[], []];
  parseXmlObject(xml, { isArray: (...args) => void ours.push(args) });
  const isArray = (...args) => void theirs.push(args);
  new XMLParser({ ignoreAttributes: false, isArray }).parse(xml);
  expect(ours).toEqual(theirs);
});

test("an element with the name of the text key is refused", () => {
  expect(() => parseXmlObject("<a><v>1</v></a>", { textNodeName: "v" })).toThrow("textNodeName");
});

test("depth costs no stack", () => {
  const xml = "<a>".repeat(50_000) + "</a>".repeat(50_000);
  expect(Object.keys(parseXmlObject(xml, { limits: { maxDepth: 50_000 } }))).toEqual(["a"]);
});
