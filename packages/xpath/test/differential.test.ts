// Generated expressions on generated documents, against libxml2.
import { parseXml } from "@holdall/loader-tree";
import { XPath } from "@holdall/xpath";
import fc from "fast-check";
import { XmlDocument as Libxml2Document, ParseOption } from "libxml2-wasm";

const NAMESPACES = { p: "urn:p", "": "" };
const pick = fc.constantFrom;
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));
const word = pick("", "1", "2", " 2 ", "-1.5", "10", "ab", "a b", "é😀b", "en");

const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      pick("a", "a", "b", "p:a"),
      fc.uniqueArray(pick("x", "y", "p:x", "xml:lang"), { maxLength: 3 }),
      word,
      tie("content"),
    )
    .map(
      ([name, attributes, value, content]) =>
        `<${name}${attributes.map((attribute, index) => ` ${attribute}="${index === 0 ? value : index}"`).join("")}>${content}</${name}>`,
    ),
  content: fc
    .array(
      fc.oneof(
        { maxDepth: 4, depthIdentifier: "node" },
        word,
        pick("<!--c-->", "<?t d?>", "<![CDATA[1]]>", "<b/>"),
        { arbitrary: tie("element"), weight: 3 },
      ),
      { maxLength: 4 },
    )
    .map((parts) => parts.join("")),
}));
// Each element gets a number, by which the two results are compared.
const document = join('<!--top--><r xmlns:p="urn:p">', element, element, "</r>").map((xml) => {
  let count = 0;
  return xml.replace(/<((?:p:)?[abr])\b/g, (tag) => `${tag} n="${++count}"`);
});

// Where libxml2 departs from the recommendation, nothing is generated, and xpath.test.ts has the right values:
// - it writes numbers with 15 digits or an exponent, and reads "1e3" as a number;
// - its following axis leaves out the children of an attribute's element;
// - it does not give namespace nodes one place in document order;
// - it can sort a text node before an element that ends earlier;
// - `(a | b)[1]` can give a node that neither side selects, when b's last step has a position.
const AXES = [
  "ancestor",
  "ancestor-or-self",
  "child",
  "descendant",
  "descendant-or-self",
  "following",
  "following-sibling",
  "parent",
  "preceding",
  "preceding-sibling",
  "self",
];
const expressions = fc.letrec((tie) => {
  const limited = (...choices) =>
    fc.oneof({ maxDepth: 3, depthIdentifier: "expression" }, ...choices);
  const predicate = join(
    "[",
    limited(
      pick("1", "2", "last()", "position() > 1", "position() <= 2", "@x", "b"),
      tie("boolean"),
      tie("integer"),
      tie("nodes"),
    ),
    "]",
  );
  const predicates = limited(
    fc.constant(""),
    fc.constant(""),
    predicate,
    join(predicate, predicate),
  );
  const step = (tests) =>
    join(
      fc.oneof(
        fc.constant(""),
        pick(...AXES).map((axis) => `${axis}::`),
      ),
      pick(...tests),
      predicates,
    );
  const elementStep = step(["a", "b", "*", "*", "p:a", "p:*"]);
  const path = join(
    pick("", "//", "//", "/r/", ".//", "//*/../"),
    fc.array(join(elementStep, pick("/", "//")), { maxLength: 2 }).map((steps) => steps.join("")),
  );
  const any = limited(
    pick("1", "'ab'"),
    tie("nodes"),
    tie("string"),
    tie("number"),
    tie("boolean"),
  );
  const call = (names, ...args) =>
    join(
      pick(...names.split(" ")),
      "(",
      ...args.flatMap((arg, index) => (index > 0 ? [", ", arg] : [arg])),
      ")",
    );
  return {
    elements: limited(
      pick("//a", "*", "//b"),
      join(path, elementStep),
      join("(", tie("elements"), " | ", tie("elements"), ")", predicates),
    ),
    nodes: limited(
      pick(".", "@x", "text()", "/"),
      tie("elements"),
      join(path, pick("@x", "@*", "@p:x", "@x/..", "@*/preceding::a", "@y/ancestor::*")),
    ).map((nodes) => (nodes === "/" ? "(/)" : nodes)),
    leaves: join(
      path,
      step([
        "node()",
        "text()",
        "comment()",
        "processing-instruction()",
        "processing-instruction('t')",
      ]),
    ),
    integer: limited(
      pick("0", "1", "2", "3"),
      call("count", fc.oneof(tie("nodes"), tie("leaves"), join(path, "namespace::*"))),
      call("string-length", tie("string")),
      call("round floor ceiling", tie("number")),
    ),
    number: limited(
      pick("1.5", "-0.5", "0", "2"),
      tie("integer"),
      call("sum", tie("nodes")),
      call("number", fc.oneof(tie("nodes"), tie("boolean"))),
      join("(", any, pick(" + ", " - ", " * ", " div ", " mod "), any, ")"),
      join("(-", any, ")"),
    ),
    string: limited(
      word.map((text) => `'${text}'`),
      call("string name local-name namespace-uri normalize-space", tie("nodes")),
      call("string", tie("boolean")),
      call("concat substring-before substring-after", tie("string"), tie("string")),
      call("translate", tie("string"), tie("string"), pick("''", "'a😀'", "'21'")),
      call("substring", tie("string"), tie("number")),
      call("substring", tie("string"), tie("number"), tie("number")),
    ),
    boolean: limited(
      pick("true()", "false()", "lang('en')"),
      join("(", any, pick(" = ", " != ", " < ", " <= ", " > ", " >= ", " and ", " or "), any, ")"),
      join("(", tie("leaves"), pick(" = ", " != ", " < "), any, ")"),
      call("not boolean", any),
      call("contains starts-with", tie("nodes"), tie("string")),
    ),
  };
});

test("gives what libxml2 does", () => {
  const expression = fc.oneof(
    expressions.elements,
    expressions.nodes,
    expressions.string,
    expressions.number,
    expressions.boolean,
  );
  const [name, number, text] = ["name()", "string(ancestor-or-self::*[1]/@n)", "string()"].map(
    (part) => new XPath(part),
  );
  let selections = 0;
  fc.assert(
    fc.property(document, fc.array(expression, { minLength: 10 }), (xml, queries) => {
      const ours = parseXml(xml);
      const theirs = Libxml2Document.fromString(xml, { option: ParseOption.XML_PARSE_NOCDATA });
      try {
        for (const query of queries) {
          const expected = theirs.root.eval(query, { p: NAMESPACES.p });
          const xpath = new XPath(query, { namespaces: NAMESPACES });
          let found = xpath.evaluate(ours.root);
          if (Array.isArray(found)) {
            selections += Number(found.length > 1);
            expect([query, xpath.first(ours.root) === found[0], xpath.boolean(ours.root)]).toEqual([
              query,
              true,
              found.length > 0,
            ]);
            // A run of text is one node to XPath.
            found = found.filter(
              (node) =>
                !(/text|cdata/.test(node.kind) && /text|cdata/.test(node.previousSibling?.kind)),
            );
            found = found.map((node) =>
              [name, number, text].map((part) => part.string(node)).join("|"),
            );
          }
          const describe = (node) =>
            node.eval("concat(name(), '|', ancestor-or-self::*[1]/@n, '|', .)");
          const plain = (value) => (value === 0 ? 0 : value);
          expect([query, plain(found)]).toEqual([
            query,
            Array.isArray(expected) ? expected.map(describe) : plain(expected),
          ]);
        }
      } finally {
        theirs.dispose();
      }
    }),
    { numRuns: 600, endOnFailure: true },
  );
  expect(selections).toBeGreaterThan(300);
});
