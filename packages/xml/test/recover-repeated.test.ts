import { XmlReader } from "@holdall/xml";

test("a repeated declaration with a bad binding gets the same warning wherever chunks are cut", () => {
  const xml = '<?xml version="1.0"?><r><a xmlns:p="u" xmlns:p=""/><b/></r>';
  for (const chunks of [[xml], [...xml]]) {
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    const reader = new XmlReader({}, { recover: true, onWarning });
    for (const chunk of chunks) reader.write(chunk);
    reader.end();
    expect(warnings).toEqual(['the prefix "p" needs a namespace, so xmlns:p is left out']);
  }
});
