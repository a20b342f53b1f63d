import { XmlElement, parseXml, toXml } from "@holdall/loader-tree";
import { Stylesheet, XsltError } from "@holdall/loader-xslt";
import { failureOf } from "#support/promises";
import { main, open, sheet, values } from "./stylesheets.js";

const TEXT = '<xsl:output method="text"/>';
const run = (content, input, options) =>
  open({ "main.xsl": sheet(content) }).transform(input, options);
const recursion = (body, test = "true()") =>
  `${TEXT}${main('<xsl:call-template name="r"/>')}<xsl:template name="r"><xsl:param name="n" select="1"/><xsl:param name="s" select="'x'"/><xsl:if test="${test}">${body}</xsl:if></xsl:template>`;
const AGAIN =
  '<xsl:call-template name="r"><xsl:with-param name="n" select="$n + 1"/></xsl:call-template>';

test("a stylesheet is compiled once, and again when an import changes; document() is read anew too", async () => {
  const { container, manager, transform } = open({
    "main.xsl": sheet(`<xsl:import href="a.xsl"/>${TEXT}`),
    "a.xsl": sheet(main(values("document('d.xml')"))),
    "d.xml": "<d>1</d>",
  });
  await manager.watch();
  const first = await manager.getResource("main.xsl");
  expect((await transform()).text).toBe("1|");
  await container.write("d.xml", "<d>2</d>");
  expect([(await transform()).text, await manager.getResource("main.xsl", Stylesheet)]).toEqual([
    "2|",
    first,
  ]);
  await container.write("a.xsl", sheet(main("new")));
  expect((await transform()).text).toBe("new");
  await manager.close();
});

test("params are values, and nodes among them are those of the input", async () => {
  const input = parseXml("<a> <b c='1'>t</b> </a>");
  const b = input.root.getChild("b");
  const params = {
    s: "'] | //*",
    n: 2,
    "{urn:p}f": false,
    nodes: [b, b.getAttribute("c"), b.firstChild],
    v: "no",
    unknown: 1,
  };
  const declared = ["s", "n", "p:f", "nodes"]
    .map((name) => `<xsl:param xmlns:p="urn:p" name="${name}" select="9"/>`)
    .join("");
  const content = `${TEXT}<xsl:strip-space elements="*"/>${declared}<xsl:variable name="v" select="'own'"/>${main(`<r xmlns:p="urn:p">${values("$s", "$n + 1", "$p:f", "count($nodes | //b | //@c | //text())", "$v")}</r>`)}`;
  expect((await run(content, input, { params })).text).toBe("'] | //*|3|false|3|own|");
  expect(toXml(input.root)).toBe('<a> <b c="1">t</b> </a>');
  expect((await failureOf(run(content, input, { params: { s: {} } }))).message).toContain(
    "the parameter s must be",
  );
});

test("the result's nodes can join another tree, and an element serves as input", async () => {
  const { content, text } = await run(
    main('t<p:a xmlns:p="urn:p"><p:b><xsl:copy-of select="/*"/></p:b></p:a>'),
    parseXml("<x><y/></x>").root.firstChild,
  );
  expect(toXml(new XmlElement("in").addContent(content))).toBe(
    '<in>t<p:a xmlns:p="urn:p"><p:b><y/></p:b></p:a></in>',
  );
  expect(text).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>t<p:a xmlns:p="urn:p"><p:b><y/></p:b></p:a>',
  );
});

test("text from the input stays text in comments, instructions and scripts", async () => {
  const body = '<xsl:value-of select="."/>';
  const content = main(`<html><xsl:comment>${body}</xsl:comment><script>${body}</script></html>`);
  expect((await run(content, "<a>--&gt;&lt;/script&gt;</a>")).text).toBe(
    "<html><!--- -></script>--><script>--><\\/script></script></html>",
  );
  expect(
    (
      await run(
        main(`<xsl:processing-instruction name="p">${body}</xsl:processing-instruction>`),
        "<a>?></a>",
      )
    ).text,
  ).toContain("<?p ? >?>");
});

test("a language or a case order sorts as people do", async () => {
  const sorted = async (settings) =>
    (
      await run(
        TEXT +
          main(
            `<xsl:for-each select="//i"><xsl:sort ${settings}/><xsl:value-of select="."/></xsl:for-each>`,
          ),
        "<a><i>z</i><i>ä</i><i>A</i><i>a</i></a>",
      )
    ).text;
  expect([
    await sorted('lang="de"'),
    await sorted('lang="sv"'),
    await sorted('case-order="upper-first"'),
  ]).toEqual(["aAäz", "aAzä", "Aaäz"]);
});

test.each([
  [main('\n<xsl:value-of select="1 +"/>'), "expected an expression"],
  [main('\n<xsl:value-of selct="1"/>'), "has no attribute selct"],
  [main("\n<xsl:for-each-group/>"), "no instruction of XSLT 1.0"],
  [main('\n<xsl:value-of select="upper-case(.)"/>'), "no function upper-case()"],
  [main('\n<xsl:value-of select="$none"/>'), "$none is not declared"],
  [main('\n<xsl:value-of select="common:none()"/>'), "not available"],
  [main('\n<a b="{"/>'), "no partner"],
  [main('\n<xsl:call-template name="none"/>'), "no template named"],
  [main('\n<xsl:element name="{1}"/>'), "cannot be the name"],
  [main('<a>t\n<xsl:attribute name="b"/></a>'), "after its content"],
  [
    main(
      '<xsl:variable name="v">t</xsl:variable><xsl:apply-templates>\n<xsl:with-param name="p" select="$v/a"/></xsl:apply-templates>',
    ),
    "exsl:node-set()",
  ],
  [main('\n<xsl:message terminate="yes">bad input</xsl:message>'), "bad input"],
  [main('\n<common:document xsl:extension-element-prefixes="common" href="x"/>'), "not available"],
  ['\n<xsl:template match="ancestor::a"/>', "ancestor axis"],
  [
    '<xsl:variable name="a" select="$b"/>\n<xsl:variable name="b" select="$a"/>',
    "depends on itself",
  ],
  ['<xsl:template name="t"/>\n<xsl:template name="t"/>', "another template"],
  ['\n<xsl:attribute-set name="s" use-attribute-sets="s"/>', "uses itself"],
])("a fault names its file and line: %s", async (content, text) => {
  const error = await failureOf(
    open({
      "main.xsl": sheet('<xsl:include href="lib/a.xsl"/>'),
      "lib/a.xsl": sheet(content),
    }).transform(),
  );
  const fault = error instanceof XsltError ? error : error.cause;
  expect([fault.resourceName, fault.line, fault.reason]).toEqual([
    "lib/a.xsl",
    2,
    expect.stringContaining(text),
  ]);
  expect(error.message).toContain('line 2 of "lib/a.xsl"');
});

test.each([
  ['<xsl:import href="main.xsl"/>', "CYCLE"],
  ['<xsl:import href="none.xsl"/>', "LOAD_FAILED"],
  ['<xsl:import href="http://example.invalid/a.xsl"/>', "ACCESS_DENIED"],
  [main(values("document('../outside.xml')")), "ACCESS_DENIED"],
  [main(values("document('file:///outside.xml')")), "ACCESS_DENIED"],
  [main(values("document('bad.xml')")), "LOAD_FAILED"],
])("%s fails with %s", async (content, code) => {
  const error = await failureOf(open({ "main.xsl": sheet(content), "bad.xml": "<a>" }).transform());
  expect([error.code, error.message]).toEqual([
    code,
    expect.stringContaining('line 1 of "main.xsl"'),
  ]);
});

test("the catalog serves imports and document(), and a missing document is reported", async () => {
  const files = {
    "main.xsl": sheet('<xsl:import href="http://example.invalid/a.xsl"/>'),
    "lib/a.xsl": sheet(
      TEXT +
        main(
          `<xsl:message>hello</xsl:message>${values("document('http://example.invalid/d.xml')", "count(document('none.xml'))")}`,
        ),
    ),
    "lib/d.xml": "<d>1</d>",
  };
  const messages = [];
  const { text } = await open(files, { catalog: { "http://example.invalid/": "lib/" } }).transform(
    "<a/>",
    { onMessage: (message) => messages.push(message) },
  );
  expect([text, messages]).toEqual(["1|0|", ["hello", expect.stringContaining('"lib/none.xml"')]]);
});

test("deep recursion and deep input cost no stack", async () => {
  expect(
    (
      await run(
        recursion(
          `<xsl:variable name="v">${AGAIN}</xsl:variable><xsl:value-of select="string-length($v) > 0 or $n"/>`,
          "$n &lt; 20000",
        ),
      )
    ).text,
  ).toBe("true");
  const deep = `${"<a>".repeat(20_000)}x${"</a>".repeat(20_000)}`;
  const identity =
    '<xsl:output omit-xml-declaration="yes"/><xsl:template match="*"><xsl:copy><xsl:apply-templates/></xsl:copy></xsl:template>';
  expect((await run(identity, parseXml(deep, { limits: { maxDepth: Infinity } }))).text).toBe(deep);
});

test.each([
  [recursion(AGAIN), "limits.maxTemplateDepth"],
  [recursion(`${"x".repeat(10_000)}${AGAIN}${AGAIN}`, "$n &lt; 60"), "limits.maxOutput"],
  [
    recursion(
      '<xsl:call-template name="r"><xsl:with-param name="s" select="concat($s, $s)"/></xsl:call-template>',
    ),
    "a string has grown",
    { maxOutput: Infinity },
  ],
])("a runaway meets a limit: %#", async (...[content, text, limits]) => {
  const error = await failureOf(run(content, "<a/>", { limits }));
  expect([error.code, error.message]).toEqual(["LIMIT_EXCEEDED", expect.stringContaining(text)]);
});

test("limits can be set on the loader, and raised for one transform", async () => {
  const { transform } = open(
    { "main.xsl": sheet(recursion(`.${AGAIN}`, "$n &lt; 60000")) },
    { limits: { maxTemplateDepth: 10 } },
  );
  expect((await failureOf(transform())).message).toContain("more than 10 deep");
  expect((await transform("<a/>", { limits: { maxTemplateDepth: Infinity } })).text).toHaveLength(
    59_999,
  );
});

test("a signal stops a run that would not end", async () => {
  const controller = new AbortController();
  const content = recursion(
    `<xsl:if test="$n = 1"><xsl:message/></xsl:if>${AGAIN}${AGAIN}`,
    "$n &lt; 60",
  );
  const onMessage = () => setTimeout(() => controller.abort());
  expect(
    (await failureOf(run(content, "<a/>", { signal: controller.signal, onMessage }))).code,
  ).toBe("ABORTED");
});

test("each file for a later version runs as 1.0, with a warning", async () => {
  const warnings = [];
  const { transform } = open(
    {
      "main.xsl": `\n${sheet(`<xsl:import href="a.xsl"/><xsl:import href="a.xsl"/><xsl:import href="b.xsl"/>${TEXT}${main(values("//i"))}`, 'version="2.0"')}`,
      "a.xsl": sheet(main('\n\n<r xsl:version="3.0"/>')),
      "b.xsl": sheet("", 'version="1.1"'),
    },
    { onWarning: (warning) => warnings.push(warning) },
  );
  expect((await transform("<a><i>1</i><i>2</i></a>")).text).toBe("1|");
  expect(warnings).toMatchObject([
    { resourceName: "main.xsl", line: 2, message: expect.stringMatching(/XSLT 2\.0.*as 1\.0/) },
    { resourceName: "a.xsl", line: 3, message: expect.stringContaining("XSLT 3.0") },
  ]);
});
