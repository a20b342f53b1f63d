import { readFileSync } from "node:fs";
import { join } from "node:path";
import { holdall } from "#support/command";
import { temporaryFolder } from "#support/files";
import { serveFiles } from "#support/server";

const schema = (attributes, body) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>\n${body}</xs:schema>`;
const FILES = {
  "main/an order.xsd": schema(
    'xmlns:c="urn:c"',
    `<xs:include schemaLocation="../parts/note.xsd"/>
    <xs:import namespace="urn:c" schemaLocation="http://example.invalid/c.xsd"/>
    <xs:element name="order" type="c:Serial"/>`,
  ),
  "parts/note.xsd": schema("", '<xs:element name="note" type="xs:string"/>'),
  "copies/c.xsd": schema(
    'targetNamespace="urn:c"',
    '<xs:simpleType name="Serial"><xs:restriction base="xs:long"/></xs:simpleType>',
  ),
};
const folder = temporaryFolder(FILES);
const main = join(folder, "main/an order.xsd");
const catalog = (name) => ["--catalog", `http://example.invalid/=${name}/`];

test("a path, a folder, an archive and a server give the same module", async () => {
  const archive = join(temporaryFolder(), "all.zip");
  await holdall("pack", folder, archive);
  const { url } = await serveFiles(FILES);
  const first = await holdall("types", main, ...catalog(join(folder, "copies")));
  expect(first).toEqual({
    status: 0,
    stdout: expect.stringContaining("type Document = { note: string } | { order: Serial };"),
    stderr: "",
  });
  for (const place of [
    [folder, "main/an order.xsd"],
    [`${archive}!/main/an order.xsd`],
    [`${url}/main/an%20order.xsd`],
  ])
    expect(await holdall("types", ...place, ...catalog("copies"))).toEqual(first);
});

test("--root and --as-text shape the module that --out stores", async () => {
  const out = join(temporaryFolder(), "new/order.ts");
  const flags = ["--root", "order", "--as-text", "long", "--out", out, ...catalog("copies")];
  expect((await holdall("types", folder, "main/an order.xsd", ...flags)).status).toBe(0);
  expect(readFileSync(out, "utf8")).toContain(
    "type Document = { order: Serial };\n\nexport type Serial = string;",
  );
});

test("an import from the web is refused with its line and the flag that helps", async () => {
  expect(await holdall("types", main)).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/an order\.xsd:3: .*pass --catalog/),
  });
});

test("--out does not replace an XSD", async () => {
  const note = join(folder, "parts/note.xsd");
  expect((await holdall("types", note, "--out", note)).status).toBe(2);
  expect(readFileSync(note, "utf8")).toBe(FILES["parts/note.xsd"]);
});
