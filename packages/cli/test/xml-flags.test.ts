import { gzipSync } from "node:zlib";
import { holdall } from "#support/command";
import { temporaryFolder } from "#support/files";
import { buildZip } from "#support/zip-builder";

const folder = temporaryFolder({
  "menu.xml": '<!DOCTYPE menu SYSTEM "http://example.invalid/menu.dtd">\n<menu>&open;<b/></menu>',
  "dtd/menu.dtd": '<!ENTITY open "Open"><!ELEMENT menu (#PCDATA)>',
  "feed.xml.gz": gzipSync("<rss>R & D</rss>"),
  "book.xml":
    '<book><include xmlns="http://www.w3.org/2001/XInclude" href="dtd/menu.dtd" parse="text"/></book>',
});
const CATALOG = ["--catalog", "http://example.invalid/=dtd/"];

test("check prints an unresolved reference with the flag that helps, and passes", async () => {
  expect(await holdall("check", folder, "menu.xml")).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^menu.xml:2:7: warning: .*&open;.*--external/),
    stderr: "1 file checked, 0 faults, 1 warning\n",
  });
  expect((await holdall("check", folder, "menu.xml", "--external")).stdout).toContain(
    "pass --catalog http://example.invalid/=its/folder/",
  );
});

test("check --valid validates against the DOCTYPE", async () => {
  expect(await holdall("check", folder, "menu.xml", "--valid", ...CATALOG)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("menu.xml:2:1: the element <b> is not declared"),
  });
});

test("a broken file names --recover, which reads it", async () => {
  expect((await holdall("check", folder, "*.gz")).stdout).toMatch(
    /^feed.xml.gz:1:8: a bare.*--recover/,
  );
  expect(await holdall("query", folder, "*.gz", "string(/rss)", "--recover")).toEqual({
    status: 0,
    stdout: "R & D\n",
    stderr: expect.stringMatching(/^feed.xml.gz:1:8: warning: /),
  });
  expect((await holdall("check", folder, "--recover", "--strict")).status).toBe(2);
});

test("cat with --recover repairs XML and passes other files on", async () => {
  expect((await holdall("cat", folder, "feed.xml.gz", "--recover")).stdout).toContain("R &amp; D");
  expect((await holdall("cat", folder, "dtd/menu.dtd", "--recover")).stdout).toBe(
    '<!ENTITY open "Open"><!ELEMENT menu (#PCDATA)>',
  );
});

test("cat prints what the other files add", async () => {
  expect((await holdall("cat", folder, "menu.xml", "--external", ...CATALOG)).stdout).toContain(
    "<menu>Open<b/>",
  );
  expect((await holdall("cat", folder, "book.xml", "--xinclude")).stdout).toContain(
    "<book>&lt;!ENTITY open",
  );
});

test("query takes XPath 1.0 on request, and says so where 3.1 fails", async () => {
  const shop = temporaryFolder({ "a.xml": '<a><i p=""/><i p="9"/></a>' });
  expect((await holdall("query", shop, "a.xml", "//i[@p > 5]/@p")).stderr).toContain("--xpath 1.0");
  expect(
    (
      await holdall(
        "query",
        shop,
        "a.xml",
        "//i[@p > $n]/@p",
        "--xpath",
        "1.0",
        "--variable",
        "n=5",
      )
    ).stdout,
  ).toBe("9\n");
  expect((await holdall("query", shop, "a.xml", "//i[", "--xpath", "1.0")).status).toBe(2);
});

test("transform prints the result, and its messages apart", async () => {
  const XSL = 'version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
  const site = temporaryFolder({
    "in/a.xml": '<a href="b.xml"/>',
    "in/b.xml": "<b>beside</b>",
    "main.xsl": `<xsl:stylesheet ${XSL}><xsl:output method="text"/><xsl:param name="p"/><xsl:template match="a"><xsl:message>note</xsl:message><xsl:value-of select="concat($p, document(@href))"/></xsl:template></xsl:stylesheet>`,
  });
  expect(
    await holdall(
      "transform",
      `${site}/in`,
      "a.xml",
      "--stylesheet",
      `${site}/main.xsl`,
      "--param",
      "p=x='",
    ),
  ).toEqual({ status: 0, stdout: "x='beside", stderr: "note\n" });
  expect(
    await holdall("transform", site, "in/a.xml", "--stylesheet", `${site}/in/a.xml`),
  ).toMatchObject({ status: 1, stderr: expect.stringContaining("it is no stylesheet") });
  expect((await holdall("transform", site, "in/a.xml")).status).toBe(2);
});

describe("check, with files whose extension it does not know", () => {
  const files = temporaryFolder({
    "t.dita": "<broken",
    "sub/u.dita.gz": gzipSync("<broken"),
    "web.config": Buffer.from("\ufeff\n<broken", "utf16le"),
    "good.ditamap": "<a/>",
    "other.ditamap": "<b/>",
    "words.cfg": "words",
    "page.html": "<br>",
    "logo.png": Uint8Array.of(0x89, 0x50, 0),
    "a.xsd": '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"/></schema>',
  });
  const SCHEMA = ["--schema", `${files}/a.xsd`];

  test.each([
    [["t.dita", ...SCHEMA], "t.dita:1:"],
    [["t.dita", "--valid"], "t.dita:1:"],
    [["web.config"], "web.config:2:"],
    [["**/*.dita.gz"], "sub/u.dita.gz:1:"],
    [["*.{ditamap,x}", ...SCHEMA], "other.ditamap:1:"],
    [["words.cfg", ...SCHEMA], "words.cfg:1:"],
    [["a.xsd", ...SCHEMA], "a.xsd:1:"],
  ])("parses those that are asked for: %j", async (args, start) => {
    const { status, stdout } = await holdall("check", files, ...args);
    expect([status, stdout.slice(0, start.length)]).toEqual([1, start]);
  });

  test("passes a valid one, and only reads what is plainly no XML", async () => {
    expect((await holdall("check", files, "good.ditamap", ...SCHEMA)).status).toBe(0);
    expect((await holdall("check", files)).status).toBe(0);
    expect(await holdall("check", files, "*.{png,html}")).toMatchObject({
      status: 0,
      stderr: "2 files checked, 0 faults; 2 read but not parsed, as neither XML nor JSON\n",
    });
  });

  test.each([[SCHEMA], [["--valid", "--json"]]])(
    "fails if it validates nothing: %j",
    async (flags) => {
      expect(await holdall("check", files, ...flags)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("no document was validated"),
      });
    },
  );
});

test("transform finds what a document in an archive refers to in that archive", async () => {
  const site = temporaryFolder({
    "in.zip": buildZip({
      "text/a.xml": '<a href="b.xml" top="/b.xml" none="d.xml" out="../../b.xml"/>',
      "text/b.xml": '<b next="../b.xml">beside</b>',
      "b.xml": "<b>top</b>",
    }),
    "b.xml": "<b>disk</b>",
    "d.xml": "<d>disk</d>",
    "main.xsl": `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:output method="text"/><xsl:param name="out"/><xsl:template match="a"><xsl:value-of select="concat(document(@href), document(document(@href)/b/@next), document(@top), document(@none), document('b.xml'), document(@out[$out]))"/></xsl:template></xsl:stylesheet>`,
  });
  const args = ["transform", `${site}/in.zip`, "text/a.xml", "--stylesheet", `${site}/main.xsl`];
  expect(await holdall(...args)).toEqual({
    status: 0,
    stdout: "besidetoptopdisk",
    stderr: expect.stringContaining('finds no "text/d.xml"'),
  });
  expect(await holdall(...args, "--param", "out=1")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("above the container's root"),
  });
});

test("transform says that it runs a later version's stylesheet as 1.0", async () => {
  const site = temporaryFolder({
    "a.xml": "<a>text</a>",
    "main.xsl":
      '<stylesheet version="2.0" xmlns="http://www.w3.org/1999/XSL/Transform"><output method="text"/></stylesheet>',
  });
  expect(await holdall("transform", site, "a.xml", "--stylesheet", `${site}/main.xsl`)).toEqual({
    status: 0,
    stdout: "text",
    stderr: expect.stringMatching(/main.xsl:1:1: warning: .*XSLT 2\.0/),
  });
});

test("transform reads beside a document that is named with backslashes", async () => {
  const site = temporaryFolder({
    "text/a.xml": '<a href="b.xml"/>',
    "text/b.xml": "<b>beside</b>",
    "main.xsl": `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:output method="text"/><xsl:template match="a"><xsl:value-of select="document(@href)"/></xsl:template></xsl:stylesheet>`,
  });
  expect(
    await holdall("transform", site, "text\\a.xml", "--stylesheet", `${site}/main.xsl`),
  ).toEqual({ status: 0, stdout: "beside", stderr: "" });
});

test.each(["1.0", "3.1"])(
  "query in XPath %s prints only the namespaces in use",
  async (version) => {
    const files = temporaryFolder({
      "a.xml":
        '<r xmlns="urn:d" xmlns:w="urn:w" xmlns:x="urn:x" xmlns:y="urn:y"><w:t of="x:b"/></r>',
    });
    expect((await holdall("query", files, "a.xml", "//w:t", "--xpath", version)).stdout).toBe(
      '<w:t xmlns:w="urn:w" xmlns:x="urn:x" of="x:b"/>\n',
    );
  },
);
