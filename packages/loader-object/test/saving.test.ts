import { runs } from "#support/effort";
import { hostileText } from "#support/hostile-text";
import { canonical, xmllint } from "#support/xmllint";
import fc from "fast-check";
import { MemoryContainer, ObjectLoader, ResourceManager, XmlObject, parseXmlObject } from "holdall";
import { gunzipSync } from "node:zlib";
import { documents } from "./documents.js";

const save = async (value, options = {}) =>
  Buffer.from(await new ObjectLoader(options).save(value));

test("a value is saved with indentation, and with the declaration that it has", async () => {
  const value = {
    "?xml": { "@_version": "1.0" },
    "p:shop": {
      "@_xmlns:p": "u",
      item: [{ "@_n": "1", name: "Tea & <cake>" }, ""],
      none: undefined,
    },
  };
  expect(String(await save(value))).toBe(`<?xml version="1.0"?>
<p:shop xmlns:p="u">
  <item n="1">
    <name>Tea &amp; &lt;cake&gt;</name>
  </item>
  <item/>
</p:shop>
`);
});

test.each([
  {},
  { trimValues: false, attributeNamePrefix: "$", textNodeName: "_" },
  { alwaysCreateTextNode: true, ignoreDeclaration: true, isArray: (name) => name.endsWith("a") },
  { attributesGroupName: "$", attributeNamePrefix: "", commentPropName: "#comment" },
  { preserveOrder: true, commentPropName: "#comment", cdataPropName: "#cdata" },
])("what was loaded is saved so that it loads as the same value (%#)", async (options) => {
  await fc.assert(
    fc.asyncProperty(documents, async (xml) => {
      const value = parseXmlObject(xml, options);
      expect(JSON.stringify(parseXmlObject(await save(value, options), options))).toBe(
        JSON.stringify(value),
      );
    }),
    runs(150),
  );
});

test("any text stays text, with the white space at its ends", async () => {
  const texts = fc.sample(hostileText, 300);
  const saved = await save({ a: { b: texts } });
  expect(parseXmlObject(saved)).toEqual({ a: { b: texts } });
  expect(parseXmlObject(canonical(saved), { trimValues: false }).a.b).toEqual(texts);
});

test.each([
  [undefined, "UTF-16", "utf16le", "é€"],
  [undefined, "ISO-8859-1", "latin1", "é&#8364;"],
  [undefined, "Shift_JIS", "latin1", "&#233;&#8364;"],
  [undefined, "US-ASCII", "latin1", "&#233;&#8364;"],
  ["windows-1252", "UTF-8", "latin1", "&#233;&#8364;"],
])(
  "with `encoding` %s, a file that declares %s is true to that",
  async (encoding, label, as, text) => {
    const value = { "?xml": { "@_version": "1.0", "@_encoding": label }, a: "é€" };
    const saved = await save(value, { encoding });
    expect(saved.toString(as)).toContain(`<a>${text}</a>`);
    expect(xmllint(saved, "--c14n").stdout).toBe("<a>é€</a>");
  },
);

const cyclic = { b: {} };
cyclic.b.c = cyclic;

test.each([
  [{ a: { b: ["x", "\0"] } }, ["a", "b", 1], "U+0000"],
  [{ a: { "@_b": "\ud800" } }, ["a", "@_b"], "U+D800"],
  [{ a: { "b c": "x" } }, ["a", "b c"], "not a valid XML name"],
  [{ a: { '@_b="" c': "x" } }, ["a", '@_b="" c'], "not a valid XML name"],
  [{ a: { "p:b": "x" } }, ["a", "p:b"], "xmlns:p"],
  [{ a: "x", b: "y" }, ["b"], "second root"],
  [{}, [], "needs a root"],
  ["text", [], "not an object"],
  [{ a: { b: () => {} } }, ["a", "b"], "cannot hold a Function"],
  [{ a: { b: new Map() } }, ["a", "b"], "cannot hold a Map"],
  [{ a: { "@_b": {} } }, ["a", "@_b"], "cannot hold an object"],
  [{ a: cyclic }, ["a", "b", "c"], "holds itself"],
  [{ a: { b: 5 } }, ["a", "b"], '5 would load as "5"'],
  [{ a: { b: null } }, ["a", "b"], "null would load as"],
  [{ a: { b: ["x"] } }, ["a", "b"], 'an array of 1 would load as "x"'],
  [{ a: { "@_b": " x" } }, ["a", "@_b"], 'would load as "x"'],
  [{ "?xml": { "@_version": "one" }, a: "" }, ["?xml"], "version"],
])("what would not load as it is, is refused with its path (%#)", async (value, path, words) => {
  const manager = new ResourceManager(new MemoryContainer({ "a.xml": "<old/>" }), {
    loaders: [new ObjectLoader()],
  });
  await expect(manager.saveResource("a.xml", XmlObject, value)).rejects.toMatchObject({
    code: "SAVE_FAILED",
    cause: { problems: [{ path, message: expect.stringContaining(words) }] },
  });
  expect(await manager.getText("a.xml")).toBe("<old/>");
});

test("options that make a value say it decide what can be saved", async () => {
  const options = { parseTagValue: true, isArray: (name) => name === "b" };
  expect(String(await save({ a: { b: [5] } }, options))).toBe("<a>\n  <b>5</b>\n</a>\n");
  await expect(save({ a: "x" }, { attributeNamePrefix: "" })).rejects.toThrow(
    "attributeNamePrefix",
  );
});

test("a value is taken as it is when the save is asked for, and gzip follows the name", async () => {
  const manager = new ResourceManager(new MemoryContainer(), { loaders: [new ObjectLoader()] });
  const value = { a: "first" };
  const saving = manager.saveResource("a.xml.gz", XmlObject, value);
  value.a = "second";
  await saving;
  expect(String(gunzipSync(await manager.getBytes("a.xml.gz")))).toBe("<a>first</a>\n");
});

test("the deepest document that loads by default is saved too", async () => {
  const nested = (depth) => Array.from({ length: depth }).reduce((a) => ({ a }), "x");
  expect(String(await save(nested(2000), { trimValues: false }))).toHaveLength(7 * 2000 + 2);
  await expect(save(nested(100_000))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});
