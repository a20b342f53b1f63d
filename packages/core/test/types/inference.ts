import { MemoryContainer, ResourceManager, resourceType } from "@holdall/core";
import { DomDocument, DomLoader } from "@holdall/loader-dom";
import { TreeLoader, XmlDocument } from "@holdall/loader-tree";

type Exactly<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const Count = resourceType<number>("Count");
const container = new MemoryContainer();
const manager: ResourceManager = new ResourceManager(container, {
  loaders: [
    new DomLoader(),
    new TreeLoader(),
    { type: Count, cache: true, load: (resource) => resource.name.length },
  ],
});

export const dom = await manager.getResource("a", DomDocument);
export const tree = await manager.getResource("a", XmlDocument);
export const count = await manager.getResource("a", Count);
export const untyped = await manager.getResource("a");
true satisfies Exactly<
  [typeof dom, typeof tree, typeof count, typeof untyped],
  [DomDocument, XmlDocument, number, unknown]
>;

// @ts-expect-error a string is not a Count
manager.addResourceLoader({ type: Count, cache: true, load: () => "seven" });
new ResourceManager(container, {
  // @ts-expect-error nor is it in the constructor
  loaders: [new DomLoader(), { type: Count, cache: true, load: () => "seven" }],
});
// @ts-expect-error a class is checked too
manager.addResourceLoader({ type: XmlDocument, cache: true, load: async () => 7 });
// @ts-expect-error the value must fit the type
await manager.saveResource("a", Count, "seven");
// @ts-expect-error a DOM is not a tree
new DomLoader({ type: XmlDocument });
