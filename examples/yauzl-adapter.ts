// A container over a yauzl ZipFile that a program already holds open.
import { ResourceError, ResourceManager, normalizeName, type Container } from "holdall";
import { checkContainer } from "holdall/testing";
import { readFileSync } from "node:fs";
import yauzl from "yauzl";
import { fixture } from "./fixture.js";

/** `zip` was opened with `autoClose: false`, and its entries are unread. yauzl checks no CRC-32. */
async function fromYauzl(zip: yauzl.ZipFile, label: string): Promise<Container> {
  const entries = new Map<string, yauzl.Entry>();
  for await (const entry of zip.eachEntry())
    if (!entry.fileName.endsWith("/")) entries.set(normalizeName(entry.fileName), entry);

  return {
    label,
    list: async () => [...entries.keys()],
    async open(name, options) {
      const entry = entries.get(normalizeName(name, label));
      if (options?.signal?.aborted) throw new ResourceError("ABORTED", "the caller gave up");
      if (!entry) throw new ResourceError("NOT_FOUND", "the archive has no such entry");
      const body = await zip.openReadStreamPromise(entry);
      return { body, size: entry.uncompressedSize, close: () => void body.destroy() };
    },
    close: async () => zip.close(),
  };
}

const openAssets = async (): Promise<Container> =>
  fromYauzl(await yauzl.openPromise(fixture("assets.zip"), { autoClose: false }), "assets.zip");

await using manager = new ResourceManager(await openAssets());
const names = await manager.listResources();
console.log(names.join(", "));

const expected = names.map((name) => [name, readFileSync(fixture(`assets/${name}`))] as const);
await checkContainer(await openAssets(), Object.fromEntries(expected));
console.log("The adapter meets the contract.");
