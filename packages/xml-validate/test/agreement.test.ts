import { MemoryContainer, ResourceManager } from "@holdall/core";
import {
  SchemaLoader,
  XmlSchema,
  validateBagItems,
  validateWith,
  validateWithDoctype,
} from "@holdall/xml-validate";
import { BagLoader, TreeLoader } from "holdall";
import { setTimeout } from "node:timers/promises";
import { temporaryFile } from "#support/files";
import { failureOf } from "#support/promises";
import { xmllint } from "#support/xmllint";

const xsd = (content, attributes = "") =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${content}</xs:schema>`;
const typed = (type) => `<xs:element name="a" type="${type}"/>`;

describe.each([[{ ttlMs: 1 }], [{ revalidate: true }]])("under the policy %j", (cache) => {
  const BAG = '<bag><item key="k" schemaLocation="s.xsd" type="T">x</item></bag>';
  const named = (base) =>
    xsd(`<xs:simpleType name="T"><xs:restriction base="${base}"/></xs:simpleType>`);
  test.each([
    ["s.dtd", TreeLoader, validateWithDoctype(), "<!ELEMENT a ANY>", "<!ELEMENT a EMPTY>"],
    ["s.xsd", TreeLoader, validateWith("s.xsd"), xsd(typed("xs:string")), xsd(typed("xs:int"))],
    ["s.xsd", BagLoader, validateBagItems(), named("xs:string"), named("xs:int")],
  ])("a changed %s is read again: %#", async (name, Loader, validate, before, after) => {
    const text = Loader === BagLoader ? BAG : '<!DOCTYPE a SYSTEM "s.dtd"><a>x</a>';
    const container = new MemoryContainer({ "1.xml": text, "2.xml": text, [name]: before });
    const loader = new Loader({ cache, validate });
    const manager = new ResourceManager(container, { loaders: [loader] });
    await manager.getResource("1.xml", loader.type);
    await container.write(name, after);
    await setTimeout(5);
    for (const document of ["2.xml", "1.xml"])
      expect(
        (await failureOf(manager.getResource(document, loader.type))).cause.problems,
      ).toHaveLength(1);
  });
});

describe("a schema judges as xmllint does", () => {
  const NAMESPACES = ["urn:größe", "a b", "http://a/%zz|{", "C:\\names", "http://a/?b&amp;c"];
  const rng = (uri) =>
    `<element xmlns="http://relaxng.org/ns/structure/1.0" name="a" ns="${uri}"><data type="int" datatypeLibrary="http://www.w3.org/2001/XMLSchema-datatypes"/></element>`;
  const withAttribute = (type) =>
    xsd(
      `<xs:element name="a"><xs:complexType><xs:attribute name="e" type="${type}"/></xs:complexType></xs:element>`,
    );
  const DOCTYPE = `<!DOCTYPE a [<!NOTATION n SYSTEM "n">\n<!ENTITY bild SYSTEM "é #.png" NDATA n><!ENTITY ü SYSTEM "u" NDATA n><!ENTITY t "text">]>\n`;

  test.each([
    ...NAMESPACES.slice(0, 2)
      .concat(NAMESPACES[4])
      .map((uri) => [
        "s.xsd",
        xsd(typed("xs:int"), `xmlns="${uri}" targetNamespace="${uri}"`),
        `<a xmlns="${uri}">1</a>`,
        `\n\n<a xmlns="${uri}">x</a>`,
      ]),
    ...NAMESPACES.flatMap((uri) => [
      ["s.rng", rng(uri), `<a xmlns="${uri}">1</a>`, `\n\n<a xmlns="${uri}">x</a>`],
      ["s.xsd", xsd(typed("xs:int")), `<a xmlns:p="${uri}">1</a>`, `\n\n<a xmlns:p="${uri}">x</a>`],
    ]),
    ["s.xsd", withAttribute("xs:ENTITY"), `${DOCTYPE}<a e="bild"/>`, `${DOCTYPE}<a e="t"/>`],
    [
      "s.xsd",
      withAttribute("xs:ENTITIES"),
      `${DOCTYPE}<a e="bild ü"/>`,
      `${DOCTYPE}<a e="ü none"/>`,
    ],
  ])("%s, %#", async (name, text, valid, invalid) => {
    const manager = new ResourceManager(new MemoryContainer({ [name]: text }), {
      loaders: [new SchemaLoader()],
    });
    const schema = await manager.getResource(name, XmlSchema);
    const flags = [
      "--noent",
      name === "s.xsd" ? "--schema" : "--relaxng",
      temporaryFile(name, text),
    ];
    expect([valid, invalid].map((document) => xmllint(document, ...flags).status === 0)).toEqual([
      true,
      false,
    ]);
    expect(schema.findProblems(valid)).toEqual([]);
    expect(schema.findProblems(invalid)[0]).toEqual({
      line: 3,
      message: expect.not.stringContaining("URI"),
    });
  });

  test("a bag's items may name the unparsed entities of its DOCTYPE", async () => {
    const load = (name) =>
      new ResourceManager(
        new MemoryContainer({
          "s.xsd": withAttribute("xs:ENTITY"),
          "b.xml": `${DOCTYPE}<bag><item key="k" schemaLocation="s.xsd"><a e="${name}"/></item></bag>`,
        }),
        { loaders: [new BagLoader({ extensions: [".xml"], validate: validateBagItems() })] },
      ).getResource("b.xml");
    await load("bild");
    expect((await failureOf(load("t"))).cause.problems).toMatchObject([{ line: 3 }]);
  });
});
