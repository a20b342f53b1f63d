import { MemoryContainer, ResourceManager } from "@holdall/core";
import { ObjectLoader, XmlObject, parseXmlObject } from "@holdall/loader-object";
import { XmlError } from "@holdall/xml";
import { XMLParser } from "fast-xml-parser";

test("by default attributes are kept and values stay strings", async () => {
  const manager = new ResourceManager(
    new MemoryContainer({ "a.xml": '<a n="007"><zip>00501</zip><zip>true</zip></a>' }),
    { loaders: [new ObjectLoader()] },
  );
  expect(await manager.getResource("a.xml", XmlObject)).toEqual({
    a: { "@_n": "007", zip: ["00501", "true"] },
  });
});

test.each([
  {},
  { preserveOrder: true, commentPropName: "#comment", cdataPropName: "#cdata" },
  {
    attributeNamePrefix: "",
    attributesGroupName: "$",
    textNodeName: "_",
    alwaysCreateTextNode: true,
  },
  { isArray: (_, path) => path === "shop.p:note", trimValues: false },
  { removeNSPrefix: true, parseTagValue: true, parseAttributeValue: true, ignoreDeclaration: true },
  {
    ignoreAttributes: ["id"],
    transformTagName: (name) => name.toUpperCase(),
    tagValueProcessor: (_, value, path) => `${path}:${value}`,
  },
  {
    stopNodes: ["shop.raw"],
    ignoreAttributes: true,
    processEntities: true,
    allowBooleanAttributes: true,
  },
])("the shapes are fast-xml-parser's, with its options (%#)", (options) => {
  const xml = `<?xml version="1.0" encoding="UTF-8"?><?style href="a.css"?><shop xmlns:p="u"> <!-- c -->
    <item id="1" n="2">Tea &amp; <b>cake</b> 5</item><item/><p:note><![CDATA[ <x> ]]></p:note><raw><i>1 &lt; 2</i></raw><n>12</n></shop>`;
  expect(parseXmlObject(xml, options)).toEqual(
    new XMLParser({ ignoreAttributes: false, parseTagValue: false, ...options }).parse(xml),
  );
});

test("entities and defaults apply, and each reference is decoded exactly once", () => {
  const xml =
    '<!DOCTYPE a SYSTEM "x" [<!ENTITY e "<b>&#233;</b>"><!ATTLIST a d CDATA "&amp;lt;">]><a>&e;<c>&amp;#233;&#38;amp;&x;</c><d>&#160;1&#13;</d><e><![CDATA[&amp;]]></e></a>';
  expect(parseXmlObject(xml)).toEqual({
    a: { "@_d": "&lt;", b: "é", c: "&#233;&amp;&x;", d: "\xa01\r", e: "&amp;" },
  });
});

test("it refuses what the reader refuses, and accepts a lone quote in an instruction", () => {
  expect(() => parseXmlObject("<a><b>cut")).toThrow(XmlError);
  expect(parseXmlObject("<a><?note don't?><b>it's</b></a>", { ignorePiTags: true })).toEqual({
    a: { b: "it's" },
  });
});

test("constructor and __proto__ are ordinary names", () => {
  const seen = [];
  const xml =
    '<a prototype="p"><constructor>c</constructor><__proto__><polluted>1</polluted></__proto__></a>';
  const { a } = parseXmlObject(xml, {
    attributeNamePrefix: "",
    isArray: (name) => void seen.push(name),
  });
  expect(JSON.stringify(a)).toBe(
    '{"constructor":"c","__proto__":{"polluted":"1"},"prototype":"p"}',
  );
  expect([a.polluted, {}.polluted, seen.includes("constructor")]).toEqual([
    undefined,
    undefined,
    true,
  ]);
  expect(
    JSON.stringify(
      parseXmlObject("<Prototype/>", { transformTagName: (name) => name.toLowerCase() }),
    ),
  ).toBe('{"prototype":""}');
});

test("an option that cannot be honoured is refused, not ignored", () => {
  expect(() => new ObjectLoader({ unpairedTags: ["br"] })).toThrow("unpairedTags");
  expect(() => new ObjectLoader({ processEntities: false })).toThrow("processEntities");
});

test("nothing overflows the stack at the depth limit", () => {
  let level = parseXmlObject(`${"<constructor>".repeat(2000)}x${"</constructor>".repeat(2000)}`);
  for (let depth = 0; depth < 2000; depth++) level = level.constructor;
  expect(level).toBe("x");
});

test("constructor is an ordinary name in an instruction too", () => {
  expect(
    JSON.stringify(
      parseXmlObject('<?x constructor="prototype"?><a/>', { attributeNamePrefix: "" }),
    ),
  ).toBe('{"?x":{"constructor":"prototype"},"a":""}');
});
