import { MemoryContainer, ResourceManager, resourceType } from "@holdall/core";
import {
  SchemaLoader,
  XmlSchema,
  XmlValidationError,
  validateBagItems,
  validateWith,
} from "@holdall/xml-validate";
import { BagLoader, DomLoader, ObjectLoader, TreeLoader, XmlBag } from "holdall";
import { execFileSync } from "node:child_process";
import { latin1 } from "#support/files";
import { GatedContainer } from "#support/gated-container";
import { failureOf } from "#support/promises";

const xsd = (content) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${content}</xs:schema>`;
const rng = (content) =>
  `<grammar xmlns="http://relaxng.org/ns/structure/1.0">${content}</grammar>`;
const NUMBER = '<xs:simpleType name="N"><xs:restriction base="xs:int"/></xs:simpleType>';
const LIST =
  '<xs:element name="list"><xs:complexType><xs:sequence><xs:element name="n" type="N" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element>';
const SCHEMAS = {
  "100% é/list.xsd": xsd(`<xs:include schemaLocation="../shared types/né.xsd"/>${LIST}`),
  "shared types/né.xsd": xsd(`<xs:include schemaLocation="../100%25 é/list.xsd"/>${NUMBER}`),
  "100% é/list.rng": rng('<include href="parts/start.rng"/>'),
  "100% é/parts/start.rng": rng(
    '<start><element name="list"><oneOrMore><element name="n"><text/></element></oneOrMore></element></start>',
  ),
  "100% é/list.dtd": '<!ENTITY % n SYSTEM "parts/n.mod">%n;<![INCLUDE[<!ELEMENT list ANY>]]>',
  "100% é/parts/n.mod": latin1(
    '<?xml version="1.0" encoding="windows-1252"?><!--\x80--><!ELEMENT n (#PCDATA)>',
  ),
};
const XSD = "100% é/list.xsd";

function setUp(files, schemaName, Loader = TreeLoader) {
  const container = new GatedContainer({ ...SCHEMAS, ...files });
  const Valid = resourceType("Valid");
  const manager = new ResourceManager(container, {
    loaders: [new Loader({ type: Valid, validate: validateWith(schemaName) })],
  });
  return { container, manager, get: (name) => manager.getResource(name, Valid) };
}

test.each(["xsd", "rng", "dtd"])(
  "a %s with includes accepts and refuses, with the line",
  async (extension) => {
    const { get } = setUp(
      {
        "d/good": "<list><n>1</n></list>",
        "d/bad": "<list>\n<n\n>1</n><!--\n-->\n<other/></list>",
      },
      `100% é/list.${extension}`,
    );
    expect((await get("d/good")).root.name).toBe("list");
    const error = await failureOf(get("d/bad"));
    expect(error).toMatchObject({
      code: "LOAD_FAILED",
      cause: expect.any(XmlValidationError),
      message: expect.stringMatching(/line 5: .*other/),
    });
  },
);

test.each([DomLoader, ObjectLoader])(
  "any XML loader takes it, and every problem is listed (%#)",
  async (Loader) => {
    const error = await failureOf(
      setUp({ bad: "<list>\n<n>x</n>\n<n>1</n>\n<n>y</n></list>" }, XSD, Loader).get("bad"),
    );
    expect(error.cause.problems.map(({ line }) => line)).toEqual([2, 4]);
  },
);

test("lines are exact past 65,535", async () => {
  const error = await failureOf(
    setUp({ bad: `<list>${"\n<n>1</n>".repeat(70_000)}\n<n/>\n\n<n>1</n></list>` }, XSD).get("bad"),
  );
  expect(error.cause.problems.map(({ line }) => line)).toEqual([70_002]);
});

test("what is validated is what the reader saw, slips and entities included", async () => {
  const document = latin1(
    '\n<?xml version="1.0" encoding="cp932"?><!DOCTYPE list [<!ENTITY one "<n>1</n>">]><list><!--\x95\x5c-->&one;</list>\0',
  );
  expect((await setUp({ document }, XSD).get("document")).root.getChildText("n")).toBe("1");
});

test("a schema is compiled once, and again when an include changes", async () => {
  const { container, manager, get } = setUp({ word: "<list><n>one</n></list>" }, XSD);
  await Promise.all([failureOf(get("word")), failureOf(get("word"))]);
  await failureOf(get("word"));
  expect(container.streams.filter(({ name }) => name === XSD)).toHaveLength(1);
  await container.write("shared types/né.xsd", xsd(NUMBER.replace("xs:int", "xs:string")));
  manager.invalidate("shared types/né.xsd");
  expect((await get("word")).root.deepText).toBe("one");
});

test.each([
  [
    "a.xsd",
    xsd('<xs:import namespace="u" schemaLocation="http://schemas.invalid/u.xsd"/>'),
    "ACCESS_DENIED",
    "put a copy in the container",
  ],
  [
    "a.xsd",
    xsd('<xs:include schemaLocation="../up.xsd"/>'),
    "ACCESS_DENIED",
    "above the container's root",
  ],
  [
    "a.dtd",
    `<!ENTITY % p SYSTEM "file://${process.cwd()}/package.json">%p;`,
    "ACCESS_DENIED",
    "put a copy in the container",
  ],
  [
    "a.xsd",
    xsd('<xs:import namespace="u" schemaLocation="gone.xsd"/>'),
    "LOAD_FAILED",
    "a dependency is missing",
  ],
  ["a.xsd", xsd('\n<xs:element name="a" type="Unknown"/>'), "LOAD_FAILED", "a.xsd:2:"],
  ["a.dtd", '<!ENTITY % p SYSTEM "file:///a b/c.dtd">%p;', "ACCESS_DENIED", "put a copy"],
  ["a.dtd", '<!ENTITY % p SYSTEM "gone away.dtd">%p;', "LOAD_FAILED", "a dependency is missing"],
  [
    "a.dtd",
    `<!ENTITY % d '<!ENTITY &#37; p SYSTEM "a b.dtd">'>%d;%p;`,
    "LOAD_FAILED",
    "Can't resolve URI: a b.dtd",
  ],
  ["a.dtd", "<!ELEMENT", "LOAD_FAILED", "does not compile"],
  ["a.xsd", "<notASchema/>", "LOAD_FAILED", "no XSD or RELAX NG schema"],
])("a schema that cannot be used says why (%#)", async (name, schema, code, message) => {
  const manager = new ResourceManager(new MemoryContainer({ [name]: schema }), {
    loaders: [new SchemaLoader()],
  });
  expect(await failureOf(manager.getResource(name, XmlSchema))).toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});

test("a bag's items are checked against their schemaLocation", async () => {
  const item = (key, location, content, type = "List") =>
    `\n<item key="${key}" type="${type}" schemaLocation="${location}">${content}</item>`;
  const good =
    item("beside", "own.xsd", "<list><n>1</n></list>") +
    item("from root", XSD, "\n<list><n>2</n></list>") +
    item("text", "own.xsd", " 3 ", "N");
  const bad =
    item("element", "own.xsd", "<list>\n<n>x</n></list>") + item("word", "own.xsd", "three", "N");
  const files = {
    ...SCHEMAS,
    "state/own.xsd": xsd(NUMBER + LIST),
    "state/good": `<bag>${good}<item key="free"><x/></item></bag>`,
    "state/bad": `<bag>${bad}</bag>`,
  };
  const manager = new ResourceManager(new MemoryContainer(files), {
    loaders: [new BagLoader({ validate: validateBagItems() })],
  });
  expect((await manager.getResource("state/good", XmlBag)).size).toBe(4);
  expect((await failureOf(manager.getResource("state/bad", XmlBag))).cause.problems).toEqual([
    { line: 3, message: expect.stringContaining('item "element"') },
    { line: 4, message: expect.stringContaining('item "word"') },
  ]);
});

test("schemas that are collected without being disposed do no harm", () => {
  const script = `
    import { MemoryContainer, ResourceManager, SchemaLoader } from "holdall";
    let problems = 0;
    for (let round = 0; round < 200; round++) {
      const manager = new ResourceManager(new MemoryContainer({ "a.dtd": "<!ELEMENT a EMPTY>" }), { loaders: [new SchemaLoader()] });
      problems += (await manager.getResource("a.dtd")).findProblems("<b/>").length;
      if (round % 20 === 0) await new Promise((resolve) => setTimeout(resolve, 1, gc()));
    }
    console.log(problems);`;
  expect(
    String(execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", script])),
  ).toBe("200\n");
});

test("a DTD's values may hold accents", async () => {
  const files = {
    "a.dtd": '<!ELEMENT a EMPTY><!ATTLIST a c (grün|rot) #IMPLIED f CDATA #FIXED "café">',
    document: '<a c="grün" f="café"/>',
  };
  expect((await setUp(files, "a.dtd").get("document")).root.getAttributeValue("c")).toBe("grün");
});

test("RELAX NG is refused a depth that would overflow its stack", async () => {
  const nested = (depth) => "<a>".repeat(depth) + "</a>".repeat(depth);
  const schema = rng(
    '<start><ref name="a"/></start><define name="a"><element name="a"><interleave><text/><optional><ref name="a"/></optional></interleave></element></define>',
  );
  const { get } = setUp({ "a.rng": schema, deep: nested(256), deeper: nested(257) }, "a.rng");
  expect([(await get("deep")).root.name, (await failureOf(get("deeper"))).code]).toEqual([
    "a",
    "LIMIT_EXCEEDED",
  ]);
});

test.each([
  ["Code", "\n<![CDATA[ a ]]>\n", true],
  ["Code", "<![CDATA[ abc ]]>", false],
  ["int", "7", true],
  ["old:int", "7", true],
  ["xs:int", "seven", false],
  ["Unknown", "7", false],
])("a bag's text of type %s, %j, is valid: %s", async (type, content, isValid) => {
  const files = {
    "s.xsd": xsd(
      '<xs:simpleType name="Code"><xs:restriction base="xs:string"><xs:length value="3"/></xs:restriction></xs:simpleType>',
    ),
    bag: `<bag xmlns:old="http://www.w3.org/2001/XMLSchema-datatypes"><item key="k" type="${type}" schemaLocation="s.xsd">${content}</item></bag>`,
  };
  const manager = new ResourceManager(new MemoryContainer(files), {
    loaders: [new BagLoader({ validate: validateBagItems() })],
  });
  expect(
    await manager.getResource("bag", XmlBag).then(
      () => true,
      ({ cause }) => !cause.problems,
    ),
  ).toBe(isValid);
});

test.each([
  ['SYSTEM "my part.dtd"', "my part.dtd"],
  ['SYSTEM "my%20part.dtd"', "my part.dtd"],
  ["SYSTEM 'část.dtd'", "část.dtd"],
  ['SYSTEM "parts\\100%.dtd"', "parts/100%.dtd"],
  ['PUBLIC "-//A//B" "my part.dtd"', "my part.dtd"],
])("a DTD's part that is named by %s counts", async (id, name) => {
  const files = {
    "a.dtd": `<!-- <!ENTITY x " --><?note <!-- ?><!ELEMENT a EMPTY><!ENTITY % p ${id}>%p;
      <!NOTATION gif SYSTEM "a viewer"><!ENTITY logo SYSTEM "my logo.gif" NDATA gif>`,
    [name]: "<!ATTLIST a n CDATA #REQUIRED>",
  };
  const manager = new ResourceManager(new MemoryContainer(files), {
    loaders: [new SchemaLoader()],
  });
  const schema = await manager.getResource("a.dtd", XmlSchema);
  expect(schema.findProblems('<a n="1"/>')).toEqual([]);
  expect(schema.findProblems("<a/>")).toHaveLength(1);
  await manager.close();
});
