import { XmlElement } from "@holdall/loader-tree";
import fc from "fast-check";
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
