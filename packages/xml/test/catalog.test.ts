import {
  SchemaLoader,
  TreeLoader,
  XsltLoader,
  MemoryContainer,
  ResourceManager,
  validateWith,
} from "holdall";
import { spawnSync } from "node:child_process";
import { temporaryFile } from "#support/files";

const FILES = {
  "a/x.dtd": '<!ENTITY e "a">',
  "b/x.dtd": '<!ENTITY e "b">',
  "a/é x.dtd": '<!ENTITY e "é">',
};

async function entityFrom(externalId, catalog) {
  const container = new MemoryContainer({
    ...FILES,
    "d.xml": `<!DOCTYPE d ${externalId}><d>&e;</d>`,
  });
  const manager = new ResourceManager(container, {
    loaders: [new TreeLoader({ external: true, catalog })],
  });
  return (await manager.getResource("d.xml")).root.text;
}

const URL = "http://example.invalid";
test.each([
  [`SYSTEM "${URL}/v/x.dtd"`, { [`${URL}/`]: "a/", [`${URL}/v/`]: "b/" }, "b"],
  [`PUBLIC "-//X//EN" "${URL}/x.dtd"`, { "-//X//EN": "a/x.dtd", [`${URL}/`]: "b/" }, "b"],
  ['PUBLIC "-//X//EN" "b/x.dtd"', { "-//X//EN": "a/x.dtd" }, "a"],
  ['PUBLIC " -//X\n Y//EN" "none"', { "-//X  Y//EN ": "a/x.dtd" }, "a"],
  [`SYSTEM "${URL}/my%20gr%c3%b6%C3%9Fe/x.dtd"`, { [`${URL}/my größe/`]: "a/" }, "a"],
  [`SYSTEM "${URL}/my {größe}/é x.dtd"`, { [`${URL}/my%20%7Bgr%C3%B6%C3%9Fe%7D/`]: "a/" }, "é"],
  ['SYSTEM "urn:publicid:-:X:DTD+Y%2B1;Z:EN"', { "-//X//DTD Y+1::Z//EN": "a/x.dtd" }, "a"],
  ['PUBLIC "urn:publicid:-:X:EN" "none"', { "-//X//EN": "a/x.dtd" }, "a"],
  ['SYSTEM "urn:publicid:-:X:EN"', { "urn:publicid:-:X:EN": "a/x.dtd" }, "a"],
])("identifiers match as in an OASIS catalog: %s", async (externalId, catalog, expected) => {
  expect(await entityFrom(externalId, catalog)).toBe(expected);
});

test("xmlcatalog unwraps a URN to the same public identifier", async () => {
  const [urn, id] = ["urn:publicid:%3A%2F:a+b;c%3B%27%3F%23%25", ":///a b::c;'?#%"];
  const file = temporaryFile(
    "catalog.xml",
    `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><public publicId="${id}" uri="urn:found"/></catalog>`,
  );
  expect(String(spawnSync("xmlcatalog", [file, urn]).stdout)).toContain("urn:found");
  expect(await entityFrom(`SYSTEM "${urn}"`, { [id]: "a/x.dtd" })).toBe("a");
});

test("a DTD that is given as a schema finds its parts by public identifier", async () => {
  const container = new MemoryContainer({
    "s.dtd": `<!ENTITY % m PUBLIC '-//M//EN'\n"${URL}/m.mod">%m;`,
    "lib/m.mod": "<!ELEMENT d EMPTY>",
    "d.xml": "<d/>",
  });
  const loader = new TreeLoader({
    catalog: { "-//M//EN": "lib/m.mod" },
    validate: validateWith("s.dtd"),
  });
  expect(
    (await new ResourceManager(container, { loaders: [loader] }).getResource("d.xml")).root.name,
  ).toBe("d");
});

test.each([["catalog.xml"], [["catalog.xml"]], [new Map([["a", "b"]])], [{ a: 1 }]])(
  "%j is refused as a catalog",
  (catalog) => {
    for (const Loader of [TreeLoader, XsltLoader, SchemaLoader])
      expect(() => new Loader({ catalog })).toThrow("`catalog` must be");
  },
);
