import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { holdall } from "#support/command";
import { latin1, temporaryFile, temporaryFolder } from "#support/files";
import { serveFiles } from "#support/server";
import { buildZip } from "#support/zip-builder";

const DOCX = "fixtures/letter.docx";

test("ls lists names, by glob, literally or as JSON", async () => {
  expect(await holdall("ls", DOCX)).toEqual({
    status: 0,
    stdout: "[Content_Types].xml\n_rels/.rels\nword/document.xml\n",
    stderr: "",
  });
  expect(JSON.parse((await holdall("ls", DOCX, "[Content_Types].xml", "--json")).stdout)).toEqual([
    "[Content_Types].xml",
  ]);
});

test("ls loads no dependency but commander", () => {
  const listLoaded = temporaryFile(
    "loaded.cjs",
    'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")))',
  );
  const loadedBy = (...args) =>
    spawnSync(process.execPath, ["--require", listLoaded, "bin/holdall.js", ...args], {
      encoding: "utf8",
    }).stderr;
  // Dependencies that are ES modules are compiled in, each into a file of its name.
  const unwanted = /node_modules.(?!\.pnpm|commander)|lru-cache|chokidar|exodus|noble|libxml2/;
  expect(loadedBy("ls", DOCX)).not.toMatch(unwanted);
  expect(loadedBy("ls", DOCX, "**/*.{xml,rels}")).toMatch(unwanted);
});

test("control characters in names never reach the terminal raw", async () => {
  const archive = temporaryFile(
    "a.zip",
    buildZip({ "evil\x1b[2J\x9b\n.xml": "<a>\x1b", "b.xml": "<b/>" }),
  );
  for (const args of [
    ["ls", archive],
    ["ls", archive, "--json"],
    ["check", archive],
    ["query", archive, "*", "/*"],
  ]) {
    const { stdout, stderr } = await holdall(...args);
    expect(stdout + stderr).toContain("evil\\u001b[2J\\u009b");
    expect(stdout + stderr).not.toMatch(/[\x1b\x9b]/);
  }
});

test("cat prints a file as it is, decoded, or indented", async () => {
  const folder = temporaryFolder({
    "a.xml": "<a><b/></a>",
    "a.json": '{"n":12345678901234567890,"s":"a,{b\\"","l":[ ]}',
    old: latin1("\x80"),
  });
  expect((await holdall("cat", folder, "a.xml")).stdout).toBe("<a><b/></a>");
  expect((await holdall("cat", folder, "old", "--encoding", "cp1252")).stdout).toBe("€");
  expect((await holdall("cat", folder, "a.xml", "--pretty")).stdout).toContain(
    "\n<a>\n  <b/>\n</a>\n",
  );
  expect((await holdall("cat", folder, "a.json", "--pretty")).stdout).toBe(
    '{\n  "n": 12345678901234567890,\n  "s": "a,{b\\"",\n  "l": []\n}\n',
  );
});

test("a closed pipe is quiet", () => {
  const folder = temporaryFolder({ large: Buffer.alloc(20_000_000, "x") });
  const { stdout, stderr, status } = spawnSync(
    "bash",
    [
      "-o",
      "pipefail",
      "-c",
      '"$@" | head -c 1',
      "bash",
      process.execPath,
      "bin/holdall.js",
      "cat",
      folder,
      "large",
    ],
    { encoding: "utf8" },
  );
  expect([stdout, stderr, status]).toEqual(["x", "", 0]);
});

test("query prints values, with the name when there are several files", async () => {
  expect(
    (
      await holdall(
        "query",
        DOCX,
        "word/document.xml",
        "//w:t[contains(., $w)]/text()",
        "--variable",
        "w=nine",
      )
    ).stdout,
  ).toBe("at nine.\n");
  expect((await holdall("query", "fixtures/assets", "**/*.xml", "/level/@id")).stdout).toBe(
    "levels/harbour.xml: 007\nlevels/lighthouse.xml: 008\n",
  );
  expect(
    JSON.parse(
      (await holdall("query", DOCX, "[Content_Types].xml", "count(/*/*)", "--json")).stdout,
    ),
  ).toEqual([{ name: "[Content_Types].xml", value: 2 }]);
});

test("check reports each fault with its place", async () => {
  const entries = [
    { name: "a.xml", content: "<a>\n &</a>" },
    { name: "b.json", content: "[1,]" },
    { name: "c.bin", content: "x", crc: 1 },
    { name: "d.xml", content: "<d/>" },
  ];
  expect(await holdall("check", temporaryFile("a.zip", buildZip(entries)))).toEqual({
    status: 1,
    stdout:
      'a.xml:2:2: a bare "&" must be written "&amp;"; --recover reads it anyway\nb.json:1:4: not valid JSON: a comma cannot stand before "]"\nc.bin:1:1: the entry is damaged: its CRC-32 does not match\n',
    stderr: "4 files checked, 3 faults\n",
  });
  expect((await holdall("check", DOCX)).status).toBe(0);
});

test("check validates against a schema", async () => {
  const folder = temporaryFolder({
    "a.dtd": "<!ELEMENT a ANY>",
    "good.xml": "<a/>",
    "bad.xml": "<a>\n<b/></a>",
  });
  const { status, stdout } = await holdall(
    "check",
    folder,
    "--schema",
    join(folder, "a.dtd"),
    "--json",
  );
  expect([status, JSON.parse(stdout)]).toEqual([
    1,
    [{ name: "bad.xml", line: 2, column: 1, cause: "No declaration for element b" }],
  ]);
});

test("pack writes an archive of the folder", async () => {
  const path = join(temporaryFolder(), "out.zip");
  expect((await holdall("pack", "fixtures/assets", path, "--include", "*.typo")).status).toBe(1);
  expect((await holdall("pack", "fixtures/assets", path)).status).toBe(0);
  expect((await holdall("ls", path)).stdout).toBe(
    (await holdall("ls", "fixtures/assets.zip")).stdout,
  );
});

test("pack takes every --include", async () => {
  const folder = temporaryFolder({ "a.xml": "", "b.psd": "", "c.txt": "" });
  const path = join(temporaryFolder(), "out.zip");
  await holdall("pack", folder, path, "--include", "*.xml", "--include", "c.txt");
  expect((await holdall("ls", path)).stdout).toBe("a.xml\nc.txt\n");
});

test("pack includes a plain name in any spelling that finds the file", async () => {
  const folder = temporaryFolder({ "Readme.txt": "", "cafe\u0301.txt": "", "other.txt": "" });
  const path = join(temporaryFolder(), "out.zip");
  await holdall(
    "pack",
    folder,
    path,
    "--ignore-case",
    "--include",
    "readme.txt",
    "--include",
    "caf\u00e9.txt",
  );
  expect((await holdall("ls", path)).stdout).toBe("Readme.txt\ncafe\u0301.txt\n");
});

test("a folder of links that lead outside passes no check until they are followed", async () => {
  const folder = temporaryFolder();
  fs.symlinkSync(temporaryFile("a.xml", "<a/>"), join(folder, "a.xml"));
  for (const args of [
    ["check", folder],
    ["cat", folder, "a.xml"],
    ["pack", folder, join(temporaryFolder(), "out.zip")],
  ]) {
    expect(await holdall(...args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("--follow-links-outside"),
    });
    expect((await holdall(...args, "--follow-links-outside")).status).toBe(0);
  }
});

test("a missing listing and an unbound prefix name their remedies", async () => {
  const { url } = await serveFiles({});
  expect((await holdall("ls", url)).stderr).toContain("holdall index");
  expect((await holdall("query", DOCX, "word/document.xml", "//dc:title")).stderr).toContain(
    "--namespace",
  );
});

test("index writes a listing that ls reads over HTTP", async () => {
  const folder = temporaryFolder({ "a.xml": "", "d/b.xml": "" });
  await holdall("index", folder);
  await holdall("index", folder);
  const { url } = await serveFiles({
    "holdall-index.json": fs.readFileSync(join(folder, "holdall-index.json")),
  });
  expect((await holdall("ls", url)).stdout).toBe("a.xml\nd/b.xml\n");
});

test("a failure exits with 1, names the flag that helps, and shows no stack", async () => {
  const args = ["cat", "fixtures/archives/short-aes128.zip", "lines.txt"];
  expect(await holdall(...args)).toEqual({
    status: 1,
    stdout: "",
    stderr: `holdall: "lines.txt" in ${args[1]}: the entry is encrypted; set --password\n`,
  });
  expect((await holdall(...args, "--password", "open sesame")).stdout).toMatch(/^line 0/);
  expect((await holdall("check", DOCX, "*.typo")).status).toBe(1);
});

test.each([
  [[]],
  [["list"]],
  [["cat", DOCX]],
  [["ls", DOCX, "--nope"]],
  [["query", DOCX, "**/*.xml", "//["]],
  [["cat", DOCX, "a", "--encoding", "x"]],
  [["check", DOCX, "--schema", "a.xsd", "--schema", "b.xsd"]],
  [["pack", "fixtures/assets", ".cache/encrypted.zip", "--password", "secret"]],
])("wrong use exits with 2: %j", async (args) => {
  expect(await holdall(...args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/./),
  });
});

test("--help has examples, and --version the version", async () => {
  expect(await holdall("--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("holdall query book.epub"),
  });
  expect((await holdall("--version")).stdout.trim()).toBe(
    JSON.parse(fs.readFileSync("package.json", "utf8")).version,
  );
});
