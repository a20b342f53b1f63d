import { parseXml, select, toXml, type XPathItem, type XmlDocument } from "holdall";
import { byId, element, perform } from "./page.js";

const MAX_CHARACTERS = 300_000;
const MAX_RESULTS = 500;
const IMAGE = /\.(?:png|jpe?g|gif|webp|avif|bmp|ico|svg)$/i;
const XML = /\.(?:xml|rels|opf|ncx|xhtml|xsd|xslt?|svg|kml|gpx|pom)$/i;

export function clearPreview(name = ""): void {
  byId("name").textContent = name;
  byId("query").hidden = true;
  byId("results").replaceChildren();
  byId("content").replaceChildren();
}

export async function showPreview(name: string, content: Blob, signal: AbortSignal): Promise<void> {
  const bytes = new Uint8Array(await content.arrayBuffer());
  const image = IMAGE.test(name) ? await toImage(name, content) : undefined;
  signal.throwIfAborted();
  if (image) byId("content").append(image);
  if (XML.test(name)) showXml(bytes);
  else if (!image) showText(bytes.includes(0) ? "(binary data)" : new TextDecoder().decode(bytes));
}

/** An image runs no script, and a data URL has no share in this page's origin if it is opened. */
async function toImage(name: string, content: Blob): Promise<HTMLElement> {
  const reader = new FileReader();
  reader.readAsDataURL(content.slice(0, content.size, /\.svg$/i.test(name) ? "image/svg+xml" : ""));
  await new Promise((resolve) => (reader.onloadend = resolve));
  return Object.assign(element("img"), { alt: name, src: reader.result });
}

function showText(text: string): void {
  const shown = text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}\n…` : text;
  byId("content").append(element("pre", shown));
}

function showXml(bytes: Uint8Array): void {
  let document: XmlDocument;
  try {
    document = parseXml(bytes);
  } catch (cause) {
    showText(new TextDecoder().decode(bytes));
    throw new Error((cause as Error).message, { cause });
  }
  showText(toXml(document, { indent: "  " }));
  byId("query").hidden = false;
  byId("query").onsubmit = (event) => {
    event.preventDefault();
    byId("results").replaceChildren();
    void perform("Searching…", async () => showResults(select(document, byId("xpath").value)));
  };
}

function showResults(items: readonly XPathItem[]): string {
  const rows = items.slice(0, MAX_RESULTS).map((item) => element("li", element("pre", `${item}`)));
  byId("results").replaceChildren(...rows);
  return items.length === 1 ? "1 result" : `${items.length} results`;
}
