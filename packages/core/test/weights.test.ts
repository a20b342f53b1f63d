import {
  BagLoader,
  DomLoader,
  JsonLoader,
  MemoryContainer,
  ObjectLoader,
  ResourceManager,
  TextLoader,
  TreeLoader,
} from "holdall";

const xml = `<bag>${Array.from({ length: 1000 }, (_, index) => `<item key="${index}">v</item>`).join("")}</bag>`;

const CACHES_OWN_BYTES = 1000;

async function weightOf(loader, content) {
  const manager = new ResourceManager(new MemoryContainer({ file: content }), {
    loaders: [loader],
  });
  await manager.getResource("file", loader.type);
  return (manager.stats.bytes - CACHES_OWN_BYTES) / content.length;
}

test.each([
  [TreeLoader, xml, 6, 16],
  [BagLoader, xml, 7, 18],
  [DomLoader, xml, 25, 70],
  [ObjectLoader, xml, 4, 13],
  [JsonLoader, JSON.stringify(Array(1000).fill({ a: [1] })), 5, 14],
  [TextLoader, "a".repeat(1000), 1, 1.1],
  [TextLoader, `${"a".repeat(1000)}€`, 2, 2.1],
])("%p weighs what it built, not the file", async (Loader, content, least, most) => {
  const weight = await weightOf(new Loader({ cache: true }), content);
  expect(weight).toBeGreaterThanOrEqual(least);
  expect(weight).toBeLessThanOrEqual(most);
});
