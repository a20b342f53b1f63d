// A theme in a ZIP, overridden by a watched folder. Its manifest pulls in the files that it names.
import {
  DirectoryContainer,
  OverlayContainer,
  ResourceManager,
  TextResource,
  ZipContainer,
  parseXml,
  resourceType,
} from "holdall";
import { mkdir, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fixture } from "./fixture.js";

const Theme = resourceType<{ name: string; css: string }>("Theme");

const overrides = await mkdtemp(join(tmpdir(), "theme-"));
await mkdir(join(overrides, "styles"));
const manager = new ResourceManager(
  new OverlayContainer([new DirectoryContainer(overrides), new ZipContainer(fixture("theme.zip"))]),
);
manager.addResourceLoader({
  type: Theme,
  cache: true,
  async load(resource) {
    const { root } = parseXml(await resource.bytes());
    const sheets = root
      .getChildren("style")
      .map((style) => resource.getResource(style.getAttributeValue("href")!, TextResource));
    return {
      name: root.getAttributeValue("name")!,
      css: (await Promise.all(sheets)).map((sheet) => sheet.trim()).join(" "),
    };
  },
});

let onChange!: (name: string) => void;
const change = new Promise<string>((resolve) => (onChange = resolve));
await manager.watch(onChange);
console.log((await manager.getResource("manifest.xml", Theme)).css);

await new DirectoryContainer(overrides).write(
  "styles/colours.css",
  new TextEncoder().encode("a { color: coral }"),
);
console.log(`${await change} changed`);
console.log((await manager.getResource("manifest.xml", Theme)).css);

await manager.close();
await rm(overrides, { recursive: true });
