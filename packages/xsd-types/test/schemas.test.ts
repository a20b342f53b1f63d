import { hostileText } from "#support/hostile-text";
import fc from "fast-check";
import { parseXmlObject } from "holdall";
import {
  compile,
  element,
  exportsOf,
  generate,
  root,
  schemaOf,
  sequence,
  target,
  xsd,
} from "./generating.js";

const simple = (body) => `<xs:simpleType name="T">${body}</xs:simpleType>`;
const complex = (body) => `<xs:complexType name="T">${body}</xs:complexType>`;

test.each([
  [element("r", "Missing"), 'the type "Missing" is not defined'],
  [element("r", "p:T"), 'the prefix of "p:T" is not declared'],
  [element("r", "xs:dateTimeStamp"), 'XSD 1.0 has no type "xs:dateTimeStamp"'],
  [element("a b"), '"a b" is not a valid name'],
  ["<xs:element/>", "xs:element needs the attribute name"],
  [element("r") + element("r"), '"r" is defined already, at main.xsd:2'],
  [root('<xs:assert test="true()"/>'), "XSD 1.0 has no <xs:assert> in xs:complexType"],
  ['<xs:override schemaLocation="a.xsd"/>', "XSD 1.0 has no <xs:override>"],
  [root(sequence(element("a", "xs:int", 'maxoccurs="2"'))), "XSD 1.0 has no attribute maxoccurs"],
  [root(sequence(element("a", "xs:int", 'maxOccurs="many"'))), 'maxOccurs cannot be "many"'],
  [root(sequence(element("a", "xs:int", 'minOccurs="2"'))), "minOccurs is greater than maxOccurs"],
  [root(sequence() + sequence()), "xs:sequence cannot follow xs:sequence"],
  [root('<xs:group ref="g"/>'), 'the group "g" is not defined'],
  [root(sequence('<xs:any namespace="##else"/>')), "##else cannot stand"],
  [root('<xs:attribute name="a" type="xs:anyType"/>'), "xs:attribute needs a simple type"],
  ['<xs:element name="r" type="xs:int"><xs:complexType/></xs:element>', "xs:element has both"],
  [simple('<xs:restriction base="T"/>'), '"T" is defined by itself'],
  [
    `<xs:group name="g">${sequence('<xs:group ref="g"/>')}</xs:group>${root('<xs:group ref="g"/>')}`,
    '"g" is defined by itself',
  ],
  ['<xs:element name="r" substitutionGroup="r"/>', '"r" is defined by itself'],
  [simple(""), "xs:simpleType needs a restriction"],
  [simple("<xs:union/>"), "xs:union has no members"],
  [
    simple('<xs:restriction base="xs:int"><xs:enumeration value="x"/></xs:restriction>'),
    '"x" is not an xs:int',
  ],
  [
    simple('<xs:restriction base="xs:int"><xs:attribute name="a"/></xs:restriction>'),
    "a simple type cannot have xs:attribute",
  ],
  [
    complex('<xs:complexContent><xs:extension base="xs:int"/></xs:complexContent>'),
    "xs:complexContent needs a complex base",
  ],
  [
    complex('<xs:simpleContent><xs:extension base="xs:anyType"/></xs:simpleContent>'),
    "xs:simpleContent needs a base with simple",
  ],
  [
    complex(
      `<xs:simpleContent><xs:extension base="xs:int">${sequence(element("a"))}</xs:extension></xs:simpleContent>`,
    ),
    "simple content cannot have elements",
  ],
  [complex("<xs:simpleContent/>"), "xs:simpleContent needs an extension"],
  ['<xs:include schemaLocation="gone.xsd"/>', 'the include cannot be read: "gone.xsd"'],
  [
    '<xs:import namespace="v" schemaLocation="https://example.org/v.xsd"/>',
    'the import cannot be read: "https://example.org/v.xsd" is never fetched',
  ],
  [
    '<xs:import namespace="v"/><xs:element name="r" xmlns:v="v" type="v:T"/>',
    'the type "v:T" is not defined: no file has the namespace "v"',
  ],
  ["<xs:element>", "found </xs:schema>"],
])("what is wrong or not covered is refused with file and line (%#)", async (body, reason) => {
  await expect(generate(body)).rejects.toThrow(`main.xsd:2: ${reason}`);
});

test("a fault in another file names that file", async () => {
  const main = xsd('<xs:include schemaLocation="sub/a.xsd"/>');
  const withPart = (part) => generate({ "main.xsd": main, "sub/a.xsd": part });
  await expect(withPart(xsd(`\n${element("r", "T")}`))).rejects.toThrow("sub/a.xsd:3: the type");
  await expect(withPart("<html/>")).rejects.toThrow("sub/a.xsd:1: it is no XSD");
  await expect(withPart(xsd("", target("u")))).rejects.toThrow('sub/a.xsd has the namespace "u"');
});

test("an option that names nothing is refused", async () => {
  await expect(generate(element("r"), { roots: ["x"] })).rejects.toThrow('no global element "x"');
  await expect(generate(element("r"), { asText: ["lng"] })).rejects.toThrow('"lng" is neither');
});

test("the catalog finds an import by URL or by namespace, and the xml namespace needs no file", async () => {
  const files = {
    "main.xsd": xsd(
      `<xs:import namespace="v" schemaLocation="https://example.org/x/v.xsd"/><xs:import namespace="w"/>
      <xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="http://www.w3.org/2001/xml.xsd"/>` +
        root(
          `${sequence('<xs:element ref="v:a"/><xs:element ref="w:b"/>')}<xs:attribute ref="xml:lang"/>`,
        ),
      'xmlns:v="v" xmlns:w="w"',
    ),
    "copies/v.xsd": xsd(element("a"), target("v")),
    "copies/w.xsd": xsd(element("b"), target("w")),
  };
  const catalog = { "https://example.org/x/": "copies/", w: "copies/w.xsd" };
  const xml = '<r xml:lang="en"><a xmlns="v">1</a><b xmlns="w">2</b></r>';
  expect(parseXmlObject(xml, { schema: await schemaOf(files, { catalog }) })).toEqual({
    r: { a: 1, b: 2, "@_lang": "en" },
  });
});

test("each type is named and has its documentation", async () => {
  const says = (text) =>
    `<xs:annotation><xs:appinfo>no</xs:appinfo><xs:documentation>${text}</xs:documentation></xs:annotation>`;
  const module = await generate(
    simple(
      `${says("A\n  size.")}<xs:restriction base="xs:string"><xs:enumeration value="S">${says("Small")}</xs:enumeration></xs:restriction>`,
    ) +
      root(
        sequence(
          `<xs:element name="line-item">${says("One.\n\n<b>Two.</b>")}<xs:complexType/></xs:element>`,
        ),
      ),
  );
  expect(module).toContain('/** A size. */\nexport type T =\n  /** Small */\n  | "S";');
  expect(module).toContain('  /**\n   * One.\n   *\n   * Two.\n   */\n  "line-item": RLineItem;');
  expect(module).not.toMatch(/\bany;|\bimport\b/);
});

test("paragraphs of XHTML in documentation stay apart", async () => {
  const says = "<xs:documentation><p>One.</p><p>T<b>w</b>o.</p></xs:documentation>";
  expect(await generate(complex(`<xs:annotation>${says}</xs:annotation>`))).toContain(
    " * One.\n *\n * Two.\n",
  );
});

test("the document has the schema's first annotation, and not the headings of its sections", async () => {
  const says = (text) =>
    `<xs:annotation><xs:documentation>${text}</xs:documentation></xs:annotation>`;
  const module = await generate(says("Orders.") + element("r") + says("== Types =="));
  expect(module).toContain("/** Orders. */\nexport type Document");
});

test("no text from the XSD breaks out of its string or comment", async () => {
  const breakOuts = [
    "*/ export const out = 1; /*",
    "**//",
    "@ts-expect-error",
    '"`${1}\\',
    "a\u2028export const out = 1",
  ];
  const texts = [...new Set([...breakOuts, ...fc.sample(hostileText, 200)])];
  const escape = (text) => text.replace(/[^\w ]/gu, (mark) => `&#${mark.codePointAt(0)};`);
  const says = (text) =>
    `<xs:annotation><xs:documentation>${escape(text)}</xs:documentation></xs:annotation>`;
  const values = texts.map(
    (text) => `<xs:enumeration value="${escape(text)}">${says(text)}</xs:enumeration>`,
  );
  const namespace = breakOuts.join("");
  const module = await generate({
    "main.xsd": xsd(
      simple(`<xs:restriction base="xs:string">${values.join("")}</xs:restriction>`) +
        element("r", "T"),
      target(escape(namespace)),
    ),
  });
  const exported = exportsOf(module);
  expect(Object.keys(exported)).toEqual(["schema"]);
  expect(exported.schema.types.T.values).toEqual(texts);
  expect(Object.values(exported.schema.namespaces)).toEqual([namespace]);
  expect(compile({ "a.ts": module })).toEqual({ status: 0, output: "" });
});
