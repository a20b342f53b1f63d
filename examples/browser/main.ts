// An archive viewer. The archives that have been stepped into form a trail, each inside the last.
import {
  ResourceManager,
  TarContainer,
  ZipContainer,
  openContainer,
  type Container,
} from "holdall";
import { showEntries } from "./entry-list.js";
import { byId, choice, perform, showProgress } from "./page.js";
import { clearPreview, showPreview } from "./preview.js";

const TAR = /\.(?:tar(?:\.\w+)?|tgz)$/i;
const ZIP = /\.(?:zip|jar|war|ear|apk|epub|docx|xlsx|pptx|od[tspg]|kmz|nupkg|whl)$/i;
const MAX_PREVIEW_BYTES = 50_000_000;

interface Level {
  readonly title: string;
  readonly container: Container;
  readonly manager: ResourceManager;
  readonly names: readonly string[];
}

const trail: Level[] = [];

const readOptions = () => ({ password: byId("password").value || undefined, nameEncoding: "auto" });

function open(location: string | File): void {
  void perform("Opening…", async (signal) => {
    const container = await openContainer(location, readOptions());
    return enter(container.label.split("/").findLast(Boolean)!, container, 0, signal);
  });
}

async function enter(
  title: string,
  container: Container,
  depth: number,
  signal: AbortSignal,
): Promise<string> {
  const manager = new ResourceManager(container);
  const names = await manager.listResources(undefined, { signal }).catch(async (error: unknown) => {
    await manager.close();
    throw error;
  });
  await leaveFrom(depth);
  trail.push({ title, container, manager, names });
  return showLevel();
}

async function leaveFrom(depth: number): Promise<void> {
  for (const { manager } of trail.splice(depth).reverse()) await manager.close();
}

function showLevel(): string {
  const level = trail.at(-1)!;
  const goBackTo = (depth: number) => () =>
    void perform("", () => leaveFrom(depth + 1).then(showLevel));
  document.querySelector("main")!.hidden = false;
  byId("trail").replaceChildren(...trail.map(({ title }, depth) => choice(title, goBackTo(depth))));
  clearPreview();
  showEntries(level.names, (name) => {
    void perform(`Reading ${name}…`, (signal) => choose(level, name, signal));
  });
  return level.names.length === 1 ? "1 entry" : `${level.names.length} entries`;
}

async function choose(level: Level, name: string, signal: AbortSignal): Promise<string> {
  const format = ZIP.test(name) ? ZipContainer : TAR.test(name) ? TarContainer : undefined;
  if (format) {
    const inner = format.inside(level.container, name, { ...readOptions(), leaveOpen: true });
    return enter(name, inner, trail.length, signal);
  }
  clearPreview(name);
  const content = await read(level.manager, name, signal);
  await showPreview(name, content, signal);
  return `${content.size.toLocaleString("en")} bytes`;
}

function read(manager: ResourceManager, name: string, signal: AbortSignal): Promise<Blob> {
  return manager.withResource(
    name,
    async (resource) => {
      const chunks: Uint8Array[] = [];
      let done = 0;
      for await (const chunk of resource.chunks()) {
        showProgress((done += chunk.length), resource.size);
        if (Math.max(done, resource.size ?? 0) > MAX_PREVIEW_BYTES)
          throw new Error("it is too large to show");
        chunks.push(chunk);
      }
      return new Blob(chunks as BlobPart[]);
    },
    { signal },
  );
}

let chosenFile: File | undefined;

function openFile(file: File | undefined): void {
  if (!file) return;
  byId("url").value = "";
  byId("url").required = false;
  open((chosenFile = file));
}

byId("source").addEventListener("submit", (event) => {
  event.preventDefault();
  // "!/" says that the URL is an archive, whatever its name.
  const url = byId("url").value.trim();
  if (url) open(url.includes("!/") ? url : `${url}!/`);
  else if (chosenFile) open(chosenFile);
});
byId("file").addEventListener("change", () => openFile(byId("file").files?.[0]));
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  openFile(event.dataTransfer?.files[0]);
});
