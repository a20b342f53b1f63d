import { XmlAttribute, XmlElement, parseXml } from "@holdall/loader-tree";
import { Stylesheet } from "@holdall/loader-xslt";
import { XPath } from "@holdall/xpath";
import { main, open, sheet, values } from "./stylesheets.js";

const TEXT = '<xsl:output method="text"/>';
const load = (content, files, options) =>
  open({ "main.xsl": sheet(content), ...files }, options).manager.getResource(
    "main.xsl",
    Stylesheet,
  );

describe("a transform sees its input as it was at the call", () => {
  // It has to wait for the file before it looks at anything.
  const WAIT = `<xsl:message>1</xsl:message><xsl:if test="document('d.xml')"/><xsl:message>2</xsl:message>`;
  const FILES = { "d.xml": "<d/>" };
  const SOURCE = '<a xmlns:p="urn:p" b="1">t<![CDATA[c]]><!--k--><?p d?><e/></a>';
  const COPY = `<xsl:param name="p" select="/"/>${main(`${WAIT}<xsl:copy-of select="$p/ancestor-or-self::node()[last()]"/>`)}`;

  test("when three are started without waiting", async () => {
    const stylesheet = await load(TEXT + main(WAIT + values("a")), FILES);
    const document = parseXml("<a/>");
    const running = ["1", "2", "3"].map((text) =>
      stylesheet.transform(document.root.setText(text).document),
    );
    expect((await Promise.all(running)).map(({ text }) => text)).toEqual(["1|", "2|", "3|"]);
  });

  test.each([
    (a) => a.setName("z"),
    (a) => a.addContent("z"),
    (a) => a.lastChild.detach(),
    (a) => a.setAttribute("b", "z"),
    (a) => a.setAttribute(new XmlAttribute("z", "z")),
    (a) => a.removeAttribute("b"),
    (a) => a.declareNamespace("z", "urn:z"),
    (a) => a.removeNamespaceDeclaration("p"),
    (a) => a.attributes[0].setName("z"),
    (a) => a.attributes[0].setValue("z"),
    (a) => a.content[0].setText("z"),
    (a) => a.content[1].setText("z"),
    (a) => a.content[2].setText("z"),
    (a) => a.content[3].setData("z"),
    (a) => a.content[3].setTarget("z"),
  ])("and its parameters too, with each message heard once: %p %#", async (change) => {
    const stylesheet = await load(COPY, FILES);
    const { text } = await stylesheet.transform(parseXml(SOURCE));
    const starts = [
      (document, options) => stylesheet.transform(document, options),
      (document, options) => stylesheet.transform(document.root, options),
      ...["/a/@b", "/a/text()", "/a/namespace::p"].map(
        (path) => (document, options) =>
          stylesheet.transform(parseXml("<x/>"), {
            ...options,
            params: { p: new XPath(path).nodes(document) },
          }),
      ),
    ];
    for (const start of starts) {
      for (const isInCallback of [false, true]) {
        const [document, messages] = [parseXml(SOURCE), []];
        const onMessage = (message) =>
          messages.push(message) === 1 && isInCallback && change(document.root);
        const running = start(document, { onMessage });
        if (!isInCallback) change(document.root);
        expect([(await running).text, messages]).toEqual([text, ["1", "2"]]);
      }
    }
  });

  test("when a parameter without a parent gets one", async () => {
    const stylesheet = await load(
      `${TEXT}<xsl:param name="p"/>${main(WAIT + values("count($p/parent::*)"))}`,
      FILES,
    );
    const [element, attribute] = [new XmlElement("e"), new XmlAttribute("b", "1")];
    const running = [element, attribute].map((p) =>
      stylesheet.transform(parseXml("<a/>"), { params: { p } }),
    );
    new XmlElement("outer").addContent(element).setAttribute(attribute);
    expect((await Promise.all(running)).map(({ text }) => text)).toEqual(["0|", "0|"]);
  });
});

test.each([[["x"]], [[1]], [[""]], [[[parseXml("<a/>")]]], [null], [new Date(0)]])(
  "a parameter that is neither a value nor nodes is a TypeError: %#",
  async (p) => {
    const stylesheet = await load('<xsl:param name="p"/>');
    await expect(stylesheet.transform(parseXml("<a/>"), { params: { p } })).rejects.toThrow(
      new TypeError(
        "the parameter p must be a string, a number, a boolean, a node of the tree or an array of nodes",
      ),
    );
  },
);

test.each(["maxOutput", "maxTemplateDepth"])(
  "an undefined %s leaves the loader's",
  async (limit) => {
    const stylesheet = await load("", {}, { limits: { [limit]: 2 } });
    const running = stylesheet.transform(parseXml("<a><a><a>text</a></a></a>"), {
      limits: { [limit]: undefined },
    });
    await expect(running).rejects.toThrow(`raise limits.${limit}`);
  },
);

// Work that grew with the square of their number would run far beyond the test's time.
test("many text nodes in a parameter are found in the stripped input", async () => {
  const stylesheet = await load(
    `${TEXT}<xsl:strip-space elements="*"/><xsl:param name="p"/>${main(values("count($p)", "count($p | //text())"))}`,
  );
  const input = parseXml(`<a>${"x<b/> <b/>".repeat(50_000)}</a>`);
  const p = input.root.content.filter(({ kind }) => kind === "text");
  expect((await stylesheet.transform(input, { params: { p } })).text).toBe("50000|50000|");
});
