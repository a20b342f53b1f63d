import { XmlWriter, readXml } from "@holdall/xml";
import fc from "fast-check";
import { eventsOf } from "./events.js";

function nameOf(name, namespaceUri = "") {
  const [localName, prefix = ""] = name.split(":").reverse();
  return { name, prefix, localName, namespaceUri };
}

function write(emit, options) {
  let output = "";
  const writer = new XmlWriter((text) => (output += text), options);
  emit(writer);
  writer.end();
  return output;
}

const inRoot = (emit, options) =>
  write(
    (writer) => (writer.startElement(nameOf("a"), []), emit(writer), writer.endElement()),
    options,
  );

test("any text, attribute and CDATA reads back the same", () => {
  const awkward = fc.string({
    unit: fc.constantFrom(..."<>&\"' \t\n\r]aé\x85\u2028😀", "]]>", "\r\n", "&amp;"),
  });
  const options = fc.record({
    lineEnd: fc.constantFrom("\n", "\r\n"),
    encoding: fc.constantFrom("utf-8", "us-ascii"),
  });
  fc.assert(
    fc.property(
      fc.tuple(awkward, awkward, awkward, awkward),
      options,
      ([value, first, second, cdata], options) => {
        const xml = write((writer) => {
          writer.startElement(nameOf("a"), [{ name: nameOf("b"), value }]);
          writer.text(first);
          writer.text(second);
          writer.cdata(cdata);
          writer.endElement();
        }, options);
        const read = { value: undefined, text: "" };
        readXml(
          xml,
          {
            startElement: (_, [attribute]) => (read.value = attribute.value),
            text: (text) => (read.text += text),
          },
          { strict: true },
        );
        expect(read).toEqual({ value, text: first + second + cdata });
      },
    ),
    { numRuns: 500 },
  );
});

test("missing namespace declarations are added, and an attribute gets a free prefix", () => {
  const xml = write((writer) => {
    writer.startElement(nameOf("a", "d"), [{ name: nameOf("x", "1"), value: "" }]);
    writer.startElement(nameOf("p:b", "2"), [{ name: nameOf("p:y", "3"), value: "" }]);
    writer.startElement(nameOf("c"), []);
    [1, 2, 3].forEach(() => writer.endElement());
  });
  expect(eventsOf(xml).slice(0, 3)).toEqual([
    "<{d}a xmlns=d xmlns:ns1=1 {1}ns1:x=>",
    "<{2}p:b xmlns:p=2 xmlns:ns1=3 {3}ns1:y=>",
    "<c xmlns=>",
  ]);
});

test.each([
  ["U+0000", (writer) => writer.text("\0")],
  ["U+DC00", (writer) => writer.cdata("\udc00")],
  [
    "U+FFFF",
    (writer) => writer.startElement(nameOf("b"), [{ name: nameOf("c"), value: "\uffff" }]),
  ],
  ["not a valid XML name", (writer) => writer.startElement(nameOf('b c="d"'), [])],
  ["needs a namespace", (writer) => writer.startElement(nameOf("p:b"), [])],
  [
    "given twice",
    (writer) =>
      writer.startElement(
        nameOf("b"),
        [1, 2].map(() => ({ name: nameOf("c"), value: "" })),
      ),
  ],
  ['cannot hold "--"', (writer) => writer.comment("--><b/><!--")],
  ['cannot hold "?>"', (writer) => writer.processingInstruction("p", "?><b/>")],
  ["without a DOCTYPE", (writer) => writer.entityReference("nbsp")],
  ["second root", (writer) => (writer.endElement(), writer.startElement(nameOf("b"), []))],
  ["outside the root", (writer) => (writer.endElement(), writer.text("x"))],
  ["never ended", (writer) => writer.startElement(nameOf("b"), [])],
  ["us-ascii cannot store", (writer) => writer.comment("é")],
])("it refuses what would not read back: %s", (message, emit) => {
  expect(() => inRoot(emit, { encoding: "us-ascii" })).toThrow(message);
});

test("an internal subset cannot break out of its DOCTYPE", () => {
  expect(() => write((writer) => writer.docType({ name: "a", internalSubset: "]><!-- " }))).toThrow(
    "DOCTYPE",
  );
});
