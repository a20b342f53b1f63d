import fc from "fast-check";
import { XmlElement } from "holdall";

const pick = (list, index) => list[index % list.length];
const leafOf = (element, kind) => element.content.find((node) => node.kind === kind);

/** Every way in which a tree can change. Each is given an element below the root, and any other. */
const EDITS = {
  rename: (element) => element.setName(element.localName === "a" ? "b" : "a"),
  renameIntoNamespace: (element) => element.setName("a", "urn:other"),
  setText: (element) => element.setText("new"),
  add: (element) => element.addContent(new XmlElement("b").addContent(new XmlElement("a"))),
  insert: (element) => element.insertContent(0, new XmlElement("a")),
  detach: (element) => element.detach(),
  move: (element, other) => element.detach() && other.document && other.addContent(element),
  copy: (element, other) => other.addContent(element.clone()),
  setAttribute: (element) => element.setAttribute("x", "new"),
  removeAttribute: (element) => element.removeAttribute("x"),
  changeAttribute: (element) => element.attributes[0]?.setValue("changed"),
  renameAttribute: (element) => element.getAttribute("z") ?? element.attributes[0]?.setName("z"),
  declare: (element) => element.declareNamespace("q", "urn:q"),
  undeclare: (element) => element.document.root.removeNamespaceDeclaration("p"),
  changeText: (element) => leafOf(element, "text")?.setText("changed"),
  changeCData: (element) => leafOf(element, "cdata")?.setText("changed"),
  changeComment: (element) => leafOf(element, "comment")?.setText("changed"),
  changeData: (element) => leafOf(element, "processingInstruction")?.setData("changed"),
  changeTarget: (element) => leafOf(element, "processingInstruction")?.setTarget("changed"),
};

export const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(), fc.nat());

export function applyEdit(document, [name, first, second]) {
  const elements = [...document.root.descendantElements()];
  if (elements.length > 0)
    EDITS[name](pick(elements, first), pick([document.root, ...elements], second));
}

const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom("a", "b", "p:a"),
      fc.constantFrom("", " x='>/'", ' xmlns="urn:d"', ' xmlns:p="urn:inner"  p:x="1"'),
      fc.array(
        fc.oneof(
          { maxDepth: 4, depthIdentifier: "node" },
          fc.constantFrom("t&#38;\r\n", "<!--</a>-->", "<?t <a>?>", "<![CDATA[</b>]]>", "<b />"),
          { arbitrary: tie("element"), weight: 2 },
        ),
        { maxLength: 4 },
      ),
    )
    .map(([name, attributes, content]) => `<${name}${attributes}>${content.join("")}</${name}>`),
}));

export const editableXml = fc
  .tuple(element, element)
  .map(
    (elements) => `<?xml version="1.0"?><!--top--><r xmlns:p="urn:p">${elements.join("\n")}</r>`,
  );
