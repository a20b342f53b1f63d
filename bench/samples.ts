// Real files where Debian's packages provide them, and generated ones on any other machine.
import { DirectoryContainer, MemoryContainer, packZip, type Container } from "holdall";
import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const CLDR = "/usr/share/unicode/cldr/common/main";
const REAL_XML = {
  "gl.xml": "/usr/share/khronos-api/gl.xml",
  "freedesktop.org.xml": "/usr/share/mime/packages/freedesktop.org.xml",
  "CLDR cs.xml": `${CLDR}/cs.xml`,
};

export function catalogue(items: number): string {
  const item = (index: number): string =>
    `  <item id="i${index}" stock="${index % 97}">\n    <name>Article ${index} &amp; accessories</name>\n    <price currency="EUR">${index % 500}.90</price>\n  </item>\n`;
  return `<?xml version="1.0"?>\n<catalogue xmlns="urn:example:shop">\n${Array.from({ length: items }, (_, index) => item(index)).join("")}</catalogue>\n`;
}

export function xmlSamples(): [name: string, bytes: Buffer][] {
  const real = Object.entries(REAL_XML).filter(([, path]) => existsSync(path));
  if (real.length < 3)
    console.log("\nFor real files, install khronos-api, shared-mime-info and unicode-cldr-core.");
  return [
    ...real.map(([name, path]): [string, Buffer] => [name, readFileSync(path)]),
    ["generated catalogue", Buffer.from(catalogue(15_000))],
  ];
}

/** Packs once, and keeps the archive for later runs. */
export async function archiveOf(
  name: string,
  makeContainer: () => Container,
  include?: (name: string) => boolean,
): Promise<string> {
  const path = join(ROOT, ".cache", "bench", name);
  if (!existsSync(path)) await packZip(makeContainer(), path, { include });
  return path;
}

/** Source files of up to 100 kB from this project's own dependencies. */
export function sourceArchive(): Promise<string> {
  return archiveOf("sources.zip", () => {
    const store = join(ROOT, "node_modules", ".pnpm");
    const sources: Buffer[] = [];
    const files: Record<string, Buffer> = {};
    const visit = (folder: string): void => {
      for (const entry of readdirSync(join(store, folder), { withFileTypes: true })) {
        const name = folder + entry.name;
        if (entry.isDirectory()) visit(`${name}/`);
        else if (
          entry.isFile() &&
          sources.length < 15_000 &&
          statSync(join(store, name)).size <= 100_000
        )
          sources.push((files[name] = readFileSync(join(store, name))));
      }
    };
    visit("");
    for (let index = sources.length; index < 15_000; index++)
      files[`again/${index}.js`] = sources[index % sources.length];
    return new MemoryContainer(files);
  });
}

export function xmlArchive(): Promise<string> {
  if (!existsSync(CLDR)) {
    const files = (): [string, string][] =>
      Array.from({ length: 800 }, (_, index) => [`${index}.xml`, catalogue(index)]);
    return archiveOf("catalogues.zip", () => new MemoryContainer(Object.fromEntries(files())));
  }
  const chosen = new Set(readdirSync(CLDR).sort().slice(0, 800));
  return archiveOf(
    "cldr.zip",
    () => new DirectoryContainer(CLDR),
    (name) => chosen.has(name),
  );
}
