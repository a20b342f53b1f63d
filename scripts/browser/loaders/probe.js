/* global DOMParser, Document, XMLSerializer */
// Uses every package that is meant for browsers. check-browser.js knows the right answers.
import * as holdall from "holdall";

async function probe() {
  const { DomDocument, XmlBag, XmlDocument, XmlObject } = holdall;
  const loaders = [
    new holdall.DomLoader(),
    new holdall.TreeLoader(),
    new holdall.ObjectLoader(),
    new holdall.BagLoader(),
  ];
  const overlay = new holdall.OverlayContainer([
    new holdall.MemoryContainer({ "other.dtd": "<!ELEMENT other EMPTY>" }),
    new holdall.HttpContainer("/", { headers: { "x-key": "secret" } }),
  ]);
  const manager = new holdall.ResourceManager(overlay, { loaders });
  manager.addResourceLoader(new holdall.TextLoader({ cache: { revalidate: true } }));

  const before = await manager.getText("news");
  await fetch("/publish");

  const dom = new DOMParser().parseFromString('<a xmlns="urn:a" n="1"><!--c-->t</a>', "text/xml");
  await manager.saveResource(
    "bag",
    XmlBag,
    new XmlBag().setItem("point", dom).setItem("x", 7).setItem("when", new Date("2026-01-01")),
  );
  const bag = await holdall.openBag(manager, "bag");

  const Valid = holdall.resourceType("Valid");
  manager.addResourceLoader(
    new holdall.TreeLoader({ type: Valid, validate: holdall.validateWith("other.dtd") }),
  );

  const sheet = (content) =>
    `<stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform">${content}</stylesheet>`;
  const source = "<!DOCTYPE a SYSTEM 'a.dtd'>\r\n<a  b='1'>&e;</a>";
  const zip = new holdall.ZipContainer(new Uint8Array(0), { writable: true });
  const site = new holdall.ResourceManager(zip, {
    loaders: [
      new holdall.XsltLoader(),
      new holdall.TreeLoader({ external: true, keepFormat: true }),
    ],
  });
  const files = {
    "main.xsl": sheet('<import href="lib.xsl"/><output method="text"/>'),
    "lib.xsl": sheet(
      `<template match="a"><value-of select="concat(., document('d.xml'))"/></template>`,
    ),
    "d.xml": "<d>!</d>",
    "a.dtd": '<!ENTITY e "Ahoy">',
    "a.xml": source,
  };
  for (const [name, text] of Object.entries(files))
    await site.saveResource(name, holdall.TextResource, text);
  const page = await site.getResource("a.xml");
  await site.saveResource("a.xml.gz", XmlDocument, page);

  return {
    stylesheetFromZip: (await (await site.getResource("main.xsl")).transform(page)).text,
    keptFormatThroughGzip: holdall.toXml(await site.getResource("a.xml.gz")) === source,
    recovered: new holdall.XPath("/a").string(
      holdall.parseXml("<a>&Zcaron;&notit; & <b>", { recover: true }),
    ),
    loaders: [
      (await manager.getResource("legacy.xml", DomDocument)).documentElement.textContent,
      holdall.select(await manager.getResource("legacy.xml", XmlDocument), "string(/a)")[0],
      (await manager.getResource("legacy.xml", XmlObject)).a,
    ],
    redirectWithHeaders: await manager.getText("moved"),
    revalidationPastTheBrowsersCache: [before, await manager.getText("news")],
    browsersOwnDom: new XMLSerializer().serializeToString(
      holdall.toDom(holdall.fromDom(dom), new Document()),
    ),
    bag: [bag.findItems(". > 5 or *").map(({ key }) => key), bag.getItem("when").toISOString()],
    validation: await manager
      .getResource("legacy.xml", Valid)
      .catch(({ cause }) => cause.problems[0].message),
  };
}

globalThis.results = probe();
