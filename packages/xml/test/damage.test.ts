import { ResourceError } from "@holdall/core";
import { parseXml, toXml, toXmlBytes } from "@holdall/loader-tree";
import { XmlError, readXml } from "@holdall/xml";
import fc from "fast-check";
import { XmlDocument as Libxml2Document, ParseOption } from "libxml2-wasm";
import { damagedText } from "#support/damaged-text";
import { runs } from "#support/effort";
import { latin1 } from "#support/files";
import { eventsOf } from "./events.js";

// Each character stands for a byte.
const SAMPLES = [
  `<a b="1" c='&lt;&#x41;\t'>one &amp; two<d/>\r\n<![CDATA[<x>]]><!-- c --><?p q?>\xc3\xa9\xf0\x9f\x98\x80</a>`,
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<!--c--><p:a xmlns:p="urn:p" xmlns="urn:d" p:b="1" b="2"><c xmlns="" xml:lang="en">text</c><p:d>&#233;</p:d></p:a>\n<?end?>`,
  `<!DOCTYPE a [<!ENTITY t "tide"><!ENTITY m "<b c='&t;'>&t;&#38;#60;</b>"><!ATTLIST b d CDATA "x" e NMTOKENS " 1  2 " f (g|h) #IMPLIED>]><a k="&t;">&m;<b e=" 3 ">&t;</b></a>`,
  `<!DOCTYPE a [<!ELEMENT a (#PCDATA|b)*><!ELEMENT b ((c,d?)|e+)><!NOTATION n PUBLIC "n"><!ENTITY u SYSTEM "u" NDATA n><!-- c --><?p?><!ENTITY % p "<!ENTITY t 'tide'>">%p;]><a>&t;</a>`,
];
// prettier-ignore
const TOKENS = [
  ..."<>&;\"'=/:!?[]-%#()|,* \t\r\nax1\0\x01\x80\xc3\xff", "]]>", "<![CDATA[", "<!--", "-->", "<?", "?>", "<b>", "</b>", "</a>", "<b/>", "&t;", "&m;", "&u;",
  "%p;", "&#0;", "&#13;", "&#xD800;", "&#x110000;", "&#38;", ' b="1"', ' xmlns:p=""', ' xmlns:xml="u"', "xml", "<!DOCTYPE a>", "<!ENTITY ", "\xef\xbb\xbf", "\xef\xbf\xbe", "\xed\xa0\x80",
];
const damaged = damagedText(SAMPLES, TOKENS);

/** The value, or `undefined` after an error of our own. */
function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof XmlError) expect(error.line).toBeGreaterThan(0);
    else if (!(error instanceof ResourceError)) throw error;
    return undefined;
  }
}

const NODES = "//node() | //@*";
const DESCRIPTION = "concat(count(ancestor::*), ' ', name(), ' ', namespace-uri(), ' ', .)";

/** Each node that libxml2 finds, or why it refuses. */
function readByLibxml2(bytes) {
  const { XML_PARSE_NOENT, XML_PARSE_DTDATTR, XML_PARSE_NOCDATA, XML_PARSE_NO_XXE } = ParseOption;
  let document;
  try {
    const option = XML_PARSE_NOENT | XML_PARSE_DTDATTR | XML_PARSE_NOCDATA | XML_PARSE_NO_XXE;
    document = Libxml2Document.fromBuffer(bytes, { option });
    return document.root
      .find(`.${NODES.replace("| ", "| .")}`)
      .map((node) => node.eval(DESCRIPTION))
      .filter((node) => !/^\d+ {3}$/.test(node))
      .sort();
  } catch (error) {
    return error.message;
  } finally {
    document?.dispose();
  }
}

/** Where libxml2 asks for more than XML does: a URI as a namespace's name, and some of validity. */
const STRICTER =
  /not a valid URI|Invalid URI|Fragment not allowed|Redefinition of|already defined|xml:id|token .* duplicated|invalid default value|not defined|not found/;
/** Where it lets pass what the grammar or the namespaces recommendation forbids. */
const LAXER = /DOCTYPE(?![ \t\r\n])|version="1\."|NDATA\s+>/;
/** It checks no name in the DTD for its colons. */
const COLON_IN_DTD = /a colon may only/;
/** It takes a carriage return that a reference put into an entity for a line end. */
const RETURN_IN_ENTITY = /ENTITY[^]*&#13;[^]*\]\s*>/;

test("a damaged document is read as libxml2 reads it, or refused as there", () => {
  const counts = { read: 0, refused: 0 };
  fc.assert(
    fc.property(damaged, (text) => {
      // The two know other names of encodings, and libxml2 reads no XML 1.1.
      fc.pre(!/encoding\s*=\s*["'](?!UTF-8")|version="1\.1"/.test(text) && !LAXER.test(text));
      fc.pre(!RETURN_IN_ENTITY.test(text));
      const bytes = latin1(text);
      let reason;
      const ours = attempt(() => {
        try {
          return parseXml(bytes, { strict: true, onWarning: () => fc.pre(false) });
        } catch (error) {
          reason = error.message;
          throw error;
        }
      });
      const theirs = readByLibxml2(bytes);
      counts[ours ? "read" : "refused"]++;
      if (!ours && text.includes("DOCTYPE") && COLON_IN_DTD.test(reason)) return;
      if (!ours) return void expect([reason, typeof theirs]).toEqual([reason, "string"]);
      if (typeof theirs === "string") return void expect(theirs).toMatch(STRICTER);
      expect(readByLibxml2(toXmlBytes(ours.root))).toEqual(theirs);
    }),
    runs(3000),
  );
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(200);
});

test("whatever is read is the same in chunks, and keepFormat gives it back", () => {
  fc.assert(
    fc.property(damaged, fc.nat(), (text, cut) => {
      const bytes = latin1(text);
      const whole = attempt(() => eventsOf(bytes));
      const at = cut % (bytes.length + 1);
      expect(attempt(() => eventsOf([bytes.subarray(0, at), bytes.subarray(at)]))).toEqual(whole);
      if (whole)
        expect(
          Buffer.from(toXmlBytes(parseXml(bytes, { keepFormat: true }))).toString("latin1"),
        ).toBe(text);
    }),
    runs(2000),
  );
});

test("recover warns of exactly the ill-formed, and what it makes can be saved", () => {
  let repaired = 0;
  fc.assert(
    fc.property(damaged, (text) => {
      const bytes = latin1(text);
      const warnings = [];
      const plain = attempt(() => eventsOf(bytes));
      const events = attempt(() =>
        eventsOf(bytes, { recover: true, onWarning: (warning) => warnings.push(warning) }),
      );
      if (plain) return void expect(events).toEqual(plain);
      if (!events) return;
      expect(warnings).not.toEqual([]);
      repaired++;
      const document = parseXml(bytes, { recover: true, keepFormat: true });
      let saved;
      try {
        saved = toXml(document);
      } catch (error) {
        return void expect(error.message).toContain("which XML cannot hold");
      }
      expect(parseXml(saved).root.deepText).toBe(document.root.deepText);
    }),
    runs(2000),
  );
  expect(repaired).toBeGreaterThan(500);
});

// Work that grew with the square of the length would run far beyond the test's time.
test.each([[false], [true]])(
  "a long run of any token comes to an end, with recover: %s",
  (recover) => {
    const starts = [
      "",
      "<a>",
      "<a ",
      '<a b="',
      "<a><!--",
      "<a/>",
      "<!DOCTYPE a [",
      '<!DOCTYPE a [<!ENTITY e "',
      "<!DOCTYPE a [<!ELEMENT a ",
    ];
    const cases = fc.tuple(
      fc.constantFrom(...starts),
      fc.array(fc.constantFrom(...TOKENS), { minLength: 1, maxLength: 2 }),
    );
    for (const [start, tokens] of fc.sample(cases, runs(25))) {
      const unit = tokens.join("");
      const bytes = latin1(start + unit.repeat(100_000 / unit.length));
      expect([true, undefined]).toContain(attempt(() => (readXml(bytes, {}, { recover }), true)));
    }
  },
);
