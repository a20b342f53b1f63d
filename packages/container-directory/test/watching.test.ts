import { DirectoryContainer } from "@holdall/container-directory";
import { ResourceManager, TextResource } from "@holdall/core";
import fs from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "#support/files";
import { until } from "#support/promises";

let manager;
afterEach(() => manager.close());

async function watching(root, options) {
  manager = new ResourceManager(new DirectoryContainer(root, options));
  const heard = new Set();
  await manager.watch((name) => heard.add(name));
  return heard;
}

const becomes = (name, text) =>
  until(async () => (await manager.getText(name).catch(() => "")) === text);

test.each([
  ["in place", (path, text) => fs.writeFileSync(path, text)],
  [
    "by rename",
    (path, text) => (fs.writeFileSync(`${path}~`, text), fs.renameSync(`${path}~`, path)),
  ],
  ["by delete and create", (path, text) => (fs.rmSync(path), fs.writeFileSync(path, text))],
  [
    "several times in a burst",
    (path, text) => ["", "x", text].forEach((step) => fs.writeFileSync(path, step)),
  ],
])("an editor that saves %s is heard every time", async (_, save) => {
  const folder = temporaryFolder({ "d/a.txt": "first" });
  const heard = await watching(folder);
  await manager.getText("d/a.txt");
  for (const text of ["second", "third!", "fourth"]) {
    save(join(folder, "d/a.txt"), text);
    await becomes("d/a.txt", text);
  }
  expect([...heard]).toEqual(["d/a.txt"]);
});

test("a save is heard under its own name only", async () => {
  const heard = await watching(temporaryFolder());
  await manager.saveResource("new/a.txt", TextResource, "x".repeat(3_000_000));
  await until(() => heard.size > 0);
  expect([...heard]).toEqual(["new/a.txt"]);
});

test("an optional folder is watched before it exists", async () => {
  const root = join(temporaryFolder(), "later", "still later");
  const heard = await watching(root, { optional: true });
  fs.mkdirSync(root, { recursive: true });
  fs.writeFileSync(join(root, "a"), "");
  await until(() => heard.size > 0);
  expect([...heard]).toEqual(["a"]);
});

test("an edit is heard under a link's name too, but nothing outside the root is", async () => {
  const folder = temporaryFolder({ "root/real": "old", "outside/secret": "" });
  fs.symlinkSync("real", join(folder, "root/link"));
  fs.symlinkSync("../outside", join(folder, "root/out"));
  const heard = await watching(join(folder, "root"));
  await manager.getText("link");
  fs.writeFileSync(join(folder, "outside/secret"), "changed");
  fs.writeFileSync(join(folder, "root/real"), "new");
  await becomes("link", "new");
  expect([...heard].filter((name) => name.startsWith("out"))).toEqual([]);
});

test("a root link that is pointed at a new folder is followed", async () => {
  const folder = temporaryFolder({ "v1/d/a": "old", "v1/removed": "", "v2/d/a": "new" });
  fs.symlinkSync("v1", join(folder, "current"));
  const heard = await watching(join(folder, "current"));
  await manager.getText("d/a");
  fs.symlinkSync("v2", join(folder, "next"));
  fs.renameSync(join(folder, "next"), join(folder, "current"));
  await becomes("d/a", "new");
  expect([...heard].sort()).toEqual(["d/a", "removed"]);
  fs.writeFileSync(join(folder, "v2/d/a"), "newer");
  await becomes("d/a", "newer");
});

test.each(["site", "site/root"])(
  "a swap of the folder %s by two renames is followed",
  async (swapped) => {
    const folder = temporaryFolder({ "site/root/a": "old", "next/site/root/a": "new" });
    await watching(join(folder, "site/root"));
    await manager.getText("a");
    fs.renameSync(join(folder, swapped), join(folder, "previous"));
    fs.renameSync(join(folder, "next", swapped), join(folder, swapped));
    await becomes("a", "new");
    fs.writeFileSync(join(folder, "site/root/a"), "newer");
    await becomes("a", "newer");
  },
);

test("a file that gives way to a folder is heard, and so are the files in that", async () => {
  const folder = temporaryFolder({ a: "old" });
  await watching(folder);
  await manager.getText("a");
  fs.rmSync(join(folder, "a"));
  fs.mkdirSync(join(folder, "a"));
  await becomes("a", "");
  for (const text of ["first", "second"]) {
    fs.writeFileSync(join(folder, "a/b"), text);
    await becomes("a/b", text);
  }
});

test.each([
  ["d/a", "link"],
  ["d", "link/a"],
])("a link to %s that is pointed outside the root is heard", async (target, name) => {
  const folder = temporaryFolder({ "root/d/a": "old", "d/a": "secret" });
  fs.symlinkSync(target, join(folder, "root/link"));
  await watching(join(folder, "root"));
  await becomes(name, "old");
  fs.symlinkSync(`../${target}`, join(folder, "next"));
  fs.renameSync(join(folder, "next"), join(folder, "root/link"));
  await becomes(name, "");
});

test("neither a link in a circle nor a root named like a backup stops the watching", async () => {
  const root = join(temporaryFolder({ "root~/a": "old" }), "root~");
  fs.symlinkSync("self", join(root, "self"));
  await watching(root);
  await manager.getText("a");
  fs.writeFileSync(join(root, "a"), "new");
  await becomes("a", "new");
});
