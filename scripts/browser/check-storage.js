/* global holdall, checkContainer, FileSystemWritableFileStream */
import assert from "node:assert/strict";

export async function checkStorage(page) {
  const outcomes = await page.evaluate(async () => {
    const { FileSystemContainer, ResourceManager, ZipContainer } = holdall;
    const root = await navigator.storage.getDirectory();
    const folder = await root.getDirectoryHandle("checked", { create: true });
    const archive = new Uint8Array(await (await fetch("plain.zip")).arrayBuffer());
    const files = {
      "a.txt": new TextEncoder().encode("alpha"),
      "d/é.zip": archive,
      empty: new Uint8Array(),
    };
    const storage = new FileSystemContainer(folder);
    for (const [name, bytes] of Object.entries(files)) await storage.write(name, bytes);

    const codeOf = (work) => work.then(String, ({ code }) => code);
    const failures = [];
    for (const name of ["a.txt", "new.txt"]) {
      const controller = new AbortController();
      const writing = codeOf(storage.write(name, archive, controller));
      controller.abort();
      failures.push(await writing);
    }
    const zip = ZipContainer.inside(storage, "d/é.zip", { leaveOpen: true });
    const text = await new ResourceManager(zip).getText("a.txt");
    const made = ZipContainer.inside(storage, "new.zip", { writable: true, leaveOpen: true });
    await holdall.copyResources(zip, made, { include: "large.txt" });
    await made.write("a.txt", files["a.txt"]);
    const names = (await made.list()).join();
    await storage.remove("new.zip");
    // The aborted writes must have left exactly these files.
    await checkContainer(storage, files, { write: true });
    await root.removeEntry("checked", { recursive: true });
    return [...failures, text, names, await codeOf(new FileSystemContainer(folder).open("a.txt"))];
  });
  assert.deepEqual(outcomes, ["ABORTED", "ABORTED", "alpha", "large.txt,a.txt", "IO"]);

  // As in WebKit, the stream here writes all of a view's buffer.
  const written = await page.evaluate(async () => {
    const { prototype } = FileSystemWritableFileStream;
    const { write } = prototype;
    prototype.write = function (view) {
      return write.call(this, view.buffer);
    };
    const storage = new holdall.FileSystemContainer(await navigator.storage.getDirectory());
    await storage.write("view", new TextEncoder().encode("part of it").subarray(0, 4));
    prototype.write = write;
    return new holdall.ResourceManager(storage).getText("view");
  });
  assert.equal(written, "part");

  const countVisit = async () => {
    const storage = new holdall.FileSystemContainer(await navigator.storage.getDirectory());
    const manager = new holdall.ResourceManager(storage, { loaders: [new holdall.BagLoader()] });
    const bag = await holdall.openBag(manager, "settings/bag.xml");
    bag.setItem("visits", (bag.getItem("visits") ?? 0) + 1);
    await manager.saveResource("settings/bag.xml", holdall.XmlBag, bag);
    return bag.getItem("visits");
  };
  assert.equal(await page.evaluate(countVisit), 1);
  await page.reload();
  assert.equal(await page.evaluate(countVisit), 2);
}
