import { DomLoader, parseDom, parseXml, parseXmlObject, readElements, toXml } from "holdall";
import fc from "fast-check";
import { latin1, utf8 } from "#support/files";
import { failureOf } from "#support/promises";
import { eventsOf } from "./events.js";

function recovered(source) {
  const warnings = [];
  const onWarning = ({ line, column, message }) => warnings.push(`${line}:${column} ${message}`);
  return { document: parseXml(source, { recover: true, onWarning }), warnings };
}

test.each([
  [
    "HTML's entities",
    "<a>x&nbsp;&Zcaron;</a>",
    "<a>x\xa0Ž</a>",
    ["1:5 the entity &nbsp;", "1:11 the entity &Zcaron;"],
  ],
  ["an unknown entity", "<a b='&c;'/>", '<a b="&amp;c;"/>', ["1:7 the entity &c; is not declared"]],
  [
    "a bare & and <",
    "<a b='x&y<'>\nR & D < 3 ]]></a>",
    '<a b="x&amp;y&lt;">\nR &amp; D &lt; 3 ]]&gt;</a>',
    ['1:8 a bare "&"', '1:10 a bare "<"', '2:3 a bare "&"', '2:7 a bare "<"', '2:11 a bare "]]>"'],
  ],
  ["a < before a word", "<a>x <y, z</a>", "<a>x &lt;y, z</a>", ['1:6 a bare "<"']],
  ["control characters", "<a>\x07&#x1b;</a>", "<a>&#7;&#27;</a>", ["1:4 U+0007", "1:5 U+001B"]],
  [
    "a surrogate pair",
    "<a b='&#55357;&#56832;'>&#xD83D;&#xde00;&#xD83D;</a>",
    '<a b="😀">😀\ufffd</a>',
    ["1:7 &#55357;&#56832; is a surrogate pair", "1:25 ", "1:41 U+D83D"],
  ],
  [
    "an undeclared prefix",
    "<a><m:b/></a>",
    '<a><m:b xmlns:m="urn:holdall:undeclared:m"/></a>',
    ['1:4 the prefix of "m:b"'],
  ],
  [
    "-- in a comment",
    "<a><!-- x --all --></a>",
    "<a><!-- x - -all --></a>",
    ['1:11 a comment holds "--"'],
  ],
  [
    "a comment before the declaration",
    "<!--c-->\n<?xml version='1.0'?><a/>",
    "<!--c-->\n<a/>",
    ["2:1 the XML declaration"],
  ],
  [
    "a server's warning before it",
    "<br />\n<b>Notice</b>: x\n<?xml version='1.0'?><a/>",
    "<!--<br />\n<b>Notice</b>: x\n-->\n<a/>",
    ["1:1 text stands before", "3:1 the XML declaration"],
  ],
  [
    "repeated attributes",
    "<a b='1' b='2'/>",
    '<a b="1"/>',
    ['1:1 the attribute "b" is given again, as "2"'],
  ],
  [
    "repeated declarations",
    "<p:a xmlns:p='u' xmlns:p='x'><b xmlns='v' xmlns='w'/></p:a>",
    '<p:a xmlns:p="u"><b xmlns="v"/></p:a>',
    ['1:1 the attribute "xmlns:p" is given again', '1:30 the attribute "xmlns" is given again'],
  ],
  [
    "unquoted attributes",
    "<a b=x/y c d=2/>",
    '<a b="x/y" c="" d="2"/>',
    ['1:4 the value of "b"', '1:10 the attribute "c"', '1:12 the value of "d"'],
  ],
  [
    "a quote in a value",
    '<a b="say "hi" now" c="1"/>',
    '<a b="say &quot;hi&quot; now" c="1"/>',
    ['1:4 the value of "b" holds its own quote'],
  ],
  [
    "a missing quote",
    '<a><b c="1>x</b><b c="2">y</b></a>',
    '<a><b c="1">x</b><b c="2">y</b></a>',
    ["1:7 "],
  ],
  [
    "unclosed and stray tags",
    "<a><p>x<br>y</P></i>z</a>",
    "<a><p>x<br>yz</br></p></a>",
    ["1:13 ", "1:17 ", "1:22 <br> is not closed", "1:22 <p> is not closed"],
  ],
  [
    "content after the root",
    "<a/><!--c--><b/>x",
    "<a><!--c--><b/>x</a>",
    ["1:13 content follows the root"],
  ],
  [
    "a cut in a tag",
    "<a>x<b c='1",
    '<a>x<b c="1"/></a>',
    ["1:8 ", "1:12 a tag lacks", "1:12 the file is cut off", "1:12 the file is cut off"],
  ],
  [
    "a cut in CDATA",
    "<a><![CDATA[x",
    "<a><![CDATA[x]]></a>",
    ["1:4 a CDATA section is not closed", "1:14 "],
  ],
  [
    "invalid bytes",
    latin1("<a>caf\xe9 \xef\xbf\xbd</a>"),
    "<a>caf\ufffd \ufffd</a>",
    ["1:7 bytes that are not valid"],
  ],
  ["a DOCTYPE in small letters", "<!doctype html><html/>", "<!DOCTYPE html>\n<html/>", ["1:1 "]],
])("%s: read with recover, and refused without", async (_, source, expected, starts) => {
  const { document, warnings } = recovered(source);
  expect(String(document)).toBe(expected);
  expect(warnings.map((warning, index) => warning.slice(0, starts[index]?.length))).toEqual(starts);
  expect((await failureOf(() => parseXml(source))).message).toContain("`recover`");
});

test("a late declaration still names the encoding", () => {
  expect(
    recovered(latin1("x<?xml version='1.0' encoding='latin1'?><a>\xe9</a>")).document.root.text,
  ).toBe("é");
});

test("every reader takes the option, but not together with strict", async () => {
  const source = "<a><m:b>&</m:b><!-- -- --></a>";
  const options = { recover: true };
  const dom = parseDom(source, options);
  expect([dom.documentElement.textContent, dom.documentElement.lastChild.data]).toEqual([
    "&",
    " -- ",
  ]);
  expect(parseXml(new DomLoader().save(dom)).root.deepText).toBe("&");
  expect(parseXmlObject(source, options)).toEqual({ a: { "m:b": "&" } });
  expect((await readElements([source], "m:b", options).next()).value.text).toBe("&");
  expect(() => parseXml(source, { recover: true, strict: true })).toThrow(TypeError);
  expect(() => new DomLoader({ recover: true, strict: true })).toThrow(TypeError);
});

test("saving names the character that stands in the way", () => {
  expect(() => toXml(recovered("<a>\x07</a>").document)).toThrow("U+0007");
});

const soup = fc
  .array(
    fc.constantFrom(
      "<a>",
      "</a>",
      "<b",
      "</b",
      "<p:c ",
      ">",
      "/>",
      "<",
      " d=",
      " e",
      "'",
      '"',
      "&",
      "&amp;",
      "&nbsp;",
      "&#55357;",
      "&#56832;",
      "<!--",
      "-->",
      "--",
      "<![CDATA[",
      "]]>",
      "<?",
      "?>",
      "<?xml version='1.0'?>",
      "<!DOCTYPE a>",
      "<!",
      "\r",
      "\n",
      " ",
      "é",
      "😀",
      "word",
      "\xff",
    ),
    { maxLength: 25 },
  )
  .map((parts) =>
    Buffer.concat(parts.map((part) => (part === "\xff" ? latin1(part) : utf8(part)))),
  );

test("whatever the input, chunks change nothing, and the result can be saved", () => {
  const read = (chunks) => {
    const warnings = [];
    return [
      eventsOf(chunks, { recover: true, onWarning: (warning) => warnings.push(warning) }),
      warnings,
    ];
  };
  fc.assert(
    fc.property(
      fc.constantFrom("<r>", `<?xml version="1.0"?><r>${" ".repeat(17_000)}`),
      soup,
      fc.integer({ min: 1, max: 7 }),
      (head, rest, size) => {
        const chunks = [utf8(head)];
        for (let start = 0; start < rest.length; start += size)
          chunks.push(rest.subarray(start, start + size));
        const whole = Buffer.concat(chunks);
        expect(read(chunks)).toEqual(read([whole]));
        const { document, warnings } = recovered(whole);
        const saved = toXml(document);
        expect(parseXml(saved).root.deepText).toBe(document.root.deepText);
        const words = (text) => text.match(/word/g)?.length ?? 0;
        expect(words(saved + warnings)).toBeGreaterThanOrEqual(words(String(whole)));
      },
    ),
    { numRuns: 1000 },
  );
});
