import {
  DirectoryContainer,
  HttpContainer,
  OverlayContainer,
  ResourceError,
  ResourceManager,
  TreeLoader,
  XmlDocument,
  ZipContainer,
  packZip,
  resourceType,
} from "holdall";
import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { heapUsed, megabytes, printTable } from "./measure.js";
import { catalogue } from "./samples.js";

const LOADS = 200_000;
const FILES = 500;
const descriptors = (): number => readdirSync("/dev/fd").length;

const folder = mkdtempSync(join(tmpdir(), "holdall-soak-"));
const files = new Map(
  Array.from({ length: FILES }, (_, index) => [`${index}.xml`, catalogue(index % 5)]),
);
files.set("broken.xml", "<a>").set("large.xml", catalogue(10_000));
for (const [name, content] of files) writeFileSync(join(folder, name), content);
await packZip(new DirectoryContainer(folder), join(folder, "files.zip"));

const server = createServer(({ url }, response) => {
  const content = files.get(url!.slice(1));
  response.writeHead(content ? 200 : 404).end(content);
}).listen(0, "127.0.0.1");
await once(server, "listening");
const descriptorsBefore = descriptors();

const Pair = resourceType<unknown>("Pair");
const container = new OverlayContainer([
  { container: new DirectoryContainer(folder), at: "folder" },
  { container: new ZipContainer(join(folder, "files.zip")), at: "zip" },
  {
    container: new HttpContainer(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
    at: "http",
  },
]);
const manager = new ResourceManager(container, {
  cache: { maxEntries: 200 },
  loaders: [new TreeLoader({ cache: true })],
});
manager.addResourceLoader({
  type: Pair,
  cache: true,
  load: (resource) => resource.getResource(`${resource.size! % FILES}.xml`, XmlDocument),
});

function load(turn: number): Promise<unknown> {
  const place = ["folder", "zip", "http"][turn % 3];
  const name = `${place}/${(turn * 7919) % FILES}.xml`;
  if (turn % 100 === 1) manager.invalidate(name);
  if (turn % 10 !== 0) return manager.getResource<unknown>(name, turn % 4 ? XmlDocument : Pair);
  if (turn % 1000 === 0) {
    return manager.withResource(`${place}/large.xml`, async (resource) => {
      for await (const chunk of resource.chunks())
        throw new Error(`gave up after ${chunk.length} bytes`);
    });
  }
  if (turn % 40 !== 10)
    return manager.getResource(
      `${place}/${turn % 20 ? `missing-${turn}` : "broken"}.xml`,
      XmlDocument,
    );
  const controller = new AbortController();
  return manager.withResource(name, () => controller.abort(), { signal: controller.signal });
}

const heaps: string[] = [];
let failures = 0;
for (let turn = 0; turn < LOADS; turn += 20) {
  const results = await Promise.allSettled(
    Array.from({ length: 20 }, (_, offset) => load(turn + offset)),
  );
  for (const result of results)
    if (result.status === "rejected")
      assert.ok(result.reason instanceof ResourceError && ++failures);
  if ((turn + 20) % (LOADS / 4) === 0) heaps.push(megabytes(heapUsed()));
}

await manager.close();
// Idle keep-alive connections belong to fetch, and end when the server drops them.
server.closeAllConnections();
await new Promise((resolve) => setTimeout(resolve, 200));
printTable(
  `Soak: ${LOADS.toLocaleString("en")} loads from a folder, a ZIP and HTTP`,
  ["Failed", "Heap after each quarter", "Descriptors before", "After"],
  [[String(failures), heaps.join(", "), String(descriptorsBefore), String(descriptors())]],
);
server.close();
rmSync(folder, { recursive: true });
