import { XPathError, parseXml, select } from "@holdall/loader-tree";
import { XPath } from "@holdall/xpath";
import { jest } from "@jest/globals";
import fc from "fast-check";
import { damagedText } from "#support/damaged-text";
import { runs } from "#support/effort";

// libxml2 prints each expression that it refuses, to the console as it was on loading.
const printing = jest.spyOn(console, "error").mockImplementation(() => {});
const { XmlDocument: Libxml2Document } = await import("libxml2-wasm");
printing.mockRestore();

const XML =
  '<r xmlns:p="urn:p"><a x="1">2<b>3</b></a><a x="4"><b x="5"/><p:b>six</p:b></a><div>7</div><!--c--><?t d?></r>';
const SAMPLES = [
  "//a[@x = 1 or b]/b[last()] | /r/div",
  "count(a/descendant-or-self::*[position() mod 2 = 1]) * -2 div div",
  "concat(substring(a[2]/p:b, 2, 1), 'x', \"'\", name(*[3]))",
  "(a/b)[2]/../preceding-sibling::a/@* != .5 and not(comment())",
  "sum(.//@x) + string-length(processing-instruction('t')) <= 12.0",
  "a/b/ancestor::*[1]/child::text()",
];
// prettier-ignore
const TOKENS = [
  ..."()[]/@*|.,:'\"$-+=<>! \n1ab\0é", "//", "..", "::", "!=", " div ", " and ", " or ", " mod ", "p:", "[1]", "()", "node()", "text()", "self::", "last()", "true()", "😀", "\ud800",
];
const damaged = damagedText(SAMPLES, TOKENS);
const { root } = parseXml(XML);
const theirs = Libxml2Document.fromString(XML);
afterAll(() => theirs.dispose());

/** The value, or an error that was meant: a slip in the engine is wrapped in an `XPathError` too. */
function attempt(evaluate) {
  try {
    return { value: evaluate() };
  } catch (error) {
    expect(error).toBeInstanceOf(XPathError);
    expect(error.message).not.toMatch(
      /Cannot read prop|is not a function|is not iterable|call stack/,
    );
    return { error };
  }
}

const DESCRIPTION = "concat(name(), '|', .)";
const description = new XPath(DESCRIPTION);

function byLibxml2(expression) {
  try {
    const value = theirs.root.eval(expression, { p: "urn:p" });
    return Array.isArray(value) ? value.map((node) => node.eval(DESCRIPTION)).sort() : value;
  } catch {
    return undefined;
  }
}

/** What libxml2 lets pass: an operator that runs into a name, a third slash, an early end, a NUL as the end, and space in a name. */
const LAXER = /(?:or|and|mod|div)[\p{L}\p{So}\d.-]|\/\s*\/\/|\/\s+\/|[(,|]\s*$|\0|\s:(?!:)/u;
/** It looks for a function or a prefix only when it gets there. */
const FOUND_LATE = ["XPST0017", "XPST0081"];

test("a damaged expression gives what libxml2 gives, or an XPathError", () => {
  let compared = 0;
  fc.assert(
    fc.property(damaged, (expression) => {
      const { value, error } = attempt(() => new XPath(expression).evaluate(root));
      const expected = byLibxml2(expression);
      if (error && (LAXER.test(expression) || FOUND_LATE.includes(error.code))) return;
      if (error) return void expect([error.message, expected]).toEqual([error.message, undefined]);
      // It has no position outside a predicate, and cannot be given a NUL or half a character.
      if (expected === undefined && /last\s*\(|position\s*\(|[\0\p{Cs}]/u.test(expression)) return;
      compared++;
      expect(
        Array.isArray(value) ? value.map((node) => description.string(node)).sort() : value,
      ).toEqual(expected);
    }),
    runs(3000),
  );
  expect(compared).toBeGreaterThan(300);
});

test("select gives the same nodes for it, or an XPathError", () => {
  let compared = 0;
  fc.assert(
    fc.property(damaged, (expression) => {
      const { value } = attempt(() => select(root, expression));
      const { value: expected } = attempt(() => new XPath(expression).evaluate(root));
      if (!value || !Array.isArray(expected)) return;
      compared++;
      expect(value.map(String)).toEqual(expected.map(String));
    }),
    runs(600),
  );
  expect(compared).toBeGreaterThan(10);
});

test.each([
  ["(", "1", ")"],
  ["a[", "1", "]"],
  ["-", "1", ""],
  ["not(", "1", ")"],
  ["1+", "1", ""],
  ["a|", "a", ""],
  ["a/", "a", ""],
  ["", "a", "[1]"],
  ["'", "", ""],
  ["(", "", ""],
])("a long run of %j, %j and %j gives a value or an XPathError", (before, middle, after) => {
  const { value, error } = attempt(() =>
    new XPath(before.repeat(50_001) + middle + after.repeat(50_001)).evaluate(root),
  );
  if (error) expect(error.message).toMatch(/^.{0,1100}(nested too deeply|XPST0003)/);
  else expect(value).toBeDefined();
});
