import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join, resolve } from "node:path";
import { temporaryFolder } from "#support/files";
import { textsOf } from "#support/other-reader";
import { buildZip } from "#support/zip-builder";

const ARCHIVE = buildZip([
  { name: "a.txt", content: "alpha" },
  { name: "bin/run\x1b", content: "#!/bin/sh and more", mode: 0o100755 },
  { name: "../escape" },
]);

function commandIn(files) {
  const cwd = temporaryFolder(files);
  const holdall = (line, input) => {
    const args = [resolve("bin/holdall.js"), ...line.split(" ")];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd,
      input,
      encoding: "utf8",
    });
    return [status, stdout + stderr];
  };
  return { holdall, read: (name) => fs.readFileSync(join(cwd, name)), cwd };
}

test("ls --long shows permissions, sizes and dates", () => {
  const { holdall } = commandIn({ "a.zip": ARCHIVE });
  expect(holdall("ls a.zip --long")).toEqual([
    0,
    "rw-r--r--   5  1980-01-01 00:00  a.txt\nrwxr-xr-x  18  1980-01-01 00:00  bin/run\\u001b\n",
  ]);
  expect(JSON.parse(holdall("ls a.zip a.txt --long --json")[1])).toEqual([
    { name: "a.txt", size: 5, mode: 0o644, modified: new Date(1980, 0, 1).toISOString() },
  ]);
});

test("extract replaces no file without --overwrite, and says what it leaves out", () => {
  const { holdall, read, cwd } = commandIn({ "a.zip": ARCHIVE, "out/a.txt": "mine" });
  expect(holdall("extract a.zip out")).toEqual([
    1,
    expect.stringMatching(/"a.txt" in out.*--overwrite/),
  ]);
  expect([String(read("out/a.txt")), fs.readdirSync(join(cwd, "out"))]).toEqual([
    "mine",
    ["a.txt"],
  ]);
  for (const line of ["extract a.zip out bin/*", "extract a.zip out --overwrite"])
    expect(holdall(line)).toEqual([
      0,
      expect.stringMatching(/^holdall: warning: "..\/escape" in a.zip: left out, since .*\n$/),
    ]);
  expect([
    String(read("out/a.txt")),
    fs.statSync(join(cwd, "out/bin/run\x1b")).mode & 0o100,
  ]).toEqual(["alpha", 0o100]);
  expect(holdall("extract a.zip out *.none")[0]).toBe(1);
});

test("put and rm change an archive, an inner one and a folder", async () => {
  const { holdall, read } = commandIn({ "note.txt": "from a file" });
  for (const [line, input] of [
    ["put new.zip a note.txt"],
    ["put new.zip b", "from a pipe"],
    ["put new.zip!/inner.jar c -", "nested"],
    ["put . copy.txt note.txt"],
    ["rm new.zip a"],
  ])
    expect(holdall(line, input)).toEqual([0, ""]);
  expect([
    (await textsOf(read("new.zip")))[0],
    holdall("cat new.zip!/inner.jar c"),
    String(read("copy.txt")),
  ]).toEqual(["b=from a pipe", [0, "nested"], "from a file"]);
  expect(holdall("rm new.zip a")).toEqual([1, expect.stringContaining("no such entry")]);
  expect(holdall("put new.zip a missing.txt")).toEqual([1, expect.stringContaining("missing.txt")]);
});

test.each([
  ["!**/*.sh !**/.env", ["a.txt", "d/b.txt"]],
  ["d/** !**/*.sh a.txt", ["a.txt", "d/b.txt"]],
  ["!(b).txt *.txt", ["a.txt"]],
  ["!/d/** !/.env", ["a.txt"]],
])("pack with the globs %s packs %j", async (globs, names) => {
  const files = ["a.txt", "d/b.txt", "d/run.sh", ".env"].map((name) => [`src/${name}`, ""]);
  const { holdall, read } = commandIn(Object.fromEntries(files));
  const flags = globs.replace(/\S+/g, "--include $&");
  expect(holdall(`pack src out.zip ${flags}`)).toEqual([0, ""]);
  expect(await textsOf(read("out.zip"))).toEqual(names.map((name) => `${name}=`));
});

test("an exclusion that is itself a name leaves out no other file", async () => {
  const { holdall, read } = commandIn({ "src/[ab].xml": "", "src/a.xml": "" });
  expect(holdall("pack src out.zip --include ![ab].xml")).toEqual([0, ""]);
  expect(await textsOf(read("out.zip"))).toEqual(["a.xml="]);
});

test.each(["!d", "!./d/"])("pack warns that %s leaves a folder's files in", (glob) => {
  const { holdall } = commandIn({ "src/d/a": "" });
  expect(holdall(`pack src out.zip --include ${glob}`)).toEqual([
    0,
    expect.stringContaining('use "!d/**"'),
  ]);
});

test.each(["out.tar.gz", "out.TAR", "out.7z"])("pack refuses to call a ZIP archive %s", (name) => {
  const { holdall, cwd } = commandIn({ "src/a": "" });
  expect([holdall(`pack src ${name}`), fs.readdirSync(cwd)]).toEqual([
    [2, expect.stringContaining("ZIP archives only")],
    ["src"],
  ]);
});
