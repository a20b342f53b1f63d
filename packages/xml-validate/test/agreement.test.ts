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
