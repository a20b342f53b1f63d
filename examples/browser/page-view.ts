// An archive's HTML. The sandbox stops scripts, forms and refreshes, and the policy stops loads.
// DOMPurify takes out what neither stops, such as <link rel="preconnect">.
import DOMPurify from "dompurify";
import type { ResourceManager } from "holdall";
import { Embedder } from "./embedder.js";
import { element } from "./page.js";

const POLICY = "default-src 'none'; style-src 'unsafe-inline' data:; img-src data:; font-src data:";

// A sandboxed frame may still follow a link, so only those within the page stay.
DOMPurify.addHook("afterSanitizeAttributes", (node) => {
  for (const attribute of ["href", "xlink:href"]) {
    const target = node.getAttribute(attribute);
    if (target === null) continue;
    const isLink = node.localName === "a" || node.localName === "area";
    if (!target.startsWith("#") && (isLink || !target.startsWith("data:")))
      node.removeAttribute(attribute);
    else if (isLink) node.setAttribute(attribute, `about:srcdoc${target}`);
  }
});

export async function pageView(
  manager: ResourceManager,
  name: string,
  text: string,
  signal: AbortSignal,
): Promise<HTMLElement> {
  const page = parse(name, text);
  await new Embedder(manager, signal).embedIn(page, name);
  const html = DOMPurify.sanitize(page.outerHTML, { WHOLE_DOCUMENT: true });
  const frame = element("iframe");
  frame.setAttribute("sandbox", "");
  frame.title = name;
  frame.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">${html}`;
  return frame;
}

/** A parsed document has no window, and so loads and runs nothing. */
function parse(name: string, text: string): Element {
  const parser = new DOMParser();
  // Read as HTML, an XHTML <title/> would swallow the page.
  if (/\.xhtml$/i.test(name) || text.startsWith("<?xml")) {
    const xhtml = parser.parseFromString(text, "application/xhtml+xml");
    if (!xhtml.querySelector("parsererror"))
      return parser.parseFromString("", "text/html").adoptNode(xhtml.documentElement);
  }
  return parser.parseFromString(text, "text/html").documentElement;
}
