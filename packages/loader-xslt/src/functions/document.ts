import { quote } from "@holdall/core/internal/errors";
import { isUrl } from "@holdall/core/internal/names";
import type { XmlDocument } from "@holdall/loader-tree";
import { XML_NAMESPACE, joinReference } from "@holdall/xml/internal";
import type { XPathNode } from "@holdall/xpath";
import {
  attributeValue,
  isNodeSet,
  stringValue,
  toNodeSet,
  toText,
  type Value,
} from "@holdall/xpath/internal";
import type { WantedFile } from "../running/documents.js";
import type { Machine } from "../running/machine.js";
import type { CallSite } from "./definition.js";

/** XSLT's `document()`. */
export function findDocuments(
  [references, relativeTo]: readonly Value[],
  machine: Machine,
  _: XPathNode,
  site: CallSite,
): Value {
  const { element, stylesheet } = site;
  const { documents } = machine.surroundings;
  const anchor = relativeTo === undefined ? undefined : toNodeSet(relativeTo).at(0);
  if (relativeTo !== undefined && !anchor)
    throw new Error("the second argument of document() is empty");

  const fileOf = (reference: string, node: XPathNode | undefined): WantedFile => {
    const { origin, bases } = placeOf(node);
    // A tree that no loader has read is taken to lie beside the stylesheet.
    const base = bases.reduce(joinReference, origin?.resourceName ?? element.base);
    const isBesideInput = documents.liesBesideInput(origin);
    return machine.remember(site, `${isBesideInput}\0${base}\0${reference}`, () => {
      if (reference.includes("#"))
        throw new Error(
          `document() takes no fragment, as in ${quote(reference)}; select in the document instead`,
        );
      const name =
        reference === "" && !node ? element.module.name : stylesheet.locate(base, reference);
      // A URL is found through the stylesheet's catalog, whose names lie in its container.
      return documents.want(name, isBesideInput && !isUrl(joinReference(base, reference)));
    });
  };
  const files = isNodeSet(references)
    ? references.map((node) => fileOf(stringValue(node), anchor ?? node))
    : [fileOf(toText(references), anchor)];
  return machine.sort(machine.documentsOf(files));
}

/** Where a node's tree came from, and each `xml:base` that bears on the node, from the outside in. */
export function placeOf(start: XPathNode | undefined): {
  origin: XmlDocument["_origin"];
  bases: string[];
} {
  const bases: string[] = [];
  let origin: XmlDocument["_origin"];
  for (let node = start; node; node = node._parent) {
    const base = attributeValue(node, "base", XML_NAMESPACE);
    if (base) bases.push(base);
    if (node.kind === "document") origin = node._origin;
  }
  return { origin, bases: [...(origin?.outerBases ?? []), ...bases.reverse()] };
}
