import { hostileText } from "#support/hostile-text";
import fc from "fast-check";

// prettier-ignore
const NAMES = ["a", "b", "item", "p:a", "p:b", "toString", "p:valueOf", "constructor", "__proto__", "é"];
// prettier-ignore
const WORDS = ["", " ", "\n  ", "0", "007", "-0", "1.50", " 12 ", "1e3", "0x1F", "true", " false", "\xa01", "\r", "9007199254740993"];

const escape = (text) => text.replace(/[&<>"\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const words = fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...WORDS) }, hostileText);
const name = fc.constantFrom(...NAMES);
const attributes = fc
  .uniqueArray(fc.tuple(fc.oneof(name, fc.constant("xmlns:q")), words), {
    maxLength: 3,
    selector: ([name]) => name,
  })
  .map((all) =>
    all.map(([name, text]) => ` ${name}="${name === "xmlns:q" ? "v" : escape(text)}"`).join(""),
  );
const instruction = fc
  .constantFrom(
    "",
    " x",
    ' href=" a.css "',
    " a='1' p:b = \"&amp;\" xmlns='u'",
    " don't",
    ' a="1" a="2"',
  )
  .map((data) => `<?pi${data}?>`);

const { element } = fc.letrec((tie) => ({
  content: fc.oneof(
    { maxDepth: 4, depthSize: "small" },
    { weight: 3, arbitrary: words.map(escape) },
    words.map((text) => `<![CDATA[${text.replace(/[>\r]/g, "")}]]>`),
    fc.oneof(fc.constant("<!-- c -->"), instruction),
    { weight: 6, arbitrary: tie("element") },
  ),
  element: fc
    .tuple(name, attributes, fc.array(tie("content"), { maxLength: 4 }))
    .map(([name, attributes, content]) => `<${name}${attributes}>${content.join("")}</${name}>`),
}));

/** Small documents, full of what tells one way of making objects from another. */
export const documents = fc
  .tuple(
    fc.constantFrom(
      "",
      '<?xml version="1.0"?>',
      '<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n',
    ),
    fc.oneof(fc.constant(""), instruction),
    fc.array(element, { maxLength: 3 }),
  )
  .map(
    ([declaration, before, all]) => `${declaration}${before}<r xmlns:p="u">${all.join(" ")}</r>`,
  );
