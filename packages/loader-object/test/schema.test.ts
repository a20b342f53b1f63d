import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { scope } from "arktype";
import {
  MemoryContainer,
  ObjectLoader,
  ResourceManager,
  ShapeError,
  XmlObject,
  parseXmlObject,
} from "holdall";
import { spawnSync } from "node:child_process";
import * as v from "valibot";
import { z } from "zod";

const zodItem = z.object({
  "@_stock": z.number(),
  "@_new": z.boolean().optional(),
  zip: z.string(),
  size: z.union([z.number(), z.literal("any")]).optional(),
  get part() {
    return z.array(zodItem).optional();
  },
});
const valibotItem = v.object({
  "@_stock": v.number(),
  "@_new": v.optional(v.boolean()),
  zip: v.string(),
  size: v.optional(v.union([v.number(), v.literal("any")])),
  part: v.optional(v.array(v.lazy(() => valibotItem))),
});
const valibotShop = v.object({ shop: v.object({ item: v.array(valibotItem) }) });
const SHOPS = {
  Zod: z.object({ shop: z.object({ item: z.array(zodItem) }) }),
  Valibot: toStandardJsonSchema(valibotShop),
  ArkType: scope({
    item: {
      "@_stock": "number",
      "@_new?": "boolean",
      zip: "string",
      "size?": "number | 'any'",
      "part?": "item[]",
    },
    shop: { shop: { item: "item[]" } },
  }).export().shop,
};

const managerFor = (xml, options) =>
  new ResourceManager(new MemoryContainer({ "a.xml": xml }), {
    loaders: [new ObjectLoader(options)],
  });
const read = (xml, a, options) => parseXmlObject(xml, { schema: z.object({ a }), ...options }).a;

function problemsOf(run) {
  try {
    return run();
  } catch (error) {
    expect(error).toBeInstanceOf(ShapeError);
    return error.problems;
  }
}

describe.each(Object.entries(SHOPS))("with %s", (_, schema) => {
  const xml = `<?xml version="1.0"?><shop><item stock=" 1e2" new="1"><zip kind="us">00501</zip>
    <size>any</size><part stock="0"><zip/><size>4</size></part></item></shop>`;
  const part = [{ "@_stock": 0, zip: "", size: 4 }];
  const value = {
    shop: { item: [{ "@_stock": 100, "@_new": true, zip: "00501", size: "any", part }] },
  };

  test("the schema decides arrays, numbers and booleans, at any depth", () => {
    expect(parseXmlObject(xml, { schema })).toEqual(value);
    expect(parseXmlObject("<shop/>", { schema })).toEqual({ shop: { item: [] } });
  });

  test("each problem has its path and line", async () => {
    const bad =
      '<shop>\n<item stock="1"><zip/></item>\n<item stock="0x10">\n<zip/>\n<part stock="2"/></item></shop>';
    await expect(managerFor(bad, { schema }).getResource("a.xml")).rejects.toMatchObject({
      code: "LOAD_FAILED",
      message: expect.stringContaining('line 3, shop.item[1].@_stock: "0x10" is not a number'),
      cause: {
        problems: [
          { line: 3, path: ["shop", "item", 1, "@_stock"] },
          { line: 5, path: ["shop", "item", 1, "part", 0, "zip"] },
        ],
      },
    });
  });

  test("a value is saved so that it loads the same, and a wrong one is not saved", async () => {
    const manager = managerFor("<shop/>", { schema });
    await manager.saveResource("a.xml", XmlObject, value);
    const wrong = { shop: { item: [{ "@_stock": "1", zip: "" }] } };
    await expect(manager.saveResource("a.xml", XmlObject, wrong)).rejects.toMatchObject({
      cause: { problems: [{ path: ["shop", "item", 0, "@_stock"] }] },
    });
    expect(await manager.getResource("a.xml")).toEqual(value);
  });
});

test("a schema without JSON Schema is given what the options make", () => {
  const xml = '<shop>\n<item stock="1"><zip>a</zip></item></shop>';
  expect(problemsOf(() => parseXmlObject(xml, { schema: valibotShop }))).toMatchObject([
    { line: 2, path: ["shop", "item"] },
  ]);
  const options = { parseAttributeValue: true, isArray: (name) => name === "item" };
  expect(parseXmlObject(xml, { schema: valibotShop, ...options }).shop.item).toHaveLength(1);
});

const NIL = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true"';
const byKey = (key) =>
  z.discriminatedUnion(key, [
    z.object({ [key]: z.literal("n"), v: z.array(z.number()) }),
    z.object({ [key]: z.literal("s"), v: z.string() }),
  ]);

test.each([
  ["<a>x</a>", z.object({ "#text": z.string() }), { "#text": "x" }],
  ['<a u="m"/>', z.object({ "#text": z.string(), "@_u": z.string() }), { "#text": "", "@_u": "m" }],
  ["<a>5<!-- -->0</a>", z.object({ "#text": z.number() }), { "#text": 50 }],
  ["<a/>", z.object({ b: z.array(z.string()).optional() }), {}],
  ["<a/>", z.object({ b: z.array(z.string()).default(["x"]) }), { b: ["x"] }],
  ['<a b="1 2"/>', z.object({ "@_b": z.array(z.number()) }), { "@_b": [1, 2] }],
  ["<a>007</a>", z.union([z.number(), z.string()]), "007"],
  ["<a>true</a>", z.union([z.number(), z.boolean()]), true],
  ["<a>7</a>", z.union([z.number(), z.object({ b: z.number() })]), 7],
  ["<a><b>7</b></a>", z.union([z.number(), z.object({ b: z.number() })]), { b: 7 }],
  ["<a><b>7</b></a>", z.object({ b: z.union([z.number(), z.array(z.number())]) }), { b: 7 }],
  ['<a k="n"><v>1</v></a>', byKey("@_k"), { "@_k": "n", v: [1] }],
  ['<a k="s"><v>1</v></a>', byKey("@_k"), { "@_k": "s", v: "1" }],
  ["<a><k>n</k><v>1</v></a>", byKey("k"), { k: "n", v: [1] }],
  ['<a xmlns="u"><x>1</x><y>2</y></a>', z.record(z.string(), z.number()), { x: 1, y: 2 }],
  ['<a xmlns="u"><?pi?><x>1</x></a>', z.strictObject({ x: z.number() }), { x: 1 }],
  [
    "<a><x>1</x><y>0</y></a>",
    z.object({ x: z.number() }).and(z.record(z.literal("y"), z.boolean())),
    { x: 1, y: false },
  ],
  ["<a><toString>1</toString></a>", z.object({ toString: z.number() }), { toString: 1 }],
  [`<a ${NIL}/>`, z.number().nullable(), null],
  ["<a>2026-03-01T00:00:00.000Z</a>", z.coerce.date(), new Date("2026-03-01")],
  ["<a>9007199254740993</a>", z.coerce.bigint(), 9007199254740993n],
  ["<a>5</a>", z.string().transform(Number), 5],
  ["<a> x <![CDATA[y]]> z<?pi?> <![CDATA[ ]]>\n</a>", z.string(), "x y z  "],
  ["<a>\n<![CDATA[x]]>\n</a>", z.string(), "x"],
  ["<a>100000000000000000000</a>", z.number(), 1e20],
  ['<a u="m">x</a>', z.union([z.string(), z.object({ b: z.number().optional() })]), "x"],
  ["<a><n>01</n><s>02</s></a>", z.looseRecord(z.string().regex(/^n/), z.int()), { n: 1, s: "02" }],
  [
    '<a k="x" j="1"><v>1</v></a>',
    z.union([
      z.object({ "@_k": z.literal("x"), "@_j": z.literal(false), v: z.string() }),
      z.object({ "@_k": z.literal("x"), "@_j": z.literal(true), v: z.array(z.number()) }),
      z.object({ "@_k": z.literal("y"), "@_j": z.literal(true) }),
    ]),
    { "@_k": "x", "@_j": true, v: [1] },
  ],
])("%s is read and saved by its schema (%#)", async (xml, a, expected) => {
  expect(read(xml, a)).toEqual(expected);
  const saved = await new ObjectLoader({ schema: z.object({ a }) }).save({ a: expected });
  expect(read(saved, a)).toEqual(expected);
});

test.each([
  ["<a/>", z.coerce.number(), ["a"], '"" is not a number'],
  ["<a>1,5</a>", z.number(), ["a"], '"1,5" is not a number'],
  ["<a>True</a>", z.boolean(), ["a"], "true, false, 1 or 0"],
  ["<a>9007199254740993</a>", z.int(), ["a"], "make it a string"],
  ["<a>9007199254740993</a>", z.number(), ["a"], "make it a string"],
  ["<a>1 <?pi?> 2</a>", z.number(), ["a"], "is not a number"],
  ["<a>x<b/></a>", z.string(), ["a"], "expected string"],
  ["<a><b>1</b><b>2</b></a>", z.object({ b: z.number() }), ["a", "b"], "received array"],
  [`<a ${NIL}>1</a>`, z.number().nullable(), ["a"], "yet has content"],
])("%s is a problem", (xml, a, path, words) => {
  expect(problemsOf(() => read(xml, a))).toEqual([
    { line: 1, path, message: expect.stringContaining(words) },
  ]);
});

test("the common options apply, but not to what the schema decides", () => {
  const a = z.object({ _n: z.number(), $: z.string(), b: z.string() });
  const options = { attributeNamePrefix: "_", textNodeName: "$", removeNSPrefix: true };
  expect(
    read('<p:a xmlns:p="u" n="1">01<p:b>02</p:b></p:a>', a, { ...options, parseTagValue: true }),
  ).toEqual({ _n: 1, $: "01", b: "02" });
  expect(() => read("<a/>", a, { preserveOrder: true })).toThrow(
    "`preserveOrder` cannot be combined",
  );
  expect(() => new ObjectLoader({ schema: {} })).toThrow("must be a Standard Schema");
});

test("without trimming, indentation is no key for a strict object or a record", () => {
  for (const a of [z.strictObject({ x: z.int() }), z.record(z.string(), z.int())])
    expect(read("<a>\n  <x>1</x>\n</a>", a, { trimValues: false })).toEqual({ x: 1 });
});

test("a key that the schema would drop is not saved in silence", async () => {
  const loader = new ObjectLoader({ schema: z.object({ a: z.object({}) }) });
  await expect(loader.save({ a: { b: "x" } })).rejects.toThrow('a.b: "x" would be lost');
});

test("an asynchronous schema works in a loader, and is refused without one", async () => {
  const schema = z.object({ a: z.number().refine(async (number) => number > 1) });
  expect(await managerFor("<a>2</a>", { schema }).getResource("a.xml")).toEqual({ a: 2 });
  await expect(managerFor("\n<a>1</a>", { schema }).getResource("a.xml")).rejects.toThrow(
    "line 2, a:",
  );
  await expect(new ObjectLoader({ schema }).save({ a: 1 })).rejects.toThrow(ShapeError);
  expect(() => parseXmlObject("<a>1</a>", { schema })).toThrow("asynchronous");
});

test("the schema sees a document whole, after its includes", async () => {
  const manager = new ResourceManager(
    new MemoryContainer({
      "a.xml": '<a><include xmlns="http://www.w3.org/2001/XInclude" href="b.xml"/></a>',
      "b.xml": "<b>1</b>",
    }),
    {
      loaders: [
        new ObjectLoader({ xinclude: true, schema: z.object({ a: z.object({ b: z.int() }) }) }),
      ],
    },
  );
  expect(await manager.getResource("a.xml")).toEqual({ a: { b: 1 } });
});

test("values have the schema's type, and a schema that disagrees with a type does not compile", () => {
  const { stdout, status } = spawnSync(
    process.execPath,
    ["node_modules/typescript/bin/tsc", "-p", "packages/loader-object/test/types"],
    { encoding: "utf8" },
  );
  expect([stdout, status]).toEqual(["", 0]);
}, 180_000);
