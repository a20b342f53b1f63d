// The list of entries. Only the rows in view are in the page, with the one that takes the focus.
import {
  isFolder,
  matchingRows,
  unfoldedRows,
  type Entry,
  type Folder,
  type Row,
} from "./folders.js";
import { iconOf } from "./kinds.js";
import { button, byId, element, span } from "./page.js";
import { formatName, formatSize } from "./wording.js";

const SPARE_ROWS = 10;

interface Actions {
  choose(entry: Entry): void;
  download(entry: Entry): void;
}

const [scroller, list, filter] = [byId("scroller"), byId("entries"), byId("filter")];
const drawn = new Map<number, HTMLElement>();
let root: Folder;
let actions: Actions;
let rows: Row[] = [];
let active = 0;
let chosen: Entry | undefined;

export function showEntries(newRoot: Folder, newActions: Actions): void {
  [root, actions] = [newRoot, newActions];
  filter.value = "";
  startAtTop();
  focusEntries();
}

export function focusEntries(index = active): void {
  active = Math.max(0, Math.min(index, rows.length - 1));
  draw();
  drawn.get(active)?.scrollIntoView({ block: "nearest" });
  drawn.get(active)?.querySelector("button")!.focus();
  draw();
}

function startAtTop(): void {
  active = scroller.scrollTop = 0;
  arrange();
}

function arrange(): void {
  rows = filter.value ? matchingRows(root, filter.value) : unfoldedRows(root);
  list.style.setProperty("--rows", String(rows.length));
  list.replaceChildren();
  drawn.clear();
  draw();
}

const rowHeight = (): number => list.offsetHeight / rows.length || Infinity;
const rowsInView = (): number => Math.ceil(scroller.clientHeight / rowHeight());

function draw(): void {
  const first = Math.floor(scroller.scrollTop / rowHeight());
  const wanted = new Set([active]);
  for (let index = first - SPARE_ROWS; index < first + rowsInView() + SPARE_ROWS; index++)
    wanted.add(index);
  for (const [index, row] of drawn) {
    if (wanted.has(index)) continue;
    row.remove();
    drawn.delete(index);
  }
  // Rows that stay are not moved, which would take the focus from them.
  let next: HTMLElement | null = null;
  for (const index of [...wanted].filter((index) => index in rows).sort((a, b) => b - a)) {
    const row: HTMLElement = drawn.get(index) ?? list.insertBefore(makeRow(index), next);
    for (const control of row.querySelectorAll("button"))
      control.tabIndex = index === active ? 0 : -1;
    row.querySelector("button")!.ariaCurrent = rows[index].item === chosen ? "true" : null;
    drawn.set(index, (next = row));
  }
}

function makeRow(index: number): HTMLElement {
  const { item, label, depth } = rows[index];
  const main = button(
    () => activate(index),
    span(`icon ${isFolder(item) ? "folder" : iconOf(item.name)}`),
    span("label", formatName(label)),
    span("size", formatSize(item.size)),
  );
  main.className = "entry";
  main.title = formatName(isFolder(item) ? label : item.name);
  const row = element("li", main);
  if (isFolder(item)) main.ariaExpanded = String(item.isOpen);
  else {
    const save = button(() => actions.download(item), span("icon download"));
    save.ariaLabel = save.title = `Download ${formatName(item.name)}`;
    row.append(save);
  }
  row.style.setProperty("--index", String(index));
  row.style.setProperty("--depth", String(depth));
  return Object.assign(row, {
    ariaLevel: depth + 1,
    ariaPosInSet: index + 1,
    ariaSetSize: rows.length,
  });
}

function activate(index: number): void {
  const { item } = rows[index];
  if (isFolder(item)) {
    item.isOpen = !item.isOpen;
    arrange();
  } else chosen = item;
  focusEntries(index);
  if (!isFolder(item)) actions.choose(item);
}

function moveByKey(event: KeyboardEvent): void {
  const { item, depth } = rows[active];
  const isOpen = isFolder(item) ? item.isOpen : undefined;
  const moveToParent = (): void => {
    if (depth > 0) focusEntries(rows.findLastIndex((row, at) => at < active && row.depth < depth));
  };
  const move = {
    ArrowDown: () => focusEntries(active + 1),
    ArrowUp: () => focusEntries(active - 1),
    PageDown: () => focusEntries(active + rowsInView() - 1),
    PageUp: () => focusEntries(active - rowsInView() + 1),
    Home: () => focusEntries(0),
    End: () => focusEntries(rows.length - 1),
    ArrowRight: () =>
      isOpen === false ? activate(active) : focusEntries(active + (isOpen ? 1 : 0)),
    ArrowLeft: () => (isOpen ? activate(active) : moveToParent()),
  }[event.key];
  if (!move || event.altKey || event.metaKey) return;
  event.preventDefault();
  move();
}

list.addEventListener("keydown", moveByKey);
scroller.addEventListener("scroll", draw);
new ResizeObserver(draw).observe(scroller);
filter.addEventListener("input", startAtTop);
filter.addEventListener("keydown", (event) => {
  if (event.key !== "ArrowDown" && event.key !== "Enter") return;
  event.preventDefault();
  focusEntries();
});
