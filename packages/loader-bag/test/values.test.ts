import { XmlBag } from "@holdall/loader-bag";
import { parseDom } from "@holdall/loader-dom";
import { parseXml } from "@holdall/loader-tree";
import fc from "fast-check";

const reloaded = (bag) => XmlBag.parse(bag.toString());
const bagOf = (type, text) =>
  XmlBag.parse(
    `<bag><item key="k" type="${type}">${text}</item><item key="other">fine</item></bag>`,
  );

test("every value comes back equal after save and load, under any key", () => {
  const text = fc.string({
    unit: fc.constantFrom(..."<>&\"' \t\n\r]a1é😀\xa0", "]]>", "__proto__"),
  });
  const value = fc.oneof(
    text,
    fc.boolean(),
    fc.double(),
    fc.constantFrom(-0, NaN, Infinity, -Infinity),
    fc.bigInt(),
    fc.date({ noInvalidDate: true }),
    fc.uint8Array(),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(text, value)), (pairs) => {
      const bag = new XmlBag();
      for (const [key, item] of pairs) bag.setItem(key, item);
      expect([...reloaded(bag)].map(({ key, value }) => [key, value])).toEqual([...new Map(pairs)]);
    }),
    { numRuns: 500 },
  );
});

test.each([
  ["xs:int", " +042 ", 42],
  ["xs:long", "9223372036854775807", 9223372036854775807n],
  ["xs:decimal", "012.50", 12.5],
  ["xs:decimal", "0.00000001", 1e-8],
  ["xs:decimal", "0.12345678901234567890", "0.12345678901234567890"],
  ["xs:decimal", "9007199254740993", "9007199254740993"],
  ["xs:float", "-INF", -Infinity],
  ["xs:boolean", "0", false],
  ["xs:dateTime", "2026-03-04T09:30:00", new Date("2026-03-04T09:30:00Z")],
  ["xs:dateTime", "2026-03-04T24:00:00-05:30", new Date("2026-03-05T05:30:00Z")],
  ["xs:date", "0099-02-28+09:00", new Date("0099-02-28T00:00:00Z")],
  ["xs:hexBinary", "00fF", Uint8Array.of(0, 255)],
  ["xs:base64Binary", "AA\n H/", Uint8Array.of(0, 1, 255)],
  ["xs:duration", " P1D ", "P1D"],
  ["Unknown", "007", "007"],
  ["xs:string", "\n a <![CDATA[ b ]]>\n", "a  b "],
])("%s %j is read as it is meant", (type, text, value) => {
  expect(bagOf(type, text).getItem("k")).toEqual(value);
});

test.each([
  ["xs:int", "2147483648"],
  ["xs:integer", "1.0"],
  ["xs:double", ""],
  ["xs:double", "1,5"],
  ["xs:double", "0x10"],
  ["xs:boolean", "yes"],
  ["xs:time", "noon"],
  ["xs:duration", "PT"],
  ["xs:NCName", "a b"],
  ["xs:dateTime", "2026-02-30T00:00:00"],
  ["xs:dateTime", "04/03/2026"],
  ["xs:base64Binary", "A!=="],
  ["xs:int", "<n>1</n>"],
  ["Mixed", "text <b/>"],
])("%s %j is an error that names the key, and harms no other item", (type, text) => {
  const bag = bagOf(type, text);
  expect(() => bag.getItem("k")).toThrow('"k"');
  expect([bag.getItem("other"), [...bag].length, reloaded(bag).getItemContent("k")]).toEqual([
    "fine",
    2,
    text,
  ]);
});

test.each([
  ['xmlns:xs="http://www.w3.org/2001/XMLSchema-datatypes"', "xs:dateTime"],
  ['xmlns:xsd="http://www.w3.org/2001/XMLSchema"', "xsd:dateTime"],
  ["", "xs:dateTime"],
  ['xmlns="urn:other-program" xmlns:xs="urn:not-schema"', "dateTime"],
])("a file with %j and type %j reads and extends alike", (declarations, type) => {
  const bag = reloaded(
    XmlBag.parse(
      `<bag ${declarations}><item key="k" type="${type}">2026-03-04T09:30:00.000</item></bag>`,
    ).setItem("n", 1, { type: "xs:int" }),
  );
  expect([bag.getItem("k"), bag.getItemType("k"), bag.getItem("n")]).toEqual([
    new Date("2026-03-04T09:30:00Z"),
    "xs:dateTime",
    1,
  ]);
});

test("a number is written in the form that its type allows", () => {
  const bag = new XmlBag()
    .setItem("small", 1.5e-7, { type: "xs:decimal" })
    .setItem("large", 2 ** 70, { type: "xs:integer" });
  expect([bag.getItemContent("small"), bag.getItem("large")]).toEqual(["0.00000015", 2n ** 70n]);
});

test.each([
  ["a tree", (xml) => parseXml(xml).root.firstChild],
  ["a DOM", (xml) => parseDom(xml).documentElement.firstChild],
])("XML from %s is copied with its namespaces, comments and CDATA", (_, take) => {
  const bag = reloaded(
    new XmlBag().setItem(
      "k",
      take('<r xmlns="d" xmlns:p="u"><v t="p:x"> <!--c--><![CDATA[<]]><item key="inner"/></v></r>'),
      { type: "Thing" },
    ),
  );
  const value = bag.getItem("k");
  expect([
    value.namespaceUri,
    value.getNamespaceUri("p"),
    value.content.map(({ kind }) => kind),
  ]).toEqual(["d", "u", ["text", "comment", "cdata", "element"]]);
  value.setText("changed");
  expect([bag.getItem("k").content.length, [...bag.keys()], bag.getItemType("k")]).toEqual([
    4,
    ["k"],
    "Thing",
  ]);
});

test.each([
  ["k", "\0"],
  ["\0", "v"],
  ["k", null],
  ["k", new Date(0), { type: "xs:time" }],
  ["k", "v", { type: "xs:datetime" }],
  ["k", { a: 1 }],
  ["k", new Date(NaN)],
  ["k", 1.5, { type: "xs:int" }],
  ["k", "v", { schemaLocation: "\0" }],
  ["k", new Date(1), { type: "xs:date" }],
  ["k", true, { type: "xs:base64Binary" }],
  ["k", parseXml('<!DOCTYPE a SYSTEM "x"><a>&e;</a>')],
])(
  "what cannot be stored is refused when set, and changes nothing (%#)",
  (key, value, options = undefined) => {
    const bag = new XmlBag().setItem("k", 1);
    const before = bag.toString();
    expect(() => bag.setItem(key, value, options)).toThrow("cannot be set");
    expect(bag.toString()).toBe(before);
  },
);
