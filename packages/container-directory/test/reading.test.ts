import { DirectoryContainer } from "@holdall/container-directory";
import { ResourceManager, TextLoader, resourceType } from "@holdall/core";
import { checkContainer } from "@holdall/core/testing";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expectSameBytes, noise, openDescriptors, temporaryFolder } from "#support/files";
import { failureOf } from "#support/promises";

const managerAt = (path, options) => new ResourceManager(new DirectoryContainer(path, options));
const LARGE = noise(1_200_000);

test("it meets the container contract", async () => {
  const files = { "a.txt": "alpha", "d/é #%.bin": noise(100), ".hidden": "", "large.bin": LARGE };
  await expect(
    checkContainer(new DirectoryContainer(pathToFileURL(temporaryFolder(files))), files, {
      write: true,
    }),
  ).resolves.toBeUndefined();
});

test("a missing root is told apart from a missing file, unless it is optional", async () => {
  const folder = temporaryFolder({ file: "" });
  expect((await failureOf(managerAt(folder).getText("file/a"))).code).toBe("NOT_FOUND");
  for (const use of [(manager) => manager.getText("a"), (manager) => manager.listResources()]) {
    expect(await failureOf(use(managerAt(join(folder, "gone"))))).toMatchObject({
      code: "IO",
      reason: expect.stringContaining("root folder does not exist"),
    });
    expect((await failureOf(use(managerAt(join(folder, "file"))))).reason).toContain(
      "root is a file",
    );
  }
  const optional = managerAt(join(folder, "gone"), { optional: true });
  expect([(await failureOf(optional.getText("a"))).code, await optional.listResources()]).toEqual([
    "NOT_FOUND",
    [],
  ]);
});

test("a folder or FIFO under the name is an error, not a hang", async () => {
  const folder = temporaryFolder({ "d/a": "" });
  execFileSync("mkfifo", [join(folder, "pipe")]);
  const manager = managerAt(folder);
  expect(await failureOf(manager.getText("d"))).toMatchObject({
    code: "NOT_FOUND",
    reason: "it is a folder, not a file",
  });
  expect(await failureOf(manager.getText("pipe"))).toMatchObject({
    code: "UNSUPPORTED",
    reason: expect.stringContaining("FIFO"),
  });
  expect(await manager.listResources()).toEqual(["d/a"]);
});

test("links are followed inside the root, and outside only if allowed", async () => {
  const folder = temporaryFolder({ "root/d/a": "in", "root-sibling/secret": "out" });
  const root = join(folder, "root");
  const links = {
    inner: "d/a",
    outer: "../root-sibling/secret",
    outerFolder: "../root-sibling",
    "d/up": "..",
    loop: "loop",
    dangling: "nowhere",
  };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, join(root, name));
  fs.symlinkSync(root, join(folder, "alias"));

  const confined = managerAt(join(folder, "alias"));
  expect([await confined.getText("inner"), await confined.listResources()]).toEqual([
    "in",
    ["d/a", "inner"],
  ]);
  for (const name of ["outer", "outerFolder/secret"])
    expect((await failureOf(confined.getText(name))).code).toBe("ACCESS_DENIED");
  for (const name of ["outer", "outerFolder/new/file"]) {
    expect((await failureOf(new DirectoryContainer(root).write(name, noise(1)))).code).toBe(
      "ACCESS_DENIED",
    );
  }
  expect(fs.readdirSync(join(folder, "root-sibling"))).toEqual(["secret"]);

  const free = managerAt(root, { followLinksOutside: true });
  expect([await free.getText("outer"), await free.listResources()]).toEqual([
    "out",
    ["d/a", "inner", "outer", "outerFolder/secret"],
  ]);
});

test("ignoreCase finds another spelling, for reading and for writing", async () => {
  const folder = temporaryFolder({ "Data/Café.XML": "found" });
  const container = new DirectoryContainer(folder, { ignoreCase: true });
  expect(await new ResourceManager(container).getText("data/CAFÉ.xml")).toBe("found");
  await container.write("DATA/café.xml", noise(1));
  expect(await container.list()).toEqual(["Data/Café.XML"]);
});

test("revalidation sees an edit and a deletion", async () => {
  const folder = temporaryFolder({ a: "old" });
  const manager = managerAt(folder).addResourceLoader(
    new TextLoader({ cache: { revalidate: true } }),
  );
  expect([await manager.getText("a"), await manager.getText("a"), manager.stats.hits]).toEqual([
    "old",
    "old",
    1,
  ]);
  fs.writeFileSync(join(folder, "a"), "newer");
  expect(await manager.getText("a")).toBe("newer");
  fs.rmSync(join(folder, "a"));
  expect((await failureOf(manager.getText("a"))).code).toBe("NOT_FOUND");
});

test("a large file that is rewritten in mid-read is CHANGED, never a mixture", async () => {
  const folder = temporaryFolder({ large: LARGE });
  fs.utimesSync(join(folder, "large"), 1, 1);
  const reading = managerAt(folder).withResource("large", async (resource) => {
    for await (const chunk of resource.chunks())
      fs.writeFileSync(join(folder, "large"), noise(LARGE.length, chunk.length));
  });
  expect((await failureOf(reading)).code).toBe("CHANGED");
});

test("more large files than descriptors may wait for dependencies, and all close", async () => {
  const before = openDescriptors();
  const folder = temporaryFolder({ 0: LARGE });
  for (let index = 1; index < 120; index++)
    fs.linkSync(join(folder, "0"), join(folder, String(index)));
  const Chain = resourceType("Chain");
  const manager = managerAt(folder).addResourceLoader({
    type: Chain,
    cache: false,
    async load(resource) {
      const depth =
        resource.name === "119" ? 0 : await resource.getResource(String(+resource.name + 1), Chain);
      expectSameBytes(await resource.bytes(), LARGE);
      return depth + 1;
    },
  });
  expect([await manager.getResource("0", Chain), openDescriptors()]).toEqual([120, before]);
});

test("20,000 concurrent loads succeed under ulimit -n 256", () => {
  const folder = temporaryFolder(
    Object.fromEntries(Array.from({ length: 500 }, (_, index) => [index, String(index)])),
  );
  const script = `
    import { DirectoryContainer, ResourceManager } from "holdall";
    const manager = new ResourceManager(new DirectoryContainer(process.argv[1]));
    const values = await Promise.all(Array.from({ length: 20000 }, (_, index) => manager.getJson(String(index % 500))));
    console.log(values.filter((value, index) => value === index % 500).length);`;
  const output = execFileSync("sh", [
    "-c",
    'ulimit -n 256 && exec "$@"',
    "sh",
    process.execPath,
    "--input-type=module",
    "-e",
    script,
    folder,
  ]);
  expect(String(output)).toBe("20000\n");
});

test.each(["open", "openRandomAccess", "stat"])(
  "%s finds no file where one is removed just after its path was resolved",
  async (method) => {
    const root = temporaryFolder({ "a.txt": "alpha" });
    const reading = new DirectoryContainer(root)[method]("a.txt");
    for (let turn = 0; turn < 100; turn++) await undefined;
    // The pool resolves the path while this thread cannot take the answer.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    fs.rmSync(join(root, "a.txt"));
    expect((await failureOf(reading)).code).toBe("NOT_FOUND");
  },
);
