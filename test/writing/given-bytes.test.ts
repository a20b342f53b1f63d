import { ResourceManager } from "holdall";
import { expectSameBytes, utf8 } from "#support/files";
import { settle } from "#support/promises";
import { STORES } from "./stores.js";

// The gate in front of the memory store would hand it the bytes only after the transfer.
const names = Object.keys(STORES).filter((name) => name !== "memory");

test.each(names)("%s never stores a transferred buffer as an empty file", async (name) => {
  const { container } = STORES[name](async () => {}).open()[0];
  await container.write("a", utf8("old"));
  const bytes = utf8("new");
  const writing = container.write("a", bytes);
  structuredClone(bytes, { transfer: [bytes.buffer] });
  const expected = await writing.then(
    () => "new",
    () => "old",
  );
  const manager = new ResourceManager(container);
  expect(await manager.getText("a")).toBe(expected);
  await manager.close();
});

test("a ZIP stores the bytes as they were at the call, whenever they change", async () => {
  const [{ container }] = STORES["a ZIP file"]().open();
  const bytes = new Uint8Array(3_000_000);
  const writing = container.write("a.png", bytes);
  let isWriting = true;
  const stop = () => (isWriting = false);
  for (writing.then(stop, stop); isWriting; await settle()) bytes[0] = (bytes[0] % 255) + 1;
  await writing;
  const manager = new ResourceManager(container);
  expectSameBytes(await manager.getBytes("a.png"), new Uint8Array(3_000_000));
  await manager.close();
});

test.each(names)("%s refuses content that is no bytes, and keeps the file", async (name) => {
  const { container } = STORES[name](async () => {}).open()[0];
  await container.write("a", utf8("old"));
  const lists = [[utf8("new")], { length: 3 }, new Uint16Array([0x6162])];
  for (const content of [new DataView(new ArrayBuffer(2)), new Blob(["new"]), null, ...lists])
    await expect(container.write("a", content)).rejects.toThrow("must be a Uint8Array");
  const gone = utf8("new");
  structuredClone(gone, { transfer: [gone.buffer] });
  await expect(container.write("a", gone)).rejects.toThrow("detached");
  const manager = new ResourceManager(container);
  expect(await manager.getText("a")).toBe("old");
  await manager.close();
});

test.each([[new Uint8ClampedArray([97, 98])], [[97, 98]], ["ab"]])(
  "a folder takes %p",
  async (content) => {
    const [{ container }] = STORES["a folder"]().open();
    await container.write("a", content);
    const manager = new ResourceManager(container);
    expect(await manager.getText("a")).toBe("ab");
    await manager.close();
  },
);
