import { parseXml, toXmlExcerpt } from "@holdall/loader-tree";

const OUTER = 'xmlns="urn:d" xmlns:a="urn:a" xmlns:ab="urn:ab" xmlns:w="urn:w"';
const inside = (markup) => parseXml(`<top ${OUTER}>${markup}</top>`).root.firstChild;

test.each([
  ["its own name", "<w:t>a ferry</w:t>", 'xmlns:w="urn:w"'],
  ["a name below it", '<w:p><w:r ab:n="1"/></w:p>', 'xmlns:ab="urn:ab" xmlns:w="urn:w"'],
  ["a qualified value", '<w:t type="ab:int"/>', 'xmlns:ab="urn:ab" xmlns:w="urn:w"'],
  ["a list of prefixes", '<w:t ignorable="x a"/>', 'xmlns:a="urn:a" xmlns:w="urn:w"'],
  ["text", "<w:t>count(a<![CDATA[:b]]>)</w:t>", 'xmlns:a="urn:a" xmlns:w="urn:w"'],
  ["text after a child", "<w:t>see<w:br/>a:b</w:t>", 'xmlns:a="urn:a" xmlns:w="urn:w"'],
  ["its own name, not in a longer word", '<w:t n="tab:x a-b">data:y</w:t>', 'xmlns:w="urn:w"'],
  ["an unprefixed element", "<w:p><b/><i/></w:p>", 'xmlns="urn:d" xmlns:w="urn:w"'],
  ["a name that is not bound anew", '<w:p><a:b xmlns:a="urn:x"/></w:p>', 'xmlns:w="urn:w"'],
  ["a name, beside its own declarations", '<w:t xmlns:own="urn:own"/>', 'xmlns:w="urn:w"'],
])("an element shows the inherited namespaces that occur in %s", (_, markup, declarations) => {
  expect(toXmlExcerpt(inside(markup))).toBe(markup.replace(/^<[\w:]+/, `$& ${declarations}`));
});

test("toString shows all that an element inherits", () => {
  expect(String(inside("<w:t/>"))).toBe(`<w:t ${OUTER}/>`);
});
