// An archive viewer. The archives that have been stepped into form a trail, each inside the last.
import {
  ResourceManager,
  TarContainer,
  ZipContainer,
  openContainer,
  type Container,
} from "holdall";
import { showEntries } from "./entry-list.js";
import { readFolders, type Entry, type Folder } from "./folders.js";
import { TAR, ZIP } from "./kinds.js";
import { button, byId, element, perform } from "./page.js";
import { clearPreview, showPreview } from "./preview.js";
import { download } from "./reading.js";
import { formatCount, formatName, formatSize } from "./wording.js";

interface Level {
  readonly title: string;
  readonly container: Container;
  readonly manager: ResourceManager;
  readonly root: Folder;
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
  const root = await readFolders(manager, signal).catch(async (error: unknown) => {
    await manager.close();
    throw error;
  });
  await leaveFrom(depth);
  trail.push({ title, container, manager, root });
  return showLevel();
}

async function leaveFrom(depth: number): Promise<void> {
  for (const { manager } of trail.splice(depth).reverse()) await manager.close();
}

function showLevel(): string {
  const level = trail.at(-1)!;
  const toCrumb = ({ title }: Level, depth: number): HTMLElement => {
    const goBack = () => void perform("", () => leaveFrom(depth + 1).then(showLevel));
    return element("li", button(goBack, formatName(title)));
  };
  byId("welcome").hidden = true;
  document.querySelector("main")!.hidden = false;
  byId("trail").replaceChildren(...trail.map(toCrumb));
  clearPreview();
  showEntries(level.root, {
    choose: (entry) =>
      void perform(`Reading ${formatName(entry.name)}…`, (signal) => choose(level, entry, signal)),
    download: ({ name }) => void download(level.manager, name),
  });
  return summarise(level);
}

function summarise({ root }: Level): string {
  return `${formatCount(root.files, "entry", "entries")}, ${formatSize(root.size)}`;
}

async function choose(level: Level, entry: Entry, signal: AbortSignal): Promise<string> {
  const { name } = entry;
  const format = ZIP.test(name) ? ZipContainer : TAR.test(name) ? TarContainer : undefined;
  if (format) {
    const inner = format.inside(level.container, name, { ...readOptions(), leaveOpen: true });
    return enter(name, inner, trail.length, signal);
  }
  await showPreview(level.manager, entry, signal);
  return summarise(level);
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
byId("file").addEventListener("change", () => {
  openFile(byId("file").files?.[0]);
  // Otherwise choosing the same file again would be no change.
  byId("file").value = "";
});
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  openFile(event.dataTransfer?.files[0]);
});
