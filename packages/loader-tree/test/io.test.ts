import { MemoryContainer, ResourceManager } from "@holdall/core";
import {
  TreeBuilder,
  TreeLoader,
  XmlCData,
  XmlComment,
  XmlDocument,
  XmlElement,
  fromDom,
  parseXml,
  readElements,
  select,
  toDom,
  toXml,
  toXmlBytes,
  toXmlStream,
  walkTree,
} from "@holdall/loader-tree";
import { DOMParser } from "@xmldom/xmldom";
import fc from "fast-check";
import { buffer } from "node:stream/consumers";
import { expectSameBytes, utf8 } from "#support/files";
import { GatedContainer } from "#support/gated-container";

const rewrite = (xml, options) => toXml(parseXml(xml).root, options);

describe("toXml", () => {
  test("indents with any indent and line end, and replaces the old layout", () => {
    const options = { indent: "\t", lineEnd: "\r\n", expandEmptyElements: true };
    expect(toXml(parseXml("<a>\n      <b><c/></b><!--d-->\n</a>"), options)).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\r\n<a>\r\n\t<b>\r\n\t\t<c></c>\r\n\t</b>\r\n\t<!--d-->\r\n</a>\r\n',
    );
  });

  test.each([
    "<p><b><i>x</i></b> text</p>",
    "<p><b>two</b> <i>words</i></p>",
    "<p><b>a</b> <!--c--> <i>b</i></p>",
    "<p> </p>",
    "<p><!--c--></p>",
    "<p><![CDATA[]]><b/></p>",
    '<p xml:space="preserve">\n<b><i/></b></p>',
  ])("indenting leaves %j alone", (content) =>
    expect(rewrite(`<a>${content}</a>`, { indent: " " })).toBe(`<a>\n ${content}\n</a>`),
  );

  test("text is trimmed or normalised without joining words", () => {
    const xml = '<a>\n <p> one  <b>two </b>\n three </p>\n <q xml:space="preserve"> a  b </q></a>';
    expect(rewrite(xml, { text: "trim" })).toBe(
      '<a><p>one  <b>two </b>\n three</p><q xml:space="preserve"> a  b </q></a>',
    );
    expect(rewrite(xml, { text: "normalize" })).toBe(
      '<a><p>one <b>two </b> three</p><q xml:space="preserve"> a  b </q></a>',
    );
  });

  test.each(["utf-8", "utf-16", "iso-8859-1", "us-ascii"])(
    "the declaration tells the truth about %s",
    async (encoding) => {
      const text = "é€😀\x80".repeat(30_000);
      const document = parseXml(`<?xml version="1.0" encoding="Shift_JIS"?><a>${text}<b/>.</a>`);
      const bytes = toXmlBytes(document, { encoding });
      expect(parseXml(bytes, { strict: true }).root.text === `${text}.`).toBe(true);
      expectSameBytes(await buffer(toXmlStream(document, { encoding })), bytes);
    },
  );

  test("it refuses what would not read back", () => {
    expect(() => toXml(new XmlDocument())).toThrow("needs a root");
    expect(() => toXml(new XmlElement("a"), { indent: "--" })).toThrow("spaces or tabs");
    expect(() =>
      toXmlBytes(new XmlElement("a"), { encoding: "iso-8859-1", declaration: false }),
    ).toThrow("needs a declaration");
  });
});

test("build, write, parse gives the same tree, also by way of a DOM or a TreeBuilder", () => {
  const text = fc.string({ unit: fc.constantFrom(..."<>&\"' \t\n\r]aé😀", "]]>"), minLength: 1 });
  const name = fc.constantFrom(["a", ""], ["a", "1"], ["é", "2"], ["p:b", "1"], ["p:b", "2"]);
  const attributes = fc.uniqueArray(
    fc.tuple(fc.constantFrom(["x", ""], ["y", ""], ["q:x", "1"], ["xml:lang", undefined]), text),
    { selector: ([[name]]) => name },
  );
  const { element } = fc.letrec((tie) => ({
    element: fc.record({
      name,
      attributes,
      content: fc.array(
        fc.oneof(
          { maxDepth: 4 },
          text,
          text.map((cdata) => ({ cdata })),
          fc.constant({ comment: " <c> " }),
          tie("element"),
        ),
        { maxLength: 4 },
      ),
    }),
  }));
  const build = (spec) => {
    if (!spec.name)
      return spec.cdata
        ? new XmlCData(spec.cdata)
        : spec.comment
          ? new XmlComment(spec.comment)
          : spec;
    const built = new XmlElement(...spec.name).addContent(spec.content.map(build));
    for (const [[name, namespace], value] of spec.attributes)
      built.setAttribute(name, value, namespace);
    return built;
  };
  // How character data is divided into nodes is not part of the content.
  const outline = (node) => [
    [
      node.name,
      node.namespaceUri,
      node.attributes.map(({ name, namespaceUri, value }) => [name, namespaceUri, value]),
    ],
    node.content
      .map((child) =>
        child.kind === "element"
          ? JSON.stringify(outline(child))
          : child.kind === "comment"
            ? `\0${child.text}`
            : child.text,
      )
      .join(""),
  ];
  fc.assert(
    fc.property(element, (spec) => {
      const built = build(spec);
      const parsed = parseXml(toXml(built), { strict: true });
      const builder = new TreeBuilder();
      walkTree(built, builder);
      for (const copy of [parsed, fromDom(toDom(built)), builder.document])
        expect(outline(copy.root)).toEqual(outline(built));
      expect(toXml(parseXml(toXml(parsed)))).toBe(toXml(parsed));
    }),
    { numRuns: 300 },
  );
});

test("a DOM element comes with the namespaces that it inherits", () => {
  const dom = new DOMParser().parseFromString(
    '<a xmlns:xs="s" xmlns="d"><b t="xs:int"><!--c--></b></a>',
    "text/xml",
  );
  const element = fromDom(dom.documentElement.firstChild);
  expect([String(element), element.parent]).toEqual([
    '<b xmlns="d" xmlns:xs="s" t="xs:int"><!--c--></b>',
    undefined,
  ]);
});

test("a TreeBuilder refuses events that are not well-formed", () => {
  const name = (localName) => ({ name: localName, localName, prefix: "", namespaceUri: "" });
  expect(() => new TreeBuilder().startElement(name("a b"), [])).toThrow("not a valid XML name");
  const builder = new TreeBuilder();
  builder.startElement(name("a"), []);
  expect(() => builder.text("\0")).toThrow("U+0000");
  expect(() => builder.document).toThrow("never ended");
});

test("TreeLoader saves what it loads", async () => {
  const manager = new ResourceManager(new MemoryContainer({ "a.xml": "<a>\n <b/>\n</a>" }), {
    loaders: [new TreeLoader()],
  });
  const document = await manager.getResource("a.xml");
  document.root.setAttribute("n", "é");
  await manager.saveResource("a.xml", XmlDocument, document);
  expect(await manager.getText("a.xml")).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<a n="é">\n <b/>\n</a>',
  );
});

test("nothing overflows the stack at the depth limit", () => {
  const document = parseXml(`${"<a>".repeat(2000)}x${"</a>".repeat(2000)}`).clone();
  expect([
    parseXml(toXml(fromDom(toDom(document)), { indent: " " })).root.trimmedDeepText,
    ...select(document, "string(/), count(//a/..)"),
  ]).toEqual(["x", "x", 2000]);
});

describe("readElements", () => {
  const sheet =
    '<s xmlns="d" xmlns:x="1">skip<g xmlns:x="2"><row t="x:a"><row/>1</row></g><x:row/><row>2</row></s>';

  test("gives detached elements with their inherited namespaces", async () => {
    const rows = [];
    for await (const row of readElements(
      [...utf8(sheet)].map((byte) => Uint8Array.of(byte)),
      "row",
    ))
      rows.push([String(row), row.parent]);
    expect(rows).toEqual([
      ['<row xmlns:x="2" xmlns="d" t="x:a"><row/>1</row>', undefined],
      ['<row xmlns="d" xmlns:x="1">2</row>', undefined],
    ]);
  });

  test("selects by namespace, and limits each element rather than the whole", async () => {
    const names = [];
    for await (const row of readElements([sheet], "row", {
      namespace: "1",
      limits: { maxNodes: 3 },
    }))
      names.push(row.name);
    expect(names).toEqual(["x:row"]);
  });

  test("gives what lies before a fault, and then fails", async () => {
    const texts = [];
    const reading = async () => {
      for await (const row of readElements(["<s><row>1</row><row>2</s>"], "row"))
        texts.push(row.text);
    };
    await expect(reading()).rejects.toThrow("has to be closed first");
    expect(texts).toEqual(["1"]);
  });

  test("leaving the loop early stops reading and closes the stream", async () => {
    const container = new GatedContainer({ sheet: `<s>${"<row/>".repeat(100_000)}&broken` });
    const first = await new ResourceManager(container).withResource("sheet", async (resource) => {
      for await (const row of readElements(resource, "row")) return row.name;
    });
    expect([first, container.closeCounts]).toEqual(["row", [1]]);
  });
});

test("a DOM made from a built tree has the declarations that its names need", () => {
  expect(String(toDom(new XmlElement("a", "u").addContent(new XmlElement("b"))))).toBe(
    '<a xmlns="u"><b xmlns=""/></a>',
  );
});

test("a loader fixed to windows-1252 saves names with accents", () => {
  const bytes = new TreeLoader({ encoding: "windows-1252" }).save(parseXml("<größe>€</größe>"));
  expect(String(parseXml(bytes, { encoding: "windows-1252" }))).toBe("<größe>€</größe>");
});
