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

  return {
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
