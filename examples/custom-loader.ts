// A loader of your own is an object literal.
import { ResourceManager, ZipContainer, resourceType } from "holdall";
import { fixture } from "./fixture.js";

const Table = resourceType<string[][]>("Table");

await using manager = new ResourceManager(new ZipContainer(fixture("assets.zip")));
manager.addResourceLoader({
  type: Table,
  cache: true,
  extensions: [".csv"],
  load: async (resource) =>
    (await resource.text())
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(",")),
});

for (const [article, price] of await manager.getResource("prices.csv", Table))
  console.log(`${article} costs ${price}`);
