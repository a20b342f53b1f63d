import { gzipSync } from "node:zlib";
import { holdall } from "#support/command";
import { temporaryFolder } from "#support/files";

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

test("cat prints what the other files add", async () => {
  expect((await holdall("cat", folder, "menu.xml", "--external", ...CATALOG)).stdout).toContain(
    "<menu>Open<b/>",
  );
  expect((await holdall("cat", folder, "book.xml", "--xinclude")).stdout).toContain(
    "<book>&lt;!ENTITY open",
  );
});
