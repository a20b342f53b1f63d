import { XmlDocument, XmlElement } from "@holdall/loader-tree";
import { BagItem } from "./bag-item.js";
import { isLayout, readText } from "./item-text.js";

/** A copy of the items as a query sees them: without layout, and with one spelling of each datatype. */
export function makeQueryView(root: XmlElement, items: Iterable<XmlElement>): XmlElement {
  const view = new XmlElement(root.name, root.namespaceUri);
  // In this version, its text may hold whatever the bag's does.
  new XmlDocument(view).version = "1.1";
  for (const namespace of root.declaredNamespaces) view.declareNamespace(namespace);
  for (const item of items) {
    const copy = item.clone();
    view.addContent(copy);
    if (item.getAttribute("type")) copy.setAttribute("type", new BagItem(item).type!);
    if (copy.getChildren().length === 0) copy.setText(readText(item));
    else
      for (const node of [copy.content[0], copy.content.at(-1)]) if (isLayout(node)) node.detach();
  }
  return view;
}
