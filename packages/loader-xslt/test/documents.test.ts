import { MemoryContainer, ResourceManager } from "@holdall/core";
import { TreeLoader, XmlDocument } from "@holdall/loader-tree";
import { Stylesheet, XsltLoader } from "@holdall/loader-xslt";
import { main, sheet, values } from "./stylesheets.js";

const TEXT = '<xsl:output method="text"/>';

test.each(["", '<xsl:strip-space elements="*"/>'])(
  "an element as input keeps its file, its bases and its DTD: %s",
  async (strip) => {
    const manager = new ResourceManager(
      new MemoryContainer({
        "main.xsl": sheet(TEXT + strip + main(values("document(*/@href)", "count(id('i'))"))),
        "in/a.xml": `<!DOCTYPE a [<!ATTLIST b n ID #IMPLIED>]><a href="d.xml"><s xml:base="sub/"><b n="i" href="d.xml"/></s></a>`,
        "d.xml": "<d>beside the stylesheet</d>",
        "in/d.xml": "<d>in</d>",
        "in/sub/d.xml": "<d>sub</d>",
      }),
      { loaders: [new XsltLoader(), new TreeLoader()] },
    );
    const stylesheet = await manager.getResource("main.xsl", Stylesheet);
    const { root } = await manager.getResource("in/a.xml", XmlDocument);
    expect((await stylesheet.transform(root)).text).toBe("in|1|");
    expect((await stylesheet.transform(root.firstChild.firstChild)).text).toBe("sub|1|");
  },
);
