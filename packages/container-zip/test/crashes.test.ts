import { ZipContainer, copyResources } from "holdall";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { noise, temporaryFile, utf8 } from "#support/files";
import { textsOf } from "#support/other-reader";
import { failureOf } from "#support/promises";
import { buildZip } from "#support/zip-builder";

const run = promisify(execFile);
const program = (path, body, ...args) => [
  "-e",
  `const zip = new (require("holdall").ZipContainer)(process.argv[1], { writable: true });
  (async () => { ${body} })().catch((error) => console.log(error.code, error.message));`,
  path,
  ...args,
];
const FILLER = { name: "filler", content: "x".repeat(2_000_000), method: 0 };

test("kills during writes leave an old archive or a new one", async () => {
  const path = temporaryFile(
    "a.zip",
    buildZip([{ name: "a", content: "0" }, FILLER, { name: "b", content: "0" }]),
  );
  const body = `for (let count = 1; ; count++) {
    await zip.batch(async () => { for (const name of "ab") await zip.write(name, Buffer.from(String(count))); });
    console.log(count);
  }`;
  for (let kill = 0; kill < Number(process.env.KILLS ?? 15); kill++) {
    const child = spawn(process.execPath, program(path, body));
    await once(child.stdout, "data");
    setTimeout(() => child.kill("SIGKILL"), kill % 25);
    await once(child, "exit");
    const [a, filler, b] = await textsOf(path);
    expect([a, filler.length]).toEqual([expect.stringMatching(/^a=[1-9]/), 2_000_007]);
    expect(b.slice(1)).toBe(a.slice(1));
  }
}, 300_000);

test("a write that runs out of room leaves the old archive and nothing else", async () => {
  const before = buildZip([FILLER]);
  const path = temporaryFile("a.zip", before);
  // The limit would cut a report of coverage short too.
  const limited = [
    "-c",
    'unset NODE_V8_COVERAGE; trap "" XFSZ; ulimit -f 1000; exec "$0" "$@"',
    process.execPath,
  ];
  const { stdout } = await run("sh", [
    ...limited,
    ...program(path, `await zip.write("a", Buffer.from("a"))`),
  ]);
  expect([stdout, fs.readFileSync(path).equals(before), fs.readdirSync(dirname(path))]).toEqual([
    expect.stringMatching(/^SAVE_FAILED "a" in .*EFBIG/),
    true,
    ["a.zip"],
  ]);
});

test("of two processes that write at once, every write that succeeds is kept", async () => {
  const path = temporaryFile("a.zip", buildZip({}));
  const body = `for (let count = 0; count < 60; count++) {
    const name = process.argv[2] + count;
    await zip.write(name, Buffer.from("")).then(() => console.log(name + "="), (error) => { if (error.code !== "CHANGED") throw error; });
  }`;
  const outputs = await Promise.all(
    ["p", "q"].map((who) => run(process.execPath, program(path, body, who))),
  );
  const succeeded = outputs.flatMap(({ stdout }) => stdout.split("\n").filter(Boolean));
  expect([(await textsOf(path)).sort(), succeeded.length >= 60]).toEqual([succeeded.sort(), true]);
});

test("a change that comes during a rewrite is kept, and the write is CHANGED", async () => {
  const path = temporaryFile("a.zip", buildZip({ a: "old" }));
  const zip = new ZipContainer(path, { writable: true });
  async function* body() {
    fs.writeFileSync(`${path}.new`, buildZip({ a: "theirs" }));
    fs.renameSync(`${path}.new`, path);
    yield noise(10);
  }
  const source = { label: "slow", list: async () => ["b"], open: async () => ({ body: body() }) };
  expect((await failureOf(copyResources(source, zip))).code).toBe("CHANGED");
  await zip.write("b", utf8("ours"));
  await zip.close();
  expect(await textsOf(path)).toEqual(["a=theirs", "b=ours"]);
});

test("where a rename over an open file is refused, as on Windows, the archive is closed first", async () => {
  const path = temporaryFile("a.zip", buildZip([{ name: "a", content: "old" }, FILLER]));
  const body = `const fs = require("node:fs"), rename = fs.renameSync;
    const isOpen = (file) => fs.readdirSync("/dev/fd").some((fd) => fs.statSync("/dev/fd/" + fd, { throwIfNoEntry: false })?.ino === fs.statSync(file).ino);
    let refusals = 0;
    const stream = await zip.open("filler");
    fs.renameSync = (from, to) => {
      if (!isOpen(to)) return rename(from, to);
      if (++refusals === 2) zip.list().then(stream.close);
      throw Object.assign(new Error("refused"), { code: "EPERM" });
    };
    await zip.write("a", Buffer.from("new"));
    console.log(refusals);`;
  const { stdout } = await run(process.execPath, program(path, body));
  expect([Number(stdout) >= 2, (await textsOf(path))[0]]).toEqual([true, "a=new"]);
});

test("a link to the archive stays a link, and the archive keeps its permissions", async () => {
  const path = temporaryFile("a.zip", buildZip({}));
  const link = join(dirname(path), "link.zip");
  fs.chmodSync(path, 0o640);
  fs.symlinkSync(path, link);
  await new ZipContainer(link, { writable: true }).write("a", utf8("new"));
  expect([
    fs.lstatSync(link).isSymbolicLink(),
    fs.statSync(path).mode & 0o777,
    await textsOf(path),
  ]).toEqual([true, 0o640, ["a=new"]]);
});
