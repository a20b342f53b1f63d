import { MemoryContainer, ResourceManager } from "@holdall/core";
import {
  TreeLoader,
  XmlCData,
  XmlComment,
  XmlDocType,
  XmlDocument,
  XmlElement,
  XmlProcessingInstruction,
  parseXml,
  toXml,
  toXmlBytes,
  toXmlStream,
} from "@holdall/loader-tree";
import fc from "fast-check";
import { spawnSync } from "node:child_process";
import { latin1, utf8 } from "#support/files";

const KEEP = { keepFormat: true };
const binary = (bytes) => Buffer.from(bytes).toString("latin1");

function edited(source, edit) {
  const document = parseXml(source, KEEP);
  edit(document.root, document);
  return toXml(document);
}

const POM = `<?xml version="1.0" encoding="utf-8"?>\r\n<!-- build -->\r\n\r\n<project xmlns="urn:b"\r\n    id='harbour' >\r\n\t<version>1.0</version>\n\t<skip />\r\n\t<notes></notes>\r\t<rule>a > b &#169; &quot;c&quot;</rule >\r\n</project>\r\n`;
const WITH_DTD = `<!DOCTYPE a SYSTEM 'a.dtd' [\r\n<!ENTITY t "tide"><!ENTITY none ""><!ENTITY m "x<p:b c='1'>&t;</p:b>y"><!ATTLIST a d CDATA "default" k NMTOKENS #IMPLIED>]>\n<a xmlns:p="urn:p" k=" 1  2 " l="&t;&open;">w&m;z&none;&uuml;&open;<![CDATA[<]]><?pi  data?><e>&none;</e>&m;</a>`;

describe("an unchanged document", () => {
  test.each([
    ["mixed line ends", utf8(POM)],
    ["entities and defaults", utf8(WITH_DTD)],
    ["a byte-order mark and padding", utf8("\ufeff <a/>\n\0\0\x1a")],
    [
      "UTF-16, big-endian",
      Buffer.from('\ufeff<?xml version="1.0" encoding="UTF-16"?><a b="é😀"/>', "utf16le").swap16(),
    ],
    ["windows-1252", latin1('<?xml version="1.0" encoding="ISO-8859-1"?><a>\xe9\x80\x81</a>')],
    [
      "two spellings of one character",
      latin1('<?xml version="1.0" encoding="Shift_JIS"?><a>\x87\x54\xfa\x4a</a>'),
    ],
    [
      "XML 1.1",
      utf8('<?xml version="1.1"?>\x85<a\x85xmlns:p="u"><b xmlns:p="">&#1;\r\x85\u2028</b></a>'),
    ],
  ])("comes back byte for byte: %s", async (_, bytes) => {
    const document = parseXml(bytes, KEEP);
    void [...document.descendants()].map((node) => node.attributes);
    expect(binary(toXmlBytes(document))).toBe(binary(bytes));
    expect(binary(toXmlBytes(document.clone()))).toBe(binary(bytes));
    expect(binary(await new Response(toXmlStream(document)).arrayBuffer())).toBe(binary(bytes));
  });

  test("is laid out anew only on request, and a string never claims a legacy encoding", () => {
    const document = parseXml(
      latin1("<?xml version='1.0' encoding='latin1'?><a><b  c='\xe9'/></a>"),
      KEEP,
    );
    expect(toXml(document)).toBe("<?xml version='1.0' encoding='UTF-8'?><a><b  c='é'/></a>");
    expect(toXml(document, { indent: " ", declaration: false })).toBe('<a>\n <b c="é"/>\n</a>\n');
    expect(
      parseXml(toXmlBytes(document, { encoding: "utf-16" })).root.firstChild.getAttributeValue("c"),
    ).toBe("é");
  });
});

describe("an edit changes only its own bytes", () => {
  test.each([
    ["text", (root) => root.getChild("version").setText("1.1"), ">1.0<", ">1.1<"],
    [
      "the end of a text",
      (root) => root.getChild("rule").setText(`${root.getChildText("rule")}\n&`),
      "c&quot;<",
      "c&quot;\r\n&amp;<",
    ],
    ["an attribute", (root) => root.setAttribute("id", `'"`), "'harbour'", `'&apos;"'`],
    ["an attribute's name", (root) => root.getAttribute("id").setName("key"), "id=", "key="],
    [
      "a new attribute",
      (root) => root.setAttribute("n", 1),
      "'harbour' >",
      "'harbour'\r\n    n='1' >",
    ],
    ["a removed attribute", (root) => root.removeAttribute("id"), "\r\n    id='harbour'", ""],
    [
      "content for an empty tag",
      (root) => root.getChild("skip").setText("1"),
      "<skip />",
      "<skip>1</skip>",
    ],
    ["an element's name", (root) => root.getChild("rule").setName("law"), /(?<=<\/?)rule/g, "law"],
    ["a removed element", (root) => root.getChild("skip").detach(), "<skip />", ""],
    [
      "new nodes",
      (root) => root.addContent(new XmlElement("n", "urn:b"), new XmlComment("\n")),
      "</project",
      "<n /><!--\r\n--></project",
    ],
    [
      "a comment at the top",
      (_, document) => document.addContent(new XmlComment("end")),
      "</project>",
      "</project>\r\n<!--end-->",
    ],
    [
      "standalone",
      (_, document) => (document.standalone = true),
      '"utf-8"',
      '"utf-8" standalone="yes"',
    ],
  ])("%s", (_, edit, before, after) => {
    expect(edited(POM, edit)).toBe(POM.replace(before, after));
  });

  test("an entity is written out only where what it gave has changed", () => {
    expect(edited(WITH_DTD, (root) => root.getChildren("p:b")[1].setText("ebb"))).toBe(
      WITH_DTD.replace("&m;</a>", `x<p:b c='1'>ebb</p:b>y</a>`),
    );
  });

  test("a default stays unwritten until it differs, or its DTD goes", () => {
    const source = '<!DOCTYPE a [<!ATTLIST a d CDATA "1"><!ENTITY t "tide">]><a>&t;</a>';
    expect(edited(source, (root) => root.setAttribute("n", 2))).toContain('<a n="2">&t;');
    expect(edited(source, (root) => root.setAttribute("d", 2))).toContain('<a d="2">&t;');
    expect(edited(source, (_, document) => document.docType.detach())).toBe('<a d="1">tide</a>');
  });

  test("a node from elsewhere keeps its namespaces and its entities' text", () => {
    const other = parseXml(
      '<!DOCTYPE o [<!ENTITY t "other">]><o xmlns:p="urn:o"><p:i>&t;</p:i></o>',
      KEEP,
    );
    const source = '<!DOCTYPE a [<!ENTITY t "own">]><a xmlns="urn:a" xmlns:p="urn:p">&t;</a>';
    expect(edited(source, (root) => root.addContent(other.root.firstChild.detach()))).toContain(
      '&t;<p:i xmlns:p="urn:o">other</p:i></a>',
    );
  });

  test.each([
    ["ISO-8859-1", "é€表", "\xe9&#8364;&#34920;"],
    ["windows-1252", "é€表", "\xe9\x80&#34920;"],
    ["KOI8-R", "жé", "\xd6&#233;"],
    ["Shift_JIS", "表①ｱ", "\x95\x5c&#9312;\xb1"],
    ["EUC-KR", "한😀", "\xc7\xd1&#128512;"],
    ["ISO-2022-JP", "表é", "\x1b$BI=\x1b(B&#233;"],
    ["US-ASCII", "é", "&#233;"],
  ])(
    "in %s, a character that the encoding lacks becomes a reference",
    (encoding, text, expected) => {
      const head = `<?xml version="1.0" encoding="${encoding}"?>`;
      const document = parseXml(latin1(`${head}<a><b/></a>`), KEEP);
      document.root.firstChild.setText(text);
      const bytes = toXmlBytes(document);
      expect(binary(bytes)).toBe(`${head}<a><b>${expected}</b></a>`);
      expect(parseXml(bytes).root.deepText).toBe(text);
      document.root.addContent(new XmlComment("😀"));
      expect(() => toXmlBytes(document)).toThrow(
        `a comment holds "😀", which ${encoding} cannot store`,
      );
    },
  );

  test("a loader saves it so, with entity files and includes left as references", async () => {
    const source = `<!DOCTYPE a [<!ENTITY e SYSTEM "e.xml">]><a xmlns:xi="http://www.w3.org/2001/XInclude">\n&e;<xi:include href='i.xml' ><xi:fallback><f/></xi:fallback></xi:include> <xi:include href="t" parse="text"/><b/></a>`;
    const container = new MemoryContainer({
      "a.xml": source,
      "e.xml": "<e/> ",
      "i.xml": "<i/>",
      t: " ",
    });
    const manager = new ResourceManager(container, {
      loaders: [new TreeLoader({ ...KEEP, external: true, xinclude: true })],
    });
    const document = await manager.getResource("a.xml", XmlDocument);
    document.root.getChild("b").setText("1");
    await manager.saveResource("a.xml", XmlDocument, document);
    expect(await manager.getText("a.xml")).toBe(source.replace("<b/>", "<b>1</b>"));
  });
});

test("a document that needed repair is saved well-formed", () => {
  expect(toXml(parseXml("<a b=1>&</a>", { ...KEEP, recover: true }))).toMatch(
    /<a b="1">&amp;<\/a>$/,
  );
});

test("depth costs no stack", () => {
  const source = `${"<a >".repeat(30_000)}x${"</a>".repeat(30_000)}`;
  expect(toXml(parseXml(source, { ...KEEP, limits: { maxDepth: Infinity } }))).toBe(source);
});

test("after any edits, the output parses to the edited tree", () => {
  const text = fc
    .array(fc.constantFrom(..."a &<>]\r\n\t\"'é😀\x85", "]]>", "tide", "&t;"), { maxLength: 5 })
    .map((parts) => parts.join(""));
  const EDITS = [
    (a, _, value) => a.setText(value),
    (a, _, value) => a.addContent(value),
    (a, _, value, n) => a.insertContent(n % (a.content.length + 1), value),
    (a, _, value, n) =>
      a.insertContent(
        n % (a.content.length + 1),
        new XmlCData(value.replace(/\r|\]\]>/g, "") || "c"),
      ),
    (a, _, __, n) =>
      a.insertContent(n % (a.content.length + 1), new XmlProcessingInstruction("p", "q\nr")),
    (a, _, value, n) =>
      a.content[n % a.content.length]?.setText?.(value.replace(/\r|\]\]>/g, "") || "c"),
    (a, _, __, n) => a.content[n % a.content.length]?.detach(),
    (a, _, value, n) => a.setAttribute(["id", "l", "c", "n"][n % 4], value),
    (a, _, value, n) => a.setAttribute("q:n", value, `urn:${n % 2}`),
    (a, _, value, n) =>
      a.attributes
        .filter(({ name }) => name !== "k")
        .at(n % 3)
        ?.setValue(`${a.attributes[0].value}${value}`),
    (a, _, __, n) => a.removeAttribute(["id", "l", "k", "c"][n % 4]),
    (a, _, __, n) => a.setName(["x", "p:x"][n % 2], `urn:${n % 3}`),
    (a, _, __, n) => a.addContent(new XmlElement("n", ["", "urn:b"][n % 2])),
    (a) => a.removeNamespaceDeclaration("p").declareNamespace("p", "urn:other"),
    (a, b, _, n) => a.insertContent(n % (a.content.length + 1), b.clone()),
    (a, b) =>
      b.parent.kind === "element" &&
      ![b, ...b.descendants()].includes(a) &&
      a.insertContent(0, b.detach()),
    (a) => a.document.setDocType(new XmlDocType("z", { systemId: "z.dtd" })),
  ];
  const describeNode = (node) => {
    const content = node.content
      ?.map(describeNode)
      .reduce(
        (all, part) =>
          typeof part === "string" && typeof all.at(-1) === "string"
            ? [...all.slice(0, -1), all.at(-1) + part]
            : [...all, part],
        [],
      );
    // The DTD gives <a> its default again, wherever the edit has left that.
    const attributes = node.attributes
      ?.filter(({ name }) => name !== "d")
      .map(({ name, namespaceUri, value }) => [name, namespaceUri, value]);
    return node.kind === "text"
      ? node.text
      : [node.kind, node.name, node.namespaceUri, attributes, content ?? node.data ?? node.text];
  };
  const step = fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat(), text, fc.nat());
  const sources = [
    POM,
    WITH_DTD,
    `<?xml version="1.0" encoding="US-ASCII"?><r>]]<a/>>\r<a/>\n]<a>]</a>]></r>`,
    '<?xml version="1.1"?><r a="&#1;\x85">\r<a/>\x85&#x85;</r>',
  ];
  const outputs = [];

  fc.assert(
    fc.property(fc.constantFrom(...sources), fc.array(step, { maxLength: 6 }), (source, steps) => {
      const document = parseXml(utf8(source), KEEP);
      for (const [edit, a, b, value, n] of steps) {
        const elements = [...document.descendantElements()];
        try {
          edit(elements[a % elements.length], elements[b % elements.length], value, n);
        } catch (error) {
          if (!/already bound|has the character/.test(error.message)) throw error;
        }
      }
      const bytes = toXmlBytes(document);
      if (source === POM) outputs.push(bytes);
      fc.pre(
        !source.includes("ASCII") ||
          ![...document.descendants()].some(
            (node) => node.kind === "cdata" && /[^\0-\x7f]/.test(node.text),
          ),
      );
      fc.pre(
        !source.includes('"1.1"') ||
          ![...document.descendants()].some(
            (node) => node.kind === "cdata" && node.text.includes("\x85"),
          ),
      );
      expect(describeNode(parseXml(bytes))).toEqual(describeNode(document));
    }),
    { numRuns: 1500 },
  );
  const expat =
    "import sys, xml.dom.minidom as m\nfor d in sys.stdin.buffer.read().split(b'\\0'): m.parseString(d)";
  const { status, stderr } = spawnSync("python3", ["-c", expat], {
    input: outputs.map((bytes) => Buffer.from(bytes)).join("\0"),
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([0, ""]);
});
