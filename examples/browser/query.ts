import { XmlNode, select, toXmlExcerpt, type XPathItem, type XmlDocument } from "holdall";
import { byId, element, perform } from "./page.js";
import { markupView, textView } from "./source-view.js";
import { formatCount } from "./wording.js";

const MAX_RESULTS = 500;
const MAX_RESULT_LENGTH = 2000;

/** Without a document, the form is put away. */
export function offerQuery(document?: XmlDocument): void {
  byId("results").replaceChildren();
  byId("query").hidden = !document;
  byId("query").onsubmit = (event) => {
    event.preventDefault();
    byId("results").replaceChildren();
    void perform("Searching…", async () => showResults(select(document!, byId("xpath").value)));
  };
}

function showResults(items: readonly XPathItem[]): string {
  const rows = items.slice(0, MAX_RESULTS).map((item) => element("li", resultView(item)));
  byId("results").replaceChildren(...rows);
  const count = formatCount(items.length, "result", "results");
  return items.length > MAX_RESULTS ? `The first ${MAX_RESULTS} of ${count}` : count;
}

function resultView(item: XPathItem): HTMLElement {
  if (item instanceof XmlNode) return markupView(shorten(toXmlExcerpt(item)));
  return textView(shorten(item instanceof Date ? item.toISOString() : String(item)));
}

function shorten(text: string): string {
  return text.length > MAX_RESULT_LENGTH ? `${text.slice(0, MAX_RESULT_LENGTH)}…` : text;
}
