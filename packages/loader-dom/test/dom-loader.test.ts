import { MemoryContainer, ResourceManager, resourceType } from "@holdall/core";
import { DomDocument, DomLoader, parseDom } from "@holdall/loader-dom";
import { XmlError } from "@holdall/xml";
import { DOMParser, Document, XMLSerializer } from "@xmldom/xmldom";
import { latin1 } from "#support/files";
import { failureOf } from "#support/promises";

const serialize = (node) => new XMLSerializer().serializeToString(node);
const managerOf = (content, options) =>
  new ResourceManager(new MemoryContainer({ "a.xml": content }), {
    loaders: [new DomLoader(options)],
  });
const saved = (document, options) =>
  new TextDecoder().decode(new DomLoader(options).save(document));

test("it builds what xmldom's own parser builds", () => {
  const xml =
    '<!DOCTYPE a PUBLIC "-//x" "a.dtd"><!--c--><a xmlns="d" xmlns:p="u" p:b="1"><p:c>t<![CDATA[<]]></p:c><?p d?></a>';
  const [ours, theirs] = [parseDom(xml), new DOMParser().parseFromString(xml, "text/xml")];
  expect([serialize(ours), ours.doctype.publicId]).toEqual([
    serialize(theirs),
    theirs.doctype.publicId,
  ]);
  expect([
    ours instanceof DomDocument,
    ours.documentElement.getAttributeNS("u", "b"),
    ours.documentElement.firstChild.lookupNamespaceURI("p"),
  ]).toEqual([true, "1", "u"]);
});

test("it reads what xmldom does not: a byte-order mark, entities and defaults", () => {
  const root = parseDom(
    '\ufeff<!DOCTYPE a [<!ENTITY e "é"><!ATTLIST a n CDATA "1">]><a>&e;</a>',
  ).documentElement;
  expect([root.textContent, root.getAttribute("n")]).toEqual(["é", "1"]);
});

test("an unresolved entity is a node, shows in the text, and is saved", () => {
  const document = parseDom('<!DOCTYPE a SYSTEM "a.dtd"><a>1&x;2</a>');
  expect([
    document.documentElement.childNodes[1].nodeType,
    document.documentElement.textContent,
  ]).toEqual([5, "1&x;2"]);
  expect(saved(document)).toContain('<!DOCTYPE a SYSTEM "a.dtd"><a>1&x;2</a>');
});

test("a document is each caller's own, unless caching is asked for", async () => {
  for (const cache of [undefined, true]) {
    const manager = managerOf("<a/>", { cache });
    expect(
      (await manager.getResource("a.xml")) === (await manager.getResource("a.xml", DomDocument)),
    ).toBe(cache === true);
  }
});

test("a syntax error is the cause of LOAD_FAILED, and a limit keeps its code", async () => {
  const error = await failureOf(managerOf("<a>\n&</a>").getResource("a.xml", DomDocument));
  expect(error).toMatchObject({
    code: "LOAD_FAILED",
    cause: expect.any(XmlError),
    message: expect.stringContaining("(line 2, column 1)"),
  });
  expect(
    (await failureOf(managerOf("<a><b/></a>", { limits: { maxNodes: 1 } }).getResource("a.xml")))
      .code,
  ).toBe("LIMIT_EXCEEDED");
});

test("a loader under another type keeps its own options, and saves what it can read back", async () => {
  const Legacy = resourceType("Legacy");
  const manager = managerOf(latin1("<a>\x80</a>")).addResourceLoader(
    new DomLoader({ type: Legacy, encoding: "cp1252" }),
  );
  await failureOf(manager.getResource("a.xml"));
  await manager.saveResource("a.xml", Legacy, await manager.getResource("a.xml", Legacy));
  expect((await manager.getResource("a.xml", Legacy)).documentElement.textContent).toBe("€");
});

test("saving copes with what the DOM's methods and xmldom's parser leave behind", () => {
  const document = new DOMParser().parseFromString(
    '<?xml version="1.0" encoding="latin1"?>\n<a/>',
    "text/xml",
  );
  document.documentElement.setAttribute("xmlns:p", "u");
  document.documentElement.setAttribute("xml:lang", "en\n");
  document.documentElement.appendChild(document.createElement("p:b")).setAttributeNS("v", "c", "");
  expect(saved(document)).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<a xmlns:p="u" xml:lang="en&#10;"><p:b xmlns:ns1="v" ns1:c=""/></a>',
  );
});

test("nothing overflows the stack at the depth limit", () => {
  const document = parseDom(`${"<a>".repeat(2000)}x${"</a>".repeat(2000)}`);
  expect(parseDom(saved(document.cloneNode(true))).documentElement.textContent).toBe("x");
});

test("an element may be named xmlns, and an xmlns attribute alone is refused with advice", () => {
  const document = parseDom("<xmlns/>");
  expect(saved(document)).toContain("<xmlns/>");
  document.documentElement.setAttribute("xmlns", "u");
  expect(() => saved(document)).toThrow("createElementNS");
});

test("xmldom's own Document class serves as the type too", async () => {
  const manager = new ResourceManager(new MemoryContainer({ "a.xml": "<a/>" }), {
    loaders: [new DomLoader({ cache: true })],
  });
  const document = await manager.getResource("a.xml", Document);
  expect([document instanceof DomDocument, {} instanceof DomDocument]).toEqual([true, false]);
  expect(await manager.getResource("a.xml", DomDocument)).toBe(document);
  expect(manager.peekResource("a.xml", Document)).toBe(document);
  expect(DomDocument.prototype).toBe(Document.prototype);
});
