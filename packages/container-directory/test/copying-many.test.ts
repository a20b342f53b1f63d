import { DirectoryContainer } from "@holdall/container-directory";
import { MemoryContainer, copyResources } from "@holdall/core";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { temporaryFolder } from "#support/files";
import { failureOf } from "#support/promises";

const FILES = Object.fromEntries(
  Array.from({ length: 1000 }, (_, n) => [
    `d${n % 7}/e${n % 3}/${n}`,
    `${n},`.repeat(n % 99 ? n : 100_000),
  ]),
);

function contentsOf(folder) {
  const names = fs.readdirSync(folder, { recursive: true });
  return Object.fromEntries(
    names
      .filter((name) => fs.lstatSync(join(folder, name)).isFile())
      .map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]),
  );
}

/** The files that are not exactly the source's, such as a temporary one or half of one. */
const strangersIn = (folder) =>
  Object.entries(contentsOf(folder)).flatMap(([name, text]) => (text === FILES[name] ? [] : name));

function copyInProcess(prefix, flags) {
  const [from, to] = [temporaryFolder(FILES), temporaryFolder()];
  const script = `import { DirectoryContainer as Folder, copyResources } from "holdall";
    await copyResources(new Folder(process.argv[1]), new Folder(process.argv[2])).catch((error) => console.log(error.message));`;
  const command = [process.execPath, ...flags, "--input-type=module", "-e", script, from, to];
  const { stdout, status } = spawnSync("sh", ["-c", `${prefix} exec "$@"`, "sh", ...command]);
  return { output: String(stdout), status, to };
}

test("many files arrive with their dates and permissions, and replace those that are there", async () => {
  const [from, to] = [temporaryFolder(FILES), temporaryFolder({ "d1/e1/1": "old" })];
  fs.chmodSync(join(from, "d2/e2/2"), 0o700);
  fs.utimesSync(join(from, "d2/e2/2"), 1e9, 1e9);
  await copyResources(new DirectoryContainer(from), new DirectoryContainer(to));
  const { mode, mtimeMs } = fs.statSync(join(to, "d2/e2/2"));
  expect([mode & 0o777, mtimeMs]).toEqual([0o700, 1e12]);
  expect(contentsOf(to)).toEqual(FILES);
});

test("none of many files follows a link out of the root", async () => {
  const [to, outside] = [temporaryFolder(), temporaryFolder()];
  fs.symlinkSync(outside, join(to, "d3"));
  const error = await failureOf(
    copyResources(new MemoryContainer(FILES), new DirectoryContainer(to)),
  );
  expect(error.resourceName).toMatch(/^d3\//);
  expect([fs.readdirSync(outside), strangersIn(to)]).toEqual([[], []]);
});

test("an abort stops a copy of many, and leaves only whole files", async () => {
  const to = temporaryFolder();
  const stopper = new AbortController();
  const onProgress = ({ name }) => name.startsWith("d2") && stopper.abort();
  const options = { signal: stopper.signal, onProgress };
  const copying = copyResources(new MemoryContainer(FILES), new DirectoryContainer(to), options);
  expect((await failureOf(copying)).code).toBe("ABORTED");
  expect([strangersIn(to), fs.existsSync(join(to, "d3"))]).toEqual([[], false]);
});

test("a small file that finds no room fails the copy with its cause, and leaves only whole files", () => {
  const { output, to } = copyInProcess('unset NODE_V8_COVERAGE; trap "" XFSZ; ulimit -f 2;', []);
  expect([output, strangersIn(to)]).toEqual([expect.stringContaining("EFBIG"), []]);
});

test("many files are copied where threads are forbidden", () => {
  const flag = ["--permission", "--experimental-permission"].find((name) =>
    process.allowedNodeEnvironmentFlags.has(name),
  );
  const { output, status, to } = copyInProcess("unset NODE_V8_COVERAGE;", [
    flag,
    "--allow-fs-read=*",
    "--allow-fs-write=*",
  ]);
  expect([output, status]).toEqual(["", 0]);
  expect(contentsOf(to)).toEqual(FILES);
});

test("none of many files follows a link that leads outside only once the copy has made a folder", async () => {
  const base = temporaryFolder({ "to/kept": "", "outside/kept": "" });
  fs.symlinkSync("z/../../outside", join(base, "to/a"));
  const names = ["a/file", ...Array.from({ length: 300 }, (_, n) => `z/${n}`)];
  const source = {
    label: "source",
    list: async () => names,
    stat: async () => ({ size: 1 }),
    async open(name) {
      // The link is looked at first, and the folder is there before the thread has started.
      if (name !== "a/file") await delay(25);
      return { body: Uint8Array.of(1) };
    },
  };
  const error = await failureOf(copyResources(source, new DirectoryContainer(join(base, "to"))));
  expect([error.resourceName, fs.readdirSync(join(base, "outside"))]).toEqual(["a/file", ["kept"]]);
});
