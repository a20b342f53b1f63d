import fc from "fast-check";
import {
  MemoryContainer,
  ResourceManager,
  TextResource,
  TreeLoader,
  XmlDocument,
  XsltLoader,
  resolveReference,
  resourceType,
  validateWith,
} from "holdall";
import { failureOf } from "#support/promises";

test.each([
  ["Text/High%20water.xhtml#part-2", "OEBPS/Text/High water.xhtml"],
  ["a.css?v=2#top", "OEBPS/a.css"],
  ["../mimetype", "mimetype"],
  ["/a/b", "a/b"],
  ["#part-2", "OEBPS/book.opf"],
  ["", "OEBPS/book.opf"],
  [" a.css\n", "OEBPS/a.css"],
  ["100%.txt", "OEBPS/100%.txt"],
  ["%2520%23%3F", "OEBPS/%20#?"],
  ["a%20%E9%C3%A9+", "OEBPS/a %E9é+"],
  ["./a:b", "OEBPS/a:b"],
  ["Text\\a.xhtml", "OEBPS/Text/a.xhtml"],
])("%j in a package document names %j", (reference, name) => {
  expect(resolveReference("OEBPS/book.opf", reference)).toBe(name);
});

test("the name that refers is never decoded", () => {
  expect(resolveReference("a%20b#c/d.xml", "e")).toBe("a%20b#c/e");
});

test.each([
  "https://me:secret@example.com/a?secret",
  "//host/a",
  "\\\\host\\a",
  "mailto:a",
  " data:,",
  "../../a",
  "%2E%2E/%2e%2e/a",
  "a%00",
])("%j is INVALID_NAME", async (reference) => {
  const error = await failureOf(() => resolveReference("OEBPS/book.opf", reference));
  expect([error.code, error.message]).toEqual([
    "INVALID_NAME",
    expect.not.stringContaining("secret"),
  ]);
});

test("a reference leads where the platform's URL does", () => {
  const step = fc.constantFrom("a", "é 表", "..", ".", "100%", "#", "a?b");
  fc.assert(
    fc.property(
      fc.array(step, { maxLength: 3 }),
      fc.constantFrom("", "?q/../r", "#f/g"),
      (steps, end) => {
        const reference = [...steps, "file"].map(encodeURIComponent).join("/") + end;
        const { pathname } = new URL(reference, "http://localhost/1/2/3/base");
        expect(resolveReference("1/2/3/base", reference)).toBe(
          decodeURIComponent(pathname).slice(1),
        );
      },
    ),
  );
});

describe("a dependency", () => {
  const Linked = resourceType("Linked");
  function setUp(options) {
    const files = { "d/link": "High%20water.txt#part-2", "d/High water.txt": "one" };
    const load = async (resource) =>
      resource.getResource(await resource.text(), TextResource, options);
    return new ResourceManager(new MemoryContainer(files), {
      loaders: [{ type: Linked, cache: true, load }],
    });
  }

  test("is found by reference, and invalidates what was built from it", async () => {
    const manager = setUp({ asReference: true });
    expect(await manager.getResource("d/link", Linked)).toBe("one");
    await manager.saveResource("d/High water.txt", TextResource, "two");
    expect(await manager.getResource("d/link", Linked)).toBe("two");
  });

  test("that looks like a reference names the option", async () => {
    const manager = setUp();
    expect((await failureOf(manager.getResource("d/link", Linked))).message).toContain(
      "`asReference`",
    );
    expect((await failureOf(manager.getText("absent"))).message).not.toContain("asReference");
  });
});

test.each([
  ["a%20b", "a b", ""],
  ["100%", "100%", "?v=2"],
  ["%C3%A9%E9[1]", "é%E9[1]", ""],
])(
  "DTDs, includes, schemas and stylesheets find %j as the same name",
  async (spelled, name, query) => {
    const xsd = (content) => `<schema xmlns="http://www.w3.org/2001/XMLSchema">${content}</schema>`;
    const xsl = (content) =>
      `<stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform">${content}</stylesheet>`;
    const container = new MemoryContainer({
      "d/main.xml": `<!DOCTYPE a SYSTEM "${spelled}.dtd${query}"><a>&e;<include xmlns="http://www.w3.org/2001/XInclude" parse="text" href="${spelled}.txt${query}"/></a>`,
      "d/main.xsd": xsd(`<include schemaLocation="${spelled}.xsd${query}"/>`),
      "d/main.xsl": xsl(`<import href="${spelled}.xsl${query}"/>`),
      [`d/${name}.dtd`]: '<!ENTITY e "one ">',
      [`d/${name}.txt`]: "two",
      [`d/${name}.xsd`]: xsd('<element name="a" type="string"/>'),
      [`d/${name}.xsl`]: xsl('<output method="text"/>'),
    });
    const tree = new TreeLoader({
      external: true,
      xinclude: true,
      validate: validateWith("d/main.xsd"),
    });
    const manager = new ResourceManager(container, { loaders: [tree, new XsltLoader()] });
    const document = await manager.getResource("d/main.xml", XmlDocument);
    expect((await (await manager.getResource("d/main.xsl")).transform(document)).text).toBe(
      "one two",
    );
  },
);
