import { MemoryContainer, ResourceManager, SchemaLoader, XmlSchema } from "holdall";
import assert from "node:assert/strict";
import { megabytes, printTable } from "./measure.js";

// libxml2-wasm does not show its memory, so the instance is caught as it is made.
let memory!: WebAssembly.Memory;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = (async (bytes: BufferSource, imports?: WebAssembly.Imports) => {
  const result = await instantiate(bytes, imports);
  memory = Object.values(result.instance.exports).find(
    (item) => item instanceof WebAssembly.Memory,
  )!;
  return result;
}) as typeof instantiate;

const SCHEMAS = {
  "list.xsd": `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="list"><complexType><sequence>
    <element name="n" type="int" maxOccurs="unbounded"/></sequence></complexType></element></schema>`,
  "list.rng":
    '<element name="list" xmlns="http://relaxng.org/ns/structure/1.0"><oneOrMore><element name="n"><text/></element></oneOrMore></element>',
  "list.dtd": "<!ELEMENT list (n+)><!ELEMENT n (#PCDATA)>",
};
const manager = new ResourceManager(new MemoryContainer(SCHEMAS), {
  loaders: [new SchemaLoader()],
});
const numbers = "<n>1</n>".repeat(100);

const rows: string[][] = [];
for (const name of Object.keys(SCHEMAS)) {
  await manager.getResource(name, XmlSchema);
  const before = memory.buffer.byteLength;
  for (let round = 0; round < 10_000; round++) {
    if (round % 10 === 0) manager.invalidate(name);
    const isValid = round % 2 === 0;
    const problems = (await manager.getResource(name, XmlSchema)).findProblems(
      `<list>${numbers}${isValid ? "" : "<other/>"}</list>`,
    );
    assert.equal(problems.length === 0, isValid);
  }
  rows.push([name, megabytes(before), megabytes(memory.buffer.byteLength)]);
}
printTable(
  "WebAssembly memory over 10,000 validations, half of them failing, and 1,000 compilations",
  ["", "Before", "After"],
  rows,
);
