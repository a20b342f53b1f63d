import {
  BagLoader,
  DomDocument,
  DomLoader,
  MemoryContainer,
  ObjectLoader,
  ResourceManager,
  TreeLoader,
  XmlBag,
  XmlDocument,
  XmlObject,
  parseXml,
  readElements,
  toXml,
  validateWith,
  validateWithDoctype,
} from "holdall";
import { spawnSync } from "node:child_process";
import { gunzipSync, gzipSync } from "node:zlib";
import { latin1, temporaryFolder } from "#support/files";
import { failureOf } from "#support/promises";

function open(files, options) {
  const container = new MemoryContainer(files);
  const opened = [];
  const warnings = [];
  const { open } = container;
  container.open = (name) => (opened.push(name), open.call(container, name));
  const onWarning = ({ resourceName, line, column, message }) =>
    warnings.push(`${resourceName}:${line}:${column} ${message}`);
  const loaders = [TreeLoader, DomLoader, ObjectLoader, BagLoader].map(
    (Loader) => new Loader({ onWarning, ...options }),
  );
  const manager = new ResourceManager(container, { loaders });
  const root = async (name = "a.xml") => (await manager.getResource(name, XmlDocument)).root;
  const resave = async (type, name = "a.xml") => {
    await manager.saveResource(name, type, await manager.getResource(name, type));
    return manager.getText(name);
  };
  return { manager, container, opened, warnings, root, resave };
}

const MENU = {
  "a.xml": '<!DOCTYPE bag SYSTEM "dtd/menu.dtd">\n<bag label="&amp;file; &file;">&open;</bag>',
  "dtd/menu.dtd":
    '<!ENTITY % names SYSTEM "names.ent">%names;<!ENTITY % on "INCLUDE"><![%on;[<!ATTLIST bag label CDATA #REQUIRED key CDATA "F">]]><![IGNORE[<![x[]]>]]><!ELEMENT bag (#PCDATA)>',
  "dtd/names.ent": latin1(
    '<?xml encoding="latin1"?><!ENTITY file "Fich\xe9"><!ENTITY open SYSTEM "../open.txt">',
  ),
  "open.txt": "Open",
};

describe("without its DTD", () => {
  test("HTML's names get their characters in every loader, unless strict", async () => {
    const files = { "a.xml": '<!DOCTYPE a SYSTEM "a.dtd"><a n="K&ouml;ln">&Zcaron;&uuml;</a>' };
    const { manager, root, warnings } = open(files);
    expect(String(await root())).toBe('<a n="Köln">Žü</a>');
    expect((await manager.getResource("a.xml", DomDocument)).documentElement.textContent).toBe(
      "Žü",
    );
    expect(await manager.getResource("a.xml", XmlObject)).toEqual({
      a: { "@_n": "Köln", "#text": "Žü" },
    });
    expect(warnings).toEqual([]);
    expect((await open(files, { strict: true }).root()).text).toBe("&Zcaron;&uuml;");
  });

  test.each([XmlDocument, DomDocument, XmlBag])(
    "other references are reported, and a save keeps them: %#",
    async (type) => {
      const { resave, warnings } = open(MENU);
      expect(await resave(type)).toContain('<bag label="&amp;file; &file;">&open;</bag>');
      expect(warnings).toEqual([
        expect.stringMatching(/^a.xml:2:24 .*&file;.*`external`/),
        expect.stringMatching(/^a.xml:2:32 .*&open;/),
      ]);
    },
  );

  test("the same text from a user stays text", async () => {
    const root = await open(MENU).root();
    expect(toXml(root.setAttribute("label", root.getAttributeValue("label")))).toContain(
      '"&amp;file; &amp;file;"',
    );
  });
});

describe("external", () => {
  const EXTERNAL = { external: true };

  test("names resolve from the file that holds them", async () => {
    const { root, warnings } = open(MENU, { ...EXTERNAL, validate: validateWithDoctype() });
    expect([String(await root()), warnings]).toEqual([
      '<bag label="&amp;file; Fiché" key="F">Open</bag>',
      [],
    ]);
  });

  test("a DTD is read once, and a change to any of its files reloads its documents", async () => {
    const { manager, container, opened, root } = open(
      { ...MENU, "b.xml": MENU["a.xml"] },
      { ...EXTERNAL, cache: true },
    );
    await Promise.all([root(), root("b.xml")]);
    expect(opened.filter((name) => name.startsWith("dtd/"))).toEqual([
      "dtd/menu.dtd",
      "dtd/names.ent",
    ]);
    await container.write("dtd/names.ent", '<!ENTITY file ""><!ENTITY open "Ouvrir">');
    manager.invalidate("dtd/names.ent");
    expect([(await root()).text, (await root("b.xml")).text]).toEqual(["Ouvrir", "Ouvrir"]);
  });

  test("one document's internal subset does not reach another", async () => {
    const own = MENU["a.xml"].replace(
      'dtd">',
      'dtd" [<!ENTITY % on "IGNORE"><!ENTITY open "Mine">]>',
    );
    const { root } = open({ ...MENU, "b.xml": own }, EXTERNAL);
    const seen = [];
    for (const name of ["a.xml", "b.xml", "a.xml"])
      seen.push(await root(name).then((read) => [read.text, read.getAttributeValue("key")]));
    expect(seen).toEqual([
      ["Open", "F"],
      ["Mine", undefined],
      ["Open", "F"],
    ]);
  });

  test("a URL is found through the catalog, or the error shows the entry", async () => {
    const files = {
      ...MENU,
      "a.xml": MENU["a.xml"].replace(
        'SYSTEM "dtd/',
        'PUBLIC "-//Menu//EN" "http://example.invalid/1.0/',
      ),
    };
    for (const catalog of [
      { "http://example.invalid/1.0/": "dtd/" },
      { "-//Menu//EN": "dtd/menu.dtd" },
    ])
      expect((await open(files, { ...EXTERNAL, catalog }).root()).text).toBe("Open");
    const { code, message } = await failureOf(open(files, EXTERNAL).root());
    expect([code, message]).toEqual([
      "ACCESS_DENIED",
      expect.stringContaining('{ "http://example.invalid/1.0/": "its/folder/" } to `catalog`'),
    ]);
  });

  const entity = (systemId) => `<!DOCTYPE a [<!ENTITY e SYSTEM "${systemId}">]>\n<a>&e;</a>`;
  const laughs = Array.from(
    { length: 9 },
    (_, level) => `<!ENTITY l${level + 1} "${`&l${level};`.repeat(10)}">`,
  ).join("");
  test.each([
    [{ "a.xml": entity("../x") }, "ACCESS_DENIED", "above the container's root"],
    [{ "a.xml": entity("file:///x") }, "ACCESS_DENIED", "never fetched"],
    [{ "a.xml": entity("x") }, "LOAD_FAILED", /&e; \(line 2 of "a.xml"\).*"x".*no such file/],
    [{ "a.xml": entity("x"), x: "\n\n<b>&</b>" }, "LOAD_FAILED", '(line 3, column 4 of "x")'],
    [{ "a.xml": entity("x"), x: "&e;" }, "LOAD_FAILED", "&e; refers to itself"],
    [
      { "a.xml": '<!DOCTYPE a SYSTEM "x"><a/>', x: '<!ENTITY % x SYSTEM "x">\n%x;' },
      "LOAD_FAILED",
      '%x; refers to itself (line 2, column 1 of "x")',
    ],
    [
      {
        "a.xml": '<!DOCTYPE a SYSTEM "x"><a>&l9;</a>',
        x: `<!ENTITY l0 SYSTEM "y">${laughs}`,
        y: "ha".repeat(500),
      },
      "LIMIT_EXCEEDED",
      "maxEntityExpansion",
    ],
  ])("a fault names its file and line: %#", async (files, code, text) => {
    const error = await failureOf(open(files, EXTERNAL).root());
    expect(error.code).toBe(code);
    expect(error.message).toMatch(text);
  });

  test("without a container, the option is refused rather than ignored", () => {
    expect(() => parseXml("<a/>", EXTERNAL)).toThrow("`external` is an option of the loaders");
  });
});

describe("xinclude", () => {
  const XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"';
  const PARTS = {
    "b.xml": `<!--top--><!DOCTYPE b [<!ATTLIST s key ID #IMPLIED>]><b ${XI} xmlns:p="urn:p"><s key="one">1<p:t/></s><s xml:id="two"><xi:include href="sub/c.xml"/></s></b>`,
    "sub/c.xml": `<c ${XI}><xi:include href="d%20e.txt" parse="text" encoding="ISO-8859-1"/></c>`,
    "sub/d e.txt": latin1("<\xe9>"),
  };
  const host = (content) => ({ ...PARTS, "a.xml": `<a ${XI}>x${content}y<own xml:id="own"/></a>` });

  test.each([
    '<xi:include href="b.xml"/>',
    '<xi:include href="sub/c.xml"/><xi:include href="sub/c.xml"/>',
    '<xi:include href="b.xml" xpointer="one"/>',
    '<xi:include href="b.xml" xpointer="element(none) element(two/1)"/>',
    '<xi:include href="b.xml" xpointer="element(/1/1/1)"/>',
    '<xi:include xpointer="element(/1/2)"/>',
    '<xi:include href="none"><xi:fallback>f<xi:include href="sub/c.xml"/></xi:fallback></xi:include>',
    '<xi:include href="b.xml" xpointer="none"><xi:fallback/></xi:include>',
    '<g xml:base="sub/"><xi:include href="c.xml"><xi:fallback><xi:include href="none"/></xi:fallback></xi:include></g>',
  ])("%s gives what xmllint does", async (content) => {
    const { stdout } = spawnSync("xmllint", ["--xinclude", "a.xml"], {
      cwd: temporaryFolder(host(content)),
    });
    const describe = (root) =>
      [...root.descendants()].map((node) =>
        node.kind === "element"
          ? [node.name, node.namespaceUri, node.attributes.map(String).sort()]
          : node.text,
      );
    expect(describe(await open(host(content), { xinclude: true }).root())).toEqual(
      describe(parseXml(stdout).root),
    );
  });

  const doubling = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [
      `${n}`,
      `<n ${XI}>${`<xi:include href="${n + 1}"/>`.repeat(2)}</n>`,
    ]),
  );
  test.each([
    ['\n<xi:include href="none"/>', /include \(line 2 of "a.xml"\).*no such file/],
    ['<xi:include href="a.xml"/>', "form a cycle"],
    ['<xi:include href="b.xml" xpointer="xpointer(//s)"/>', "no other kind is supported"],
    ['<xi:include href="b.xml#one"/>', "use xpointer"],
    ['<xi:include href="bad"><xi:fallback/></xi:include>', '(line 1, column 4 of "bad")'],
    ['<xi:include href="http://example.invalid/x"/>', "`catalog`"],
    ["<xi:fallback/>", "only stand in an include"],
    ['<xi:include href="0"/>', "maxEntityExpansion"],
  ])("%s fails", async (content, text) => {
    const files = { ...host(content), ...doubling, 40: "<n/>", bad: "<b>&</b>" };
    expect(
      (
        await failureOf(
          open(files, { xinclude: true, limits: { maxEntityExpansion: 5000 } }).root(),
        )
      ).message,
    ).toMatch(text);
  });
});

describe("validation", () => {
  test("the DOCTYPE's problems come with their lines, and its files are read even without `external`", async () => {
    const files = {
      "a.xml": '<!DOCTYPE a SYSTEM "a.dtd">\n<a>\n<b ref="x"/>\n<c/></a>',
      "a.dtd":
        "<!ELEMENT a (b, b)>\n<!ELEMENT a ANY><!ELEMENT b EMPTY><!ATTLIST b ref IDREF #IMPLIED>",
    };
    expect(
      (await failureOf(open(files, { validate: validateWithDoctype() }).root())).cause.problems,
    ).toEqual([
      { line: 2, resourceName: "a.dtd", message: "the element <a> is declared twice" },
      { line: 4, message: "<c> cannot stand here in <a>; expected <b>" },
      { line: 4, message: "the element <c> is not declared" },
      { line: 3, message: 'no element has the ID "x"' },
    ]);
  });

  test.each([() => validateWith("a.dtd"), validateWithDoctype])(
    "a #FIXED value may hold markup characters: %#",
    async (validator) => {
      const load = (value) =>
        open(
          {
            "a.xml": `<!DOCTYPE a SYSTEM "a.dtd"><a b="${value}"/>`,
            "a.dtd": '<!ELEMENT a EMPTY><!ATTLIST a b CDATA #FIXED "R&amp;D &lt;&#34;>">',
          },
          { validate: validator() },
        ).root();
      expect((await load("R&amp;D &lt;&quot;>")).name).toBe("a");
      for (const wrong of ["R&amp;E", "R&amp;amp;D &amp;lt;&quot;&amp;gt;"])
        expect((await failureOf(load(wrong))).cause.problems[0].message).toContain("R&D");
    },
  );

  test("the catalog serves a schema's imports", async () => {
    const XS = 'xmlns="http://www.w3.org/2001/XMLSchema"';
    const files = {
      "a.xml": "<a>1</a>",
      "a.xsd": `<schema ${XS} xmlns:t="urn:t"><import namespace="urn:t" schemaLocation="https://example.invalid/t.xsd"/><element name="a" type="t:n"/></schema>`,
      "lib/t.xsd": `<schema ${XS} targetNamespace="urn:t"><simpleType name="n"><restriction base="int"/></simpleType></schema>`,
    };
    const catalog = { "https://example.invalid/": "lib/" };
    for (const options of [
      { validate: validateWith("a.xsd", { catalog }) },
      { catalog, validate: validateWith("a.xsd") },
    ])
      expect((await open(files, options).root()).text).toBe("1");
    expect(
      (await failureOf(open(files, { validate: validateWith("a.xsd") }).root())).message,
    ).toContain("`catalog`");
  });
});

describe("XML 1.1", () => {
  const LOG = `<?xml version='1.1' standalone='yes'?><bag><item key="k">&#x1b;[31m&#x85;\x85</item></bag>`;

  test.each([XmlDocument, DomDocument, XmlBag])(
    "is saved as 1.1, and standalone: %#",
    async (type) => {
      expect((await open({ "a.xml": LOG }).resave(type)).trim()).toBe(
        '<?xml version="1.1" encoding="UTF-8" standalone="yes"?>\n<bag><item key="k">&#27;[31m&#133;\n</item></bag>',
      );
    },
  );

  test("its control characters can be edited and queried, but not written as 1.0", () => {
    const document = parseXml(LOG);
    expect(toXml(document.root.setText("\x01").document)).toContain("<bag>&#1;</bag>");
    expect(XmlBag.parse(LOG).findItems("contains(., '31m')")[0].value).toBe("\x1b[31m\x85");
    document.version = "1.0";
    expect(() => toXml(document)).toThrow("U+0001");
  });
});

describe("gzip", () => {
  const zipped = gzipSync("<urlset><url/></urlset>");

  test("loads by the inner extension, and is saved as it was stored", async () => {
    const container = new MemoryContainer({
      "map.xml.gz": zipped,
      "hidden.xml": zipped,
      "plain.xml.gz": "<a/>",
      "a.json.gz": zipped,
    });
    const manager = new ResourceManager(container, { loaders: [new TreeLoader()] });
    const saved = async (from, to = from) => (
      await manager.saveResource(to, XmlDocument, await manager.getResource(from)),
      manager.getBytes(to)
    );
    expect([...(await manager.getBytes("map.xml.gz"))]).toEqual([...zipped]);
    for (const bytes of [
      await saved("map.xml.gz"),
      await saved("hidden.xml"),
      await saved("map.xml.gz", "b.svgz"),
    ])
      expect(String(gunzipSync(bytes))).toContain("<urlset><url/>");
    for (const bytes of [await saved("plain.xml.gz"), await saved("hidden.xml", "b.xml")])
      expect(String.fromCharCode(bytes[0])).toBe("<");
    expect((await failureOf(manager.getResource("a.json.gz"))).code).toBe("NO_LOADER");
    manager.addResourceLoader({ type: Number, cache: false, extensions: [".gz"], load: () => 7 });
    expect(await manager.getResource("map.xml.gz")).toBe(7);
  });

  test("bytes after it are a warning, in a document, an include and a stream", async () => {
    const trailed = (bytes) => Buffer.concat([bytes, latin1("\0\0<!-- cached -->")]);
    const include = '<include xmlns="http://www.w3.org/2001/XInclude" href="b.gz"/>';
    const files = { "a.gz": trailed(gzipSync(`<a>${include}</a>`)), "b.gz": trailed(zipped) };
    const heard = [];
    const onWarning = ({ resourceName, message }) => heard.push([resourceName, message]);
    const manager = new ResourceManager(new MemoryContainer(files), {
      loaders: [new TreeLoader({ xinclude: true, onWarning })],
    });
    expect(toXml(await manager.getResource("a.gz", XmlDocument))).toContain("<url/></urlset></a>");
    for await (const { name } of readElements([files["b.gz"]], "url", { onWarning }))
      expect(name).toBe("url");
    const message = "bytes after the gzip data are ignored";
    expect(heard).toEqual(["a.gz", "b.gz", undefined].map((name) => [name, message]));
  });

  test("streams however it is cut", async () => {
    expect(
      (
        await readElements(
          [...zipped].map((byte) => Uint8Array.of(byte)),
          "url",
        ).next()
      ).value.name,
    ).toBe("url");
  });

  test("the limit holds for what it inflates to, and damage is named", async () => {
    const container = new MemoryContainer({
      big: gzipSync(`<a>${" ".repeat(100_000)}</a>`),
      cut: zipped.subarray(0, -9),
    });
    const manager = new ResourceManager(container, {
      loaders: [new TreeLoader()],
      limits: { maxResourceBytes: 50_000 },
    });
    expect((await failureOf(manager.getResource("big", XmlDocument))).code).toBe("LIMIT_EXCEEDED");
    expect((await failureOf(manager.getResource("cut", XmlDocument))).code).toBe("CORRUPT");
  });
});
