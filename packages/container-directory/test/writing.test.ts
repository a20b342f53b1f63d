import { DirectoryContainer } from "@holdall/container-directory";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { noise, temporaryFolder, utf8 } from "#support/files";
import { failureOf } from "#support/promises";

test("a write makes the root and parent folders", async () => {
  const root = join(temporaryFolder(), "new root");
  await new DirectoryContainer(root).write("a/b/c", utf8("deep"));
  expect(fs.readFileSync(join(root, "a/b/c"), "utf8")).toBe("deep");
});

test("permissions are kept, and so is a link", async () => {
  const folder = temporaryFolder({ real: "old" });
  fs.chmodSync(join(folder, "real"), 0o751);
  fs.symlinkSync("real", join(folder, "link"));
  await new DirectoryContainer(folder).write("link", utf8("new"));
  expect([
    fs.readFileSync(join(folder, "real"), "utf8"),
    fs.statSync(join(folder, "real")).mode & 0o777,
  ]).toEqual(["new", 0o751]);
  expect(fs.lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
});

test("writes to one name land in call order, and listings never show their temporary files", async () => {
  const folder = temporaryFolder({
    a: "",
    ".holdall-00000000-0000-0000-0000-000000000000.tmp": "left by a crash",
  });
  const container = new DirectoryContainer(folder);
  const writes = Promise.all([
    container.write("a", noise(3_000_000)),
    container.write("./a", utf8("last")),
  ]);
  expect(await container.list()).toEqual(["a"]);
  await writes;
  expect(fs.readFileSync(join(folder, "a"), "utf8")).toBe("last");
});

test("a write over a folder fails and leaves nothing behind", async () => {
  const folder = temporaryFolder({ "d/a": "" });
  expect(await failureOf(new DirectoryContainer(folder).write("d", utf8("x")))).toMatchObject({
    code: "SAVE_FAILED",
    reason: "a folder has that name",
  });
  expect(fs.readdirSync(folder)).toEqual(["d"]);
});

test("a write that runs out of room leaves the old file, and no other", () => {
  const folder = temporaryFolder({ a: "old" });
  const script = `
    import { DirectoryContainer } from "holdall";
    process.on("SIGXFSZ", () => {});
    await new DirectoryContainer(process.argv[1]).write("a", new Uint8Array(1_000_000)).catch((error) => console.log(error.code));`;
  const output = execFileSync("sh", [
    "-c",
    // The limit would cut a report of coverage short too.
    'unset NODE_V8_COVERAGE; ulimit -f 100 && exec "$@"',
    "sh",
    process.execPath,
    "--input-type=module",
    "-e",
    script,
    folder,
  ]);
  expect([
    String(output),
    fs.readdirSync(folder),
    fs.readFileSync(join(folder, "a"), "utf8"),
  ]).toEqual(["SAVE_FAILED\n", ["a"], "old"]);
});
