import { XmlCData, XmlComment, XmlElement, parseXml, toXmlBytes } from "@holdall/loader-tree";
import fc from "fast-check";
import { runs } from "#support/effort";
import { latin1 } from "#support/files";
import { LEGACY_ENCODINGS, hostileText } from "#support/hostile-text";
import { canonical, canonicalText, canonicalValue } from "#support/xmllint";

const open = (encoding, content) =>
  parseXml(latin1(`<?xml version="1.0" encoding="${encoding}"?>\r\n<r>${content}</r>`), {
    keepFormat: true,
  });

const range = (first, end) =>
  Array.from({ length: end - first }, (_, index) => String.fromCharCode(first + index));
const ALPHABETS = [...range(0x20, 0x2700), ...range(0xf800, 0xfffe)];
const IDEOGRAPHS = range(0x2700, 0xd800);

test.each(LEGACY_ENCODINGS)("xmllint reads each character back from %s", (encoding) => {
  const characters = /^GB|Big|JIS|Kanji|31j|EUC|JP|cp9/.test(encoding)
    ? ALPHABETS.concat(IDEOGRAPHS)
    : ALPHABETS;
  const text = characters.join("\n");
  const bytes = toXmlBytes(open(encoding, "").root.setText(text).document);
  const read = canonical(bytes).slice("<r>".length, -"</r>".length).split("\n");
  expect(characters.filter((one, index) => canonicalText(one) !== read[index])).toEqual([]);
  expect(parseXml(bytes).root.text === text).toBe(true);
});

test.each([...LEGACY_ENCODINGS, "UTF-8"])("edited text stays text in %s", (encoding) => {
  const texts = fc.sample(hostileText, runs(100));
  const document = open(encoding, `<e a='&#39;'>]]<i/>\r</e>`.repeat(texts.length));
  const expected = document.root.getChildren().map((element, index) => {
    const text = texts[index];
    const section = text.replace(/\r|\]\]>/g, "_");
    element.setAttribute("a", `'${text}`).setAttribute("b", text);
    element
      .insertContent(1, text)
      .addContent(text, new XmlElement("n").addContent(new XmlCData(section)));
    const [value, content] = [canonicalValue(text), canonicalText(text)];
    return `<e a="'${value}" b="${value}">]]${content}<i></i>\n${content}<n>${canonicalText(section)}</n></e>`;
  });
  const read = canonical(toXmlBytes(document)).slice("<r>".length, -"</r>".length);
  expect(read.split(/(?<=<\/e>)/)).toEqual(expected);
});

test("what readers take for a look-alike is a reference, unless it cannot be or the file has it", () => {
  const write = (content, ...added) =>
    Buffer.from(toXmlBytes(open("Shift_JIS", content).root.addContent(added).document))
      .toString("latin1")
      .replace(/^[^]*<r>|<\/r>/g, "");
  expect(write("", "\\～", new XmlComment("\\～"))).toBe("&#92;&#65374;<!--\\\x81\x60-->");
  expect(write("\\\x81\x60", "\\～")).toBe("\\\x81\x60\\\x81\x60");
});
