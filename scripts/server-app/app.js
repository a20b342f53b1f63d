// Touches every part of Holdall that loads late. ../check-bundlers.js knows the right answers.
import {
  DirectoryContainer,
  JsonLoader,
  MemoryContainer,
  ObjectLoader,
  ResourceError,
  ResourceManager,
  S3Container,
  TreeLoader,
  XPath,
  XmlBag,
  XmlDocument,
  XsltLoader,
  ZipContainer,
  packZip,
  parseDom,
  parseXml,
  parseXmlObject,
  select,
  toXml,
  validateWith,
  validateWithDoctype,
} from "holdall";
import { probe } from "./probe.js";

const FILES = {
  "a.xml": '<!DOCTYPE a SYSTEM "a.dtd">\n<a  n="x">&e;</a>',
  "a.dtd": '<!ELEMENT a (#PCDATA)><!ATTLIST a n CDATA #IMPLIED><!ENTITY e "Ahoy">',
  "a.xsd": `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="string"/></schema>`,
  "a.xsl": `<stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform">
    <output method="text"/><template match="a"><value-of select="concat(., '!')"/></template></stylesheet>`,
};

async function probeXml() {
  const load = (options) =>
    new ResourceManager(new MemoryContainer(FILES), {
      loaders: [new TreeLoader({ external: true, ...options })],
    }).getResource("a.xml", XmlDocument);
  const page = await load({ keepFormat: true, validate: validateWithDoctype() });
  const site = new ResourceManager(new MemoryContainer(FILES), { loaders: [new XsltLoader()] });
  return {
    glob: await site.listResources("*.x{sd,sl}"),
    cached: (await site.getText("a.dtd")).length === FILES["a.dtd"].length && site.stats.entries,
    keptFormat: toXml(page) === FILES["a.xml"],
    select: select(page, "upper-case(/a)"),
    xpath: new XPath("/a/@n").string(page),
    xslt: (await (await site.getResource("a.xsl")).transform(page)).text,
    dom: parseDom("<a>1</a>").documentElement.textContent,
    objects: [parseXmlObject("<a>1</a>"), parseXmlObject("<a>1</a>", { preserveOrder: true })],
    recovered: parseXml("<a>&Zcaron; & <b>", { recover: true }).root.text,
    codePage: parseXml(Uint8Array.of(60, 97, 62, 0x95, 0x5c, 60, 47, 97, 62), {
      encoding: "shift_jis",
    }).root.text,
    bag: [...new XmlBag().setItem("a", Uint8Array.of(1, 2)).getItem("a")],
    validation: await load({ validate: validateWith("a.xsd") }).catch(
      (error) => error instanceof ResourceError && error.cause.problems[0].line,
    ),
  };
}

/** A Standard Schema that says `n` is an array of numbers. */
const STANDARD = {
  "~standard": {
    version: 1,
    vendor: "probe",
    validate: (value) => ({ value }),
    jsonSchema: {
      input: () => ({ properties: { n: { type: "array", items: { type: "number" } } } }),
    },
  },
};
/** What `holdall types` writes for one element of the type xs:boolean. */
const GENERATED = {
  shapeVersion: 1,
  namespaces: {},
  document: { group: "choice", of: [{ element: "n", type: "xs:boolean" }] },
  types: {},
};

async function probeSchemas() {
  const manager = new ResourceManager(new MemoryContainer({ "a.json": "[1, /* two */ 2,]" }), {
    loaders: [new JsonLoader({ schema: STANDARD, allowComments: true })],
  });
  const saved = await new ObjectLoader({ schema: GENERATED }).save({ n: true });
  return {
    typed: [STANDARD, GENERATED].map((schema) => parseXmlObject("<n>1</n>", { schema })),
    savedObject: parseXml(saved).root.text,
    commentedJson: await manager.getJson("a.json"),
  };
}

async function probeStorage(url) {
  const folder = new ResourceManager(new DirectoryContainer("written"));
  await packZip(new MemoryContainer(FILES), "written/all.zip");
  await folder.watch();
  const zip = new ResourceManager(new ZipContainer("written/all.zip"));
  const credentials = { accessKeyId: "id", secretAccessKey: "secret" };
  const bucket = new S3Container("s3://bucket", { endpoint: url, credentials });
  const results = {
    packed: [await folder.listResources(), (await zip.listResources()).length],
    bucket: await new ResourceManager(bucket).getText("a.txt"),
  };
  await Promise.all([folder.close(), zip.close()]);
  return results;
}

async function main(url) {
  const results = {
    ...(await probe(url)),
    ...(await probeXml()),
    ...(await probeSchemas()),
    ...(await probeStorage(url)),
  };
  console.log(JSON.stringify(results));
}

main(process.env.SITE);
