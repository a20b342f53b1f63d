import { XmlElement } from "@holdall/loader-tree";
import fc from "fast-check";
import { execFileSync } from "node:child_process";
import { parse } from "parse5";
import { runs } from "#support/effort";
import { hostileText } from "#support/hostile-text";
import { canonical, canonicalText, canonicalValue } from "#support/xmllint";
import { main, open, sheet } from "./stylesheets.js";

const VALUE = '<xsl:value-of select="."/>';
const ENCODINGS = ["UTF-8", "UTF-16", "US-ASCII", "ISO-8859-1", "Shift_JIS", "GB2312"];

/** Gives a function that runs `body` for each of some texts. */
function forEachText(output, body, wrap = (content) => content) {
  const { transform } = open({
    "main.xsl": sheet(
      `<xsl:output ${output}/>${main(wrap(`<xsl:for-each select="*/*">${body}</xsl:for-each>`))}`,
    ),
  });
  return (...texts) =>
    transform(
      new XmlElement("in").addContent(texts.map((text) => new XmlElement("t").setText(text))),
    );
}

const inRoot = (content) => `<r>${content}</r>`;
const readByXmllint = ({ bytes }) =>
  canonical(bytes)
    .slice("<r>".length, -"</r>".length)
    .split(/(?<=<\/e>)/);

describe("the xml method", () => {
  test.each(ENCODINGS)("keeps text, attributes and CDATA in %s", async (encoding) => {
    const texts = ["<![CDATA[", "<![CDATA[\r", "x", ...fc.sample(hostileText, runs(500))];
    const write = forEachText(
      `encoding="${encoding}" cdata-section-elements="c" indent="no"`,
      `<e a="{.}">${VALUE}${VALUE}<c>${VALUE}</c><c>${VALUE}<i/>${VALUE}</c></e>`,
      inRoot,
    );
    expect(readByXmllint(await write(...texts))).toEqual(
      texts.map((text) => {
        const part = canonicalText(text);
        return `<e a="${canonicalValue(text)}">${part}${part}<c>${part}</c><c>${part}<i></i>${part}</c></e>`;
      }),
    );
  });

  test("keeps comments and instructions, but for white space", async () => {
    const texts = fc.sample(hostileText, runs(1000));
    const write = forEachText(
      'method="xml"',
      `<e><xsl:comment>${VALUE}</xsl:comment><xsl:processing-instruction name="p">${VALUE}</xsl:processing-instruction></e>`,
      inRoot,
    );
    const squeeze = (text) => text.replace(/[ \t\r\n]/g, "");
    expect(readByXmllint(await write(...texts)).map(squeeze)).toEqual(
      texts.map((text) => squeeze(`<e><!--${text}--><?p ${text}?></e>`)),
    );
  });
});

test.each(ENCODINGS)("the text method gives iconv the text in %s, or fails", async (encoding) => {
  const write = forEachText(`method="text" encoding="${encoding}"`, VALUE);
  const written = [];
  for (const text of fc.sample(hostileText, runs(300))) {
    const result = await write(text).catch((error) =>
      expect(error.message).toContain("cannot store"),
    );
    // Plain text has no references, so what readers disagree on is written as browsers read it.
    if (result && !/[\\~～∥·—]/.test(text)) written.push(result.text === text ? text : "changed");
  }
  expect(written.length).toBeGreaterThan(50);
  expect(written).not.toContain("changed");
  const { bytes } = await write(...written);
  expect(String(execFileSync("iconv", ["-f", encoding, "-t", "UTF-8"], { input: bytes }))).toBe(
    written.join(""),
  );
});

describe("the html method", () => {
  const nodesOf = (node) => [node, ...((node.content ?? node).childNodes ?? []).flatMap(nodesOf)];
  const textOf = (nodes) => nodes.map(({ value = "" }) => value).join("");
  /** All but text and the values of attributes. */
  const shapeOf = (nodes) =>
    nodes
      .filter(({ value }) => value === undefined)
      .map(({ nodeName, attrs = [] }) => [nodeName, ...attrs.map(({ name }) => name)].join(" "));
  const within = (path, content) =>
    path.reduceRight((inner, tag) => `<${tag}>${inner}</${tag.split(" ")[0]}>`, content);
  const page = (path, content, encoding = "UTF-8") =>
    forEachText(
      `method="html" encoding="${encoding}"`,
      `<html><body>${within(path, content)}<hr/></body></html>`,
    );
  const REFUSAL = /cannot be written: .*(cannot hold|cannot store)/;
  const read = (running) =>
    running.then(
      ({ text }) => nodesOf(parse(text)),
      (error) => void expect(error.message).toMatch(REFUSAL),
    );

  test.each([
    ...[
      "p",
      "pre",
      "listing",
      "textarea",
      "title",
      "select/option",
      "svg/style",
      "svg/script",
      "svg/text",
      "math/style",
      "svg/foreignObject/p",
    ].map((path) => [path, "UTF-8"]),
    ["p", "US-ASCII"],
    ["p", "ISO-8859-1"],
  ])("keeps text and attributes in %s, in %s", async (path, encoding) => {
    const write = page(
      path.split("/"),
      `<xsl:attribute name="alt">${VALUE}</xsl:attribute>${VALUE}`,
      encoding,
    );
    await fc.assert(
      fc.asyncProperty(hostileText, async (text) => {
        const nodes = await read(write(text));
        if (!nodes)
          return void expect([encoding, text]).toEqual([
            expect.not.stringMatching(/UTF/),
            expect.stringMatching(/[\x80-\x9f]/),
          ]);
        const [{ attrs }] = nodes.filter(({ attrs }) => attrs?.length);
        expect([textOf(nodes), attrs[0].value]).toEqual([text, text]);
      }),
      { ...runs(100), examples: [["\nx"], ["\x80"], ["<b>"]] },
    );
  });

  test.each([
    "script",
    "style",
    "xmp",
    "iframe",
    "noembed",
    "noframes",
    'script xmlns="http://www.w3.org/1999/xhtml"',
  ])("keeps what needs no escapes in %s", async (tag) => {
    const write = page([tag], VALUE);
    await fc.assert(
      fc.asyncProperty(
        hostileText.filter((text) => !/\r|<\/?script|<\/(style|xmp|iframe)/i.test(text)),
        async (text) => {
          expect(textOf(await read(write(text)))).toBe(text);
        },
      ),
      runs(100),
    );
  });

  test("keeps what a script's strings mean", async () => {
    const write = page(["script"], VALUE);
    await fc.assert(
      fc.asyncProperty(hostileText, async (text) => {
        expect(JSON.parse(textOf(await read(write(JSON.stringify(text)))))).toBe(text);
      }),
      { ...runs(200), examples: [["<!--<script>"], ["<!--<SCRIPT -->"]] },
    );
  });

  test("lets no text become markup, wherever it stands", async () => {
    // prettier-ignore
    const tag = fc.constantFrom(
      "p", "b", "script", "STYLE", "style", "title", "textarea", "xmp", "iframe", "noscript", "noframes", "noembed", "select", "table",
      "template", "svg", "math", "foreignObject", "desc", "mi", "annotation-xml", 'svg xmlns="http://www.w3.org/2000/svg"', 'style xmlns=""',
    );
    const COMMENT = `<xsl:comment>${VALUE}</xsl:comment>`;
    const INSTRUCTION = `<xsl:processing-instruction name="p">${VALUE}</xsl:processing-instruction>`;
    const part = fc.constantFrom(
      VALUE,
      COMMENT,
      INSTRUCTION,
      '<img alt="{.}"/>',
      `<style>${VALUE}</style>`,
      `<script>${VALUE}</script>`,
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(tag, { maxLength: 4 }),
        fc.array(part, { minLength: 1, maxLength: 3 }),
        fc.array(hostileText, { minLength: 8 }),
        async (path, parts, texts) => {
          const write = page(path, parts.join(""));
          const harmless = await read(write("x"));
          for (const text of harmless ? texts : []) {
            const nodes = await read(write(`${text}<b>x</b>`));
            if (nodes) expect(shapeOf(nodes)).toEqual(shapeOf(harmless));
          }
        },
      ),
      {
        ...runs(300),
        examples: [
          [[], [COMMENT], [">", "->"]],
          [[], [INSTRUCTION], [">"]],
          [["svg", "style"], [VALUE], [""]],
          [["script"], [VALUE], ["<!--<script>"]],
          [["script"], [COMMENT], ["</script>"]],
          [["noscript"], ['<img alt="{.}"/>'], ["</noscript "]],
        ],
      },
    );
  });
});
