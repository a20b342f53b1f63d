// The chosen entry, in each of the ways that it can be shown.
import { parseXml, toXml, type ResourceManager } from "holdall";
import { focusEntries } from "./entry-list.js";
import type { Entry } from "./folders.js";
import { HTML, IMAGE, XML } from "./kinds.js";
import { button, byId, element, note, showFailure, showProgress, span } from "./page.js";
import { offerQuery } from "./query.js";
import { decode, download, readBlob, toDataUrl } from "./reading.js";
import { markupView, textView } from "./source-view.js";
import { formatName, formatSize } from "./wording.js";

const MAX_PREVIEW_BYTES = 50_000_000;

const main = document.querySelector("main")!;

export function clearPreview(): void {
  main.classList.remove("reading");
  byId("bar").hidden = true;
  byId("views").replaceChildren();
  byId("content").replaceChildren(note("Choose an entry to see it here."));
  offerQuery();
}

export async function showPreview(
  manager: ResourceManager,
  { name, size }: Entry,
  signal: AbortSignal,
): Promise<void> {
  clearPreview();
  byId("content").replaceChildren();
  byId("name").replaceChildren(span("label", formatName(name)), span("size", formatSize(size)));
  byId("download").onclick = () => void download(manager, name);
  byId("bar").hidden = false;
  main.classList.add("reading");
  // On a narrow screen the list has just gone, and this button has come.
  if (byId("back").checkVisibility()) byId("back").focus();
  if ((size ?? Infinity) > MAX_PREVIEW_BYTES)
    return showViews({ Note: note("This is too large to show. You can download it.") });

  const content = await readBlob(manager, name, { signal, onProgress: showProgress });
  const bytes = new Uint8Array(await content.arrayBuffer());
  const text = decode(bytes);
  const views: Record<string, HTMLElement> = {};
  if (IMAGE.test(name)) views.Image = imageView(name, await toDataUrl(name, content));
  if (HTML.test(name) && text !== undefined) {
    const { pageView } = await import("./page-view.js");
    views.Page = await pageView(manager, name, text, signal);
  }
  signal.throwIfAborted();
  // An empty part, as ODF files have, is no fault worth showing.
  if (text !== "" && (XML.test(name) || text?.startsWith("<?xml ")))
    views.Source = xmlView(bytes, text);
  else if (!views.Image) views.Source = plainView(text, HTML.test(name));
  showViews(views);
}

function imageView(name: string, src: string): HTMLElement {
  const image = Object.assign(element("img"), { alt: name, src });
  image.onerror = () => image.replaceWith(note("This browser cannot show this image."));
  return element("figure", image);
}

function plainView(text: string | undefined, isMarkup: boolean): HTMLElement {
  if (text === undefined) return note("This is binary data. You can download it.");
  if (text === "") return note("This file is empty.");
  return isMarkup ? markupView(text) : textView(text);
}

/** A broken document is shown as it is, below its fault. */
function xmlView(bytes: Uint8Array, text: string | undefined): HTMLElement {
  try {
    const document = parseXml(bytes);
    offerQuery(document);
    return markupView(toXml(document, { indent: "  " }));
  } catch (cause) {
    showFailure(new Error((cause as Error).message, { cause }));
    return plainView(text, true);
  }
}

function showViews(views: Record<string, HTMLElement>): void {
  const titles = Object.keys(views);
  const switches = titles.map((title) => button(() => show(title), title));
  const show = (title: string): void => {
    for (const each of switches) each.ariaPressed = String(each.textContent === title);
    byId("content").replaceChildren(views[title]);
    byId("content").scrollTo(0, 0);
  };
  if (titles.length > 1) byId("views").replaceChildren(...switches);
  show(titles[0]);
}

function returnToEntries(): void {
  main.classList.remove("reading");
  focusEntries();
}

byId("back").addEventListener("click", returnToEntries);
main.querySelector("section")!.addEventListener("keydown", (event) => {
  if (event.key === "Escape") returnToEntries();
});
