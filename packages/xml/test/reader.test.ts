import { XmlError, XmlReader, readXml, streamXml } from "@holdall/xml";
import fc from "fast-check";
import { latin1, utf8 } from "#support/files";
import { failureOf } from "#support/promises";
import { contentOf, eventsOf, recorder } from "./events.js";

describe("content", () => {
  test("references are replaced once, and a run of text comes whole", () => {
    expect(
      eventsOf('<a b="&#233;&amp;lt;">x &amp;amp; &#x1F600;<![CDATA[<&]]><!--c--><?p d ?></a>'),
    ).toEqual(["<a b=é&lt;>", "x &amp; 😀", "cdata <&", "comment c", "pi p d ", "</>"]);
  });

  test("line ends and attribute values are normalised", () => {
    const xml =
      '<!DOCTYPE a [<!ATTLIST a t NMTOKENS #IMPLIED>]><a c=" 1\r\n2\t&#10;" t=" 1\n  2 ">1\r\n2\r3&#13;</a>';
    expect(contentOf(xml)).toEqual(["<a c= 1 2 \n t=1 2>", "1\n2\n3\r", "</>"]);
  });

  test("a prefix means what the nearest declaration says, even one later in the tag", () => {
    expect(
      eventsOf(
        '<p:a xmlns:p="1" xmlns="d"><p:a p:x="" y="" xmlns:p="2"/><p:a p:x=""/><b xmlns=""/><b/></p:a>',
      ).filter((event) => event !== "</>"),
    ).toEqual([
      "<{1}p:a xmlns:p=1 xmlns=d>",
      "<{2}p:a {2}p:x= y= xmlns:p=2>",
      "<{1}p:a {1}p:x=>",
      "<b xmlns=>",
      "<{d}b>",
    ]);
  });

  test("the internal subset gives entities with markup, and defaults that may declare a namespace", () => {
    const subset = `<!ENTITY % p "<!ENTITY inner '<b>in</b>'>">%p;<!ENTITY outer "x&inner;y"><!ATTLIST a xmlns CDATA "urn:d" n CDATA "1">`;
    expect(contentOf(`<!DOCTYPE a [${subset}]><a>w&outer;z</a>`)).toEqual([
      "<{urn:d}a xmlns=urn:d n=1>",
      "wx",
      "<{urn:d}b>",
      "in",
      "</>",
      "yz",
      "</>",
    ]);
  });

  test("an XHTML public identifier brings the HTML entities", () => {
    expect(
      contentOf(
        '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "x.dtd"><html t="&eacute;">&nbsp;&constructor;</html>',
      ),
    ).toEqual(["<html t=é>", "\xa0", "entity constructor", "</>"]);
  });

  test("an entity that cannot be resolved is never fetched and never vanishes", () => {
    const xml =
      '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY file SYSTEM "package.json">]><a b="1&x;2">1&file;2</a>';
    expect(contentOf(xml)).toEqual(["<a b=1&x;2>", "1", "entity file", "2", "</>"]);
    const texts = [];
    readXml(xml, { text: (text) => texts.push(text) });
    expect(texts).toEqual(["1&file;2"]);
  });

  test("a handler can ask for the line of a start tag", () => {
    const lines = [];
    const reader = new XmlReader({ startElement: () => lines.push(reader.line) });
    reader.write("<a>\r\n<b\n").write("/>\n\n<c/></a>").end();
    expect(lines).toEqual([1, 2, 5]);
  });

  test("streamXml takes a resource, with its charset", async () => {
    const events = [];
    await streamXml(
      { mediaType: "text/xml; charset=cp1252", chunks: () => [latin1("<a>\x80"), latin1("</a>")] },
      recorder(events),
    );
    expect(events).toEqual(["<a>", "€", "</>"]);
  });
});

describe("errors", () => {
  test.each([
    ["<a>\n  <b>😀 Fish & chips</b>\n</a>", 'a bare "&" must be written "&amp;"', 2, 13],
    ["", "the file is empty", 1, 1],
    ["<a>\n<b>text", "cut off: it ends before <b> is closed", 2, 8],
    ["<a><b></a>", "found </a> where <b> has to be closed first", 1, 7],
    ["<a>1 < 2</a>", 'write "&lt;"', 1, 7],
    ["<a>&nbsp;</a>", "in XML is written &#160;", 1, 4],
    ["<a b=c/>", "in quotes", 1, 6],
    ['<a b="1" b="2"/>', "given twice", 1, 1],
    ["<p:a/>", "is not declared", 1, 1],
    ["<a/><b/>", "second one begins here", 1, 5],
    ["<a>\x01</a>", "U+0001", 1, 4],
    ["<a>\ud800</a>", "U+D800", 1, 4],
    ['<!DOCTYPE a [<!ENTITY e "&e;">]>\n<a>&e;</a>', "refers to itself", 2, 4],
    [
      latin1("<a>\ncaf\xe9</a>"),
      "offset 7 are not valid utf-8; if the file is in another encoding, set the `encoding` option",
      2,
      4,
    ],
    [utf8("<!doctype html>\n<html><body>404<br></body></html>"), "looks like an HTML page", 1, 1],
    [utf8("<html>\n<body><hr></body></html>"), "looks like an HTML page", 2, 11],
    [latin1("PK\x03\x04\x14\0"), "looks like a ZIP archive", 1, 1],
    [utf8('<?xml version="1.0" encoding="ebcdic"?><a/>'), '"ebcdic" is not supported', 1, 1],
  ])("case %# gives its cause and place", async (source, reason, line, column) => {
    const error = await failureOf(() => eventsOf(source));
    expect(error).toBeInstanceOf(XmlError);
    expect(error).toMatchObject({ reason: expect.stringContaining(reason), line, column });
  });

  test("the excerpt is the text around the fault", async () => {
    expect(
      (await failureOf(() => eventsOf(["<a>\n  <b>Fish", " & chips</b>\n</a>"]))).excerpt,
    ).toBe("<b>Fish & chips</b>");
  });

  test("a document that is cut off anywhere is refused", () => {
    const bytes = utf8(
      '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "x">]><a b="c&e;"><!--d--><?p q?><![CDATA[e]]>é&#65;<f /></a>',
    );
    for (let length = 0; length < bytes.length; length++)
      expect(() => eventsOf(bytes.subarray(0, length))).toThrow(XmlError);
  });

  test("a reader that has failed stays failed", async () => {
    const reader = new XmlReader({});
    const error = await failureOf(() => reader.write("<a></b>"));
    expect(await failureOf(() => reader.end())).toBe(error);
  });
});

test("where chunks are cut never changes the events, or the error and its place", () => {
  const sound = fc.constantFrom(
    "text",
    "é€😀",
    "\r\n",
    "\r",
    "]]",
    "&amp;",
    "&#13;",
    "&e;",
    "&x;",
    '<b c="d>\r\n&#9;é"/>',
    "<p:b xmlns:p='u'>t</p:b >",
    "<!--<c>-->",
    "<![CDATA[<]]]>",
    "<?p <d?>",
    "x".repeat(1500),
  );
  const piece = fc.oneof(
    { weight: 25, arbitrary: sound },
    fc.constantFrom("&", "<", "]]>", "\0", '<b c="', "</b>", "<!--", "--", "<b", "<!x"),
  );
  const prolog = fc
    .constantFrom("\ufeff", "\r\n<?xml version='1.0'?>", "<!-- ' -->")
    .map((start) => `${start}<!DOCTYPE a SYSTEM "]>" [<!--'--><!ENTITY e "<i>]></i>">]>\r\n`);
  const outcome = (chunks) => {
    try {
      return eventsOf(chunks);
    } catch (error) {
      if (error instanceof XmlError) return error.message;
      throw error;
    }
  };
  fc.assert(
    fc.property(
      prolog,
      fc.array(piece, { size: "medium", maxLength: 25 }),
      fc.constantFrom("string", "utf8", "utf16le"),
      fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
      (start, pieces, form, sizes) => {
        const xml = `${start}<a>${pieces.join("")}</a>\r\n<?end?>`;
        const whole = form === "string" ? xml : new Uint8Array(Buffer.from(xml, form));
        const chunks = [];
        for (let at = 0; at < whole.length; at += chunks.at(-1).length)
          chunks.push(whole.slice(at, at + sizes[chunks.length % sizes.length]));
        expect(outcome(chunks)).toEqual(outcome([whole]));
      },
    ),
    { numRuns: 1500 },
  );
});

describe("limits", () => {
  const nested = (depth) => "<a>".repeat(depth) + "</a>".repeat(depth);
  const entities = (count, value, body) =>
    `<!DOCTYPE a [<!ENTITY e0 "x">${Array.from({ length: count }, (_, index) => `<!ENTITY e${index + 1} "${value(`&e${index};`)}">`).join("")}]>${body}`;
  const laughs = (body) => entities(12, (reference) => reference.repeat(10), body);

  test.each([
    ["maxDepth", nested(2001), {}],
    ["maxEntityExpansion", laughs("<a>&e12;</a>"), { maxEntityExpansion: 100_000 }],
    ["maxEntityExpansion", laughs('<a b="&e12;"/>'), { maxEntityExpansion: 100_000 }],
    [
      "maxEntityExpansion",
      `<!DOCTYPE a [<!ENTITY e "${"x".repeat(100_000)}">]><a>${"&e;".repeat(200)}</a>`,
      {},
    ],
    [
      "maxEntityExpansion",
      `<!DOCTYPE a [<!ATTLIST b k CDATA "${"x".repeat(50_000)}">]><a>${"<b/>".repeat(500)}</a>`,
      {},
    ],
    ["maxEntityDepth", entities(200, (reference) => reference, "<a>&e200;</a>"), {}],
    ["maxNodes", '<a b="c">d<!--e--></a>', { maxNodes: 3 }],
    ["maxTokenLength", ["<a><!--", "x".repeat(200)], { maxTokenLength: 100 }],
  ])("%s refuses, and says how to raise it (%#)", async (limit, source, limits) => {
    expect(await failureOf(() => eventsOf(source, { limits }))).toMatchObject({
      code: "LIMIT_EXCEEDED",
      message: expect.stringContaining(`raise limits.${limit}`),
    });
  });

  test("what is at a limit is read, and a limit can be raised", () => {
    expect(eventsOf(nested(2000))).toHaveLength(4000);
    expect(eventsOf(nested(100_000), { limits: { maxDepth: Infinity } })).toHaveLength(200_000);
    expect(contentOf(entities(199, (reference) => reference, "<a>&e199;</a>"))).toEqual([
      "<a>",
      "x",
      "</>",
    ]);
  });
});

test("a validator is refused where it would have no effect", () => {
  expect(() => eventsOf("<a/>", { validate: { validate() {} } })).toThrow("option of the loaders");
});
