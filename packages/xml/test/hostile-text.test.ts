import { XmlWriter } from "@holdall/xml";
import { createEncoder, makeName } from "@holdall/xml/internal";
import fc from "fast-check";
import { runs } from "#support/effort";
import { hostileText } from "#support/hostile-text";
import { canonical, canonicalText, canonicalValue } from "#support/xmllint";

const [ROOT, E, A] = ["r", "e", "a"].map((name) => makeName(name, ""));

/** What xmllint reads in each of the elements that `emit` fills. */
function readBack(options, texts, emit, attributesOf = () => []) {
  let output = "";
  const writer = new XmlWriter((piece) => (output += piece), options);
  writer.declaration();
  writer.startElement(ROOT);
  for (const text of texts) {
    writer.startElement(E, attributesOf(text));
    emit(writer, text);
    writer.endElement();
  }
  writer.endElement();
  return canonical(createEncoder(options.encoding)(output))
    .slice("<r>".length, -"</r>".length)
    .split(/(?<=<\/e>)/);
}

describe.each(
  ["utf-8", "utf-16", "iso-8859-1", "us-ascii"].flatMap((encoding) =>
    ["\n", "\r\n"].map((lineEnd) => ({ encoding, lineEnd })),
  ),
)("xmllint reads back what is written with %j", (options) => {
  const texts = fc.sample(hostileText, runs(1000));

  test("text, attributes and CDATA, in pieces too", () => {
    const emit = (writer, text) => {
      for (const character of text) writer.text(character);
      writer.cdata(text);
      writer.text(text);
    };
    expect(readBack(options, texts, emit, (value) => [{ name: A, value }])).toEqual(
      texts.map((text) => `<e a="${canonicalValue(text)}">${canonicalText(text).repeat(3)}</e>`),
    );
  });

  test.each([
    ["comments", (writer, text) => writer.comment(text), (text) => `<!--${text}-->`],
    [
      "instructions",
      (writer, text) => writer.processingInstruction("p", text),
      (text) => `<?p${text && " "}${text}?>`,
    ],
  ])("%s, unless they are refused", (_, emit, spell) => {
    const accepted = texts.filter((text) => {
      try {
        emit(new XmlWriter(() => {}, options), text);
        return true;
      } catch (error) {
        expect(error.message).toMatch(/cannot (hold|store)/);
        return false;
      }
    });
    expect(accepted.length).toBeGreaterThan(texts.length / 5);
    expect(readBack(options, accepted, emit)).toEqual(
      accepted.map((text) => `<e>${spell(text)}</e>`),
    );
  });
});
