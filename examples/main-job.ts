// The same XML from an archive, a folder and a web server, by the same code.
import {
  DirectoryContainer,
  HttpContainer,
  ResourceManager,
  TreeLoader,
  XmlDocument,
  ZipContainer,
  type Container,
} from "holdall";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fixture } from "./fixture.js";

const NAME = "levels/harbour.xml";

async function describeLevel(container: Container): Promise<string> {
  await using manager = new ResourceManager(container, { loaders: [new TreeLoader()] });
  const { root } = await manager.getResource(NAME, XmlDocument);
  const spawns = root
    .getChildren("spawn")
    .map((spawn) => `${spawn.getAttributeNumber("count")} × ${spawn.getAttributeValue("kind")}`);
  return `${root.getChildText("title")}, by ${root.getChildText("credit")}: ${spawns.join(", ")}`;
}

const served = await readFile(fixture(`assets/${NAME}`));
const server = createServer((_, response) => response.end(served)).listen(0, "127.0.0.1");
await once(server, "listening");
const { port } = server.address() as AddressInfo;

console.log(`Loading ${NAME}`);
console.log(`  from a ZIP:    ${await describeLevel(new ZipContainer(fixture("assets.zip")))}`);
console.log(`  from a folder: ${await describeLevel(new DirectoryContainer(fixture("assets")))}`);
console.log(
  `  over HTTP:     ${await describeLevel(new HttpContainer(`http://127.0.0.1:${port}`))}`,
);
server.close();
