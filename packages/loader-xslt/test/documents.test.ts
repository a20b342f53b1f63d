import { MemoryContainer, ResourceManager } from "@holdall/core";
import { TreeLoader, XmlDocument } from "@holdall/loader-tree";
import { Stylesheet, XsltLoader } from "@holdall/loader-xslt";
import { setImmediate as nextTurn } from "node:timers/promises";
import { main, open, sheet, values } from "./stylesheets.js";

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

describe("document() for each of many nodes", () => {
  const COUNT = 300;
  const numbers = Array.from({ length: COUNT }, (_, index) => index);
  const FILES = Object.fromEntries(
    numbers.map((n) => [`${n}.xml`, `<d next="${n}.xml">${COUNT - n}</d>`]),
  );
  const INPUT = `<a>${numbers.map((n) => `<i n="${n}" href="${n}.xml"/>`).join("")}</a>`;

  /** Each time that the transform has to wait is a round, after which an instruction begins again. */
  async function run(content, files = {}) {
    const { container, manager, transform } = open({
      "main.xsl": sheet(TEXT + content),
      ...FILES,
      ...files,
    });
    await manager.getResource("main.xsl");
    const [messages, openFile] = [[], container.open.bind(container)];
    let [rounds, waiting, opened] = [0, 0, 0];
    container.open = async (...args) => {
      rounds += Number(waiting++ === 0);
      opened++;
      await nextTurn();
      return openFile(...args).finally(() => waiting--);
    };
    const { text } = await transform(INPUT, { onMessage: (message) => messages.push(message) });
    return { text, rounds, opened, messages };
  }

  const sorted = '<xsl:sort select="document(@href)" data-type="number"/>';
  test.each([
    [
      main(
        `<xsl:for-each select="//i">${sorted}<xsl:if test="position() = 1">${values("@n")}</xsl:if></xsl:for-each>`,
      ),
      "299|",
    ],
    [main(values("count(//i[document(@href) > 100])")), "200|"],
    [main(values("//i[not(document(@href) > 1)][1]/@n")), "299|"],
    [
      main(
        values(
          "/a/i[document(document(@href)/d/@next) + 0]/@n",
          "count(/a/i[document(@href)][last()]/preceding::i)",
        ),
      ),
      "|299|",
    ],
    [
      `<xsl:key name="k" match="i" use="document(@href)"/>${main(values("key('k', 1)/@n"))}`,
      "299|",
    ],
    [
      `<xsl:key name="k" match="i[document(@href) > 1]" use="1"/>${main(values("count(key('k', 1))"))}`,
      "299|",
    ],
    [`<xsl:template match="i[document(@href) > 1][last()]">${values("@n")}</xsl:template>`, "298|"],
    [
      main(
        '<xsl:for-each select="//i[last()]"><xsl:number count="i[document(@href) &lt; 11]"/></xsl:for-each>',
      ),
      "10",
    ],
  ])("does not begin again for each: %s", async (content, expected) => {
    const { text, rounds } = await run(content);
    expect(text).toBe(expected);
    expect(rounds).toBeLessThan(COUNT / 5);
  });

  test("reads few files on a guess, and their faults count only if they are needed", async () => {
    const files = { "5.xml": "<broken", "6.xml": "<d/>" };
    const first = (n) =>
      main(
        values(
          `/a/i[document(concat(@n, substring('x', 1, @n = 6), '.xml')) = ${COUNT - n}][1]/@n`,
        ),
      );
    const found = await run(first(4), files);
    expect(found).toMatchObject({ text: "4|", messages: [] });
    expect(found.opened).toBeLessThanOrEqual(10);
    await expect(run(first(7), files)).rejects.toMatchObject({ code: "LOAD_FAILED" });
    expect((await run(first(7))).messages).toEqual([expect.stringContaining('"6x.xml"')]);
  });
});

test.each(["at-10:30/", "File:", "urn:a/b/"])(
  "a name that begins with %s is no URL to what it refers to",
  async (start) => {
    const folder = start.replace(/[^/]*$/, "");
    const { manager, transform } = open({
      "main.xsl": sheet(`${TEXT}${main(values(".", "document(//@href)", "//@xml:base"))}`),
      [`${start}in.xml`]: `<!DOCTYPE a SYSTEM "a.dtd"><a xmlns:xi="http://www.w3.org/2001/XInclude">&t;<xi:include href="sub/part.xml"/></a>`,
      [`${folder}a.dtd`]: '<!ENTITY t "tide">',
      [`${folder}sub/part.xml`]: '<part href="../other.xml"/>',
      [`${folder}other.xml`]: "<other>beside</other>",
    });
    manager.addResourceLoader(new TreeLoader({ external: true, xinclude: true }));
    const { text } = await transform(await manager.getResource(`${start}in.xml`, XmlDocument));
    expect(text).toBe("tide|beside|sub/part.xml|");
  },
);
