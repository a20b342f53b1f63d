import { ResourceManager } from "holdall";
import { utf8 } from "#support/files";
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
