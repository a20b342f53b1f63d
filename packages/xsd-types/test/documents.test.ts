import { runs } from "#support/effort";
import fc from "fast-check";
import { ObjectLoader, parseXmlObject } from "holdall";
import { readFileSync } from "node:fs";
import { XSI, element, exportsOf, root, schemaOf, sequence, target, xsd } from "./generating.js";

function problemsOf(xml, schema) {
  try {
    return parseXmlObject(xml, { schema }) && [];
  } catch (error) {
    return error.problems ?? error;
  }
}

const order = schemaOf({
  "main.xsd": xsd(
    `<xs:complexType name="Base" abstract="true"/>
    <xs:complexType name="Real"><xs:complexContent><xs:extension base="Base"/></xs:complexContent></xs:complexType>` +
      root(
        sequence(
          element("id", "xs:long"),
          `<xs:choice>${element("day", "xs:date")}${element("rate", "xs:double")}</xs:choice>`,
          element("n", "xs:byte", 'minOccurs="0" maxOccurs="2"'),
          element("b", "Base", 'minOccurs="0"'),
        ) + '<xs:attribute name="ok" type="xs:boolean" use="required"/>',
      ),
    target("u"),
  ),
});
const [ID, DAY] = ["<id>1</id>", "<day>2026-03-01</day>"];
const inRoot = (lines, attributes = 'ok="1"') =>
  [`<r xmlns="u" ${XSI} ${attributes}>`, ...lines, "</r>"].join("\n");

test.each([
  [inRoot([DAY]), 2, ["r", "id"], "<id> is missing before <day>"],
  [inRoot([ID]), 1, ["r"], "<day> or <rate> is missing"],
  [inRoot([ID, DAY, "<rate>1</rate>"]), 4, ["r", "rate"], "unexpected here; expected <n> or <b>"],
  [inRoot([ID, "<x><y/></x>", DAY]), 3, ["r", "x"], "<x> is unexpected"],
  [inRoot([ID, DAY, "<n>1</n>", "<n>2</n>", "<n>3</n>"]), 6, ["r", "n"], "<n> is unexpected"],
  [inRoot([ID, DAY, "<n>1</n>", "<n>128</n>"]), 5, ["r", "n", 1], '"128" is not an xs:byte'],
  [inRoot(["<id>0x10</id>", DAY]), 2, ["r", "id"], "is not an xs:long"],
  [inRoot(["<id>9007199254740993</id>", DAY]), 2, ["r", "id"], "--as-text long"],
  [inRoot([ID, "<rate>INF</rate>"]), 3, ["r", "rate"], "--as-text double"],
  [inRoot([ID, "<day>01/03/2026</day>"]), 3, ["r", "day"], "is not an xs:date"],
  [inRoot(["<id>1<x/></id>", DAY]), 2, ["r", "id", "x"], "<x> is unexpected"],
  [inRoot(['<id x="1">1</id>', DAY]), 2, ["r", "id", "@_x"], "the attribute x is unexpected"],
  [inRoot(['<id xsi:nil="true"/>', DAY]), 2, ["r", "id"], "cannot be nil"],
  [inRoot([ID, DAY, "words"]), 1, ["r"], 'the text "words" is unexpected'],
  [inRoot([ID, DAY], ""), 1, ["r", "@_ok"], "the attribute ok is missing"],
  [inRoot([ID, DAY], 'ok="yes"'), 1, ["r", "@_ok"], "true, false, 1 or 0"],
  [inRoot([ID, DAY, "<b/>"]), 4, ["r", "b"], "xsi:type has to name Real"],
  [inRoot([ID, DAY, '<b xsi:type="Other"/>']), 4, ["r", "b", "@_xsi:type"], "expected Real"],
  ['\n<r ok="1"/>', 2, ["r"], '<r> has no namespace, but needs the namespace "u"'],
  ["<other/>", 1, ["other"], "expected <r>"],
])(
  "a document that does not fit is refused once, by line and path (%#)",
  async (xml, line, path, words) => {
    expect(problemsOf(xml, await order)).toEqual([
      { line, path, message: expect.stringContaining(words) },
    ]);
  },
);

test("saving names the path of what is wrong, and writes the schema's order and namespaces", async () => {
  const loader = new ObjectLoader({ schema: await order });
  const r = { b: { "@_xsi:type": "Real" }, n: [], rate: 1e21, id: 1, "@_ok": true };
  expect(String(Buffer.from(await loader.save({ r })))).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<r xmlns="u" ${XSI} ok="true">
  <id>1</id>
  <rate>1e+21</rate>
  <b xsi:type="Real"/>
</r>
`);
  await expect(loader.save({ r: { ...r, day: "2026-03-01" } })).rejects.toThrow(
    "\n  r.rate: <rate> is unexpected",
  );
  await expect(loader.save({ r: { ...r, n: [1.5] } })).rejects.toThrow('\n  r.n[0]: "1.5" is not');
  await expect(loader.save({ r: { ...r, b: { "@_xsi:type": "X" } } })).rejects.toThrow(
    '"X" is not Real',
  );
});

test.each([
  ["xs:integer xs:double", "<r>9007199254740993</r>", "--as-text integer"],
  [
    "xs:int xs:string",
    `<r ${XSI} xmlns:s="http://www.w3.org/2001/XMLSchema" xsi:type="s:string">007</r>`,
    "xs:string",
  ],
])("a union of %s does not make another value of a text", async (members, xml, words) => {
  const union = `<xs:simpleType name="U"><xs:union memberTypes="${members}"/></xs:simpleType>`;
  expect(problemsOf(xml, await schemaOf(union + element("r", "U")))).toEqual([
    { line: 1, path: ["r"], message: expect.stringContaining(words) },
  ]);
});

test("a document full of faults gets a hundred problems", async () => {
  expect(problemsOf(inRoot(Array(5000).fill("<x/>")), await order)).toHaveLength(100);
});

test("options that would make the types untrue are refused, as is a later version of the shape", async () => {
  const schema = await order;
  expect(() => new ObjectLoader({ schema, attributeNamePrefix: "" })).toThrow(
    "attributeNamePrefix",
  );
  expect(() => new ObjectLoader({ schema: { ...schema, shapeVersion: 2 } })).toThrow("version 2");
});

test("a module of the first version still loads and saves its document", async () => {
  const read = (name) => readFileSync(`fixtures/formats/types-v1.${name}`, "utf8");
  const { schema } = exportsOf(read("ts"));
  const value = parseXmlObject(read("xml"), { schema });
  expect(value).toEqual(JSON.parse(read("json")));
  expect(String(Buffer.from(await new ObjectLoader({ schema }).save(value)))).toBe(read("xml"));
});

const counts = fc.constantFrom([1, 1], [1, 1], [0, 1], [0, ""], [1, ""], [2, 3], [0, 2]);
const { group } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 2 },
    fc.record({ name: fc.constantFrom(..."abc"), counts }),
    tie("group"),
  ),
  group: fc.record({
    kind: fc.constantFrom("sequence", "choice"),
    items: fc.array(tie("item"), { minLength: 1, maxLength: 3 }),
    counts,
  }),
}));

function toXsd({ name, kind, items, counts: [min, max] }) {
  const occurs = `minOccurs="${min}" maxOccurs="${max || "unbounded"}"`;
  return name
    ? element(name, "xs:int", occurs)
    : `<xs:${kind} ${occurs}>${items.map(toXsd).join("")}</xs:${kind}>`;
}

function toPattern({ name, kind, items, counts }) {
  return `(?:${name ?? items.map(toPattern).join(kind === "choice" ? "|" : "")}){${counts}}`;
}

test("a content model takes what the same regular expression takes, and saving keeps the order", async () => {
  const words = fc.array(fc.stringMatching(/^[abc]{0,5}$/), { minLength: 25, maxLength: 25 });
  let [taken, refused] = [0, 0];
  await fc.assert(
    fc.asyncProperty(group, words, async (model, words) => {
      const schema = await schemaOf(root(toXsd(model)));
      for (const word of words) {
        const children = [...word].map((name, index) => `<${name}>${index}</${name}>`).join("");
        const fits = new RegExp(`^${toPattern(model)}$`).test(word);
        expect([word, problemsOf(`<r>${children}</r>`, schema).length === 0]).toEqual([word, fits]);
        if (!fits && ++refused) continue;
        taken++;
        const saved = await new ObjectLoader({ schema }).save(
          parseXmlObject(`<r>${children}</r>`, { schema }),
        );
        expect(String(Buffer.from(saved)).replace(/<\?.*|<\/?r\/?>|\s/g, "")).toBe(children);
      }
    }),
    runs(150),
  );
  expect(Math.min(taken, refused)).toBeGreaterThan(300);
});

test("large counts within large counts are exact", async () => {
  const inner = element("a", "xs:int", 'maxOccurs="60"');
  const schema = await schemaOf(root(`<xs:sequence maxOccurs="50">${inner}</xs:sequence>`));
  const problems = (count) => problemsOf(`<r>${"<a>1</a>".repeat(count)}</r>`, schema).length;
  expect([problems(3000), problems(3001)]).toEqual([0, 1]);
});
