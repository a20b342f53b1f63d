import { quote } from "@holdall/core/internal/errors";
import { joinReference } from "@holdall/xml/internal";
import type { XPathNode } from "@holdall/xpath";
import {
  NO_NODES,
  isNodeSet,
  stringValue,
  toNodeSet,
  toNumber,
  toText,
  type Value,
} from "@holdall/xpath/internal";
import { XSLT_NAMESPACE, expandedName } from "../modules/xsl-element.js";
import { formatDecimal } from "../numbers/decimal-format.js";
import { define, type CallSite, type FunctionTable } from "./definition.js";
import { findDocuments } from "./document.js";

const PROPERTIES = new Map<string, Value>([
  [expandedName(XSLT_NAMESPACE, "version"), 1],
  [expandedName(XSLT_NAMESPACE, "vendor"), "Holdall"],
]);

export const XSLT_FUNCTIONS: FunctionTable = {
  document: define("nodes", 1, 2, findDocuments),
  key: define("nodes", 2, 2, ([name, wanted], machine, node, site) => {
    const key =
      site.stylesheet.keys.get(nameAt(site, name)) ??
      refuse(`there is no key named ${quote(toText(name))}`);
    const index = key.indexOf(machine.rootOf(node), machine);
    if (!isNodeSet(wanted) || wanted.length === 1) return index.get(toText(wanted)) ?? NO_NODES;
    return machine.sort(
      [...new Set(wanted.map(stringValue))].flatMap((value) => index.get(value) ?? []),
    );
  }),
  "format-number": define("string", 2, 3, ([number, picture, name], _, __, site) => {
    const symbols = site.stylesheet.decimalFormats.get(
      name === undefined ? "" : nameAt(site, name),
    );
    return formatDecimal(
      toNumber(number),
      toText(picture),
      symbols ?? refuse(`there is no decimal format named ${quote(toText(name))}`),
    );
  }),
  current: { ...define("nodes", 0, 0, (_, machine) => [machine.node]), varies: true },
  "unparsed-entity-uri": define("string", 1, 1, ([name], machine, node) => {
    const root = machine.rootOf(node);
    const entity =
      root.kind === "document" ? root._origin?.dtd?.generalEntities.get(toText(name)) : undefined;
    return entity?.notation === undefined
      ? ""
      : joinReference(entity.id!.base ?? "", entity.id!.systemId);
  }),
  "generate-id": define("string", 0, 1, ([nodes], machine, context) => {
    const node = nodes === undefined ? context : toNodeSet(nodes).at(0);
    const ids = machine.memoOf<XPathNode, string>("generate-id");
    if (node && !ids.has(node)) ids.set(node, `id${ids.size + 1}`);
    return node ? ids.get(node)! : "";
  }),
  "system-property": define(
    "any",
    1,
    1,
    ([name], _, __, site) => PROPERTIES.get(nameAt(site, name)) ?? "",
  ),
  "element-available": define("boolean", 1, 1, ([name], _, __, { element, stylesheet }) =>
    stylesheet.hasInstruction(element.expand(toText(name), true)),
  ),
  "function-available": define("boolean", 1, 1, ([name], _, __, site) =>
    site.stylesheet.hasFunction(nameAt(site, name)),
  ),
};

const lastNames = /* @__PURE__ */ new WeakMap<
  CallSite,
  readonly [spelled: string, expanded: string]
>();

/** A call nearly always passes the same name. */
function nameAt(site: CallSite, value: Value): string {
  const spelled = toText(value);
  let last = lastNames.get(site);
  if (last?.[0] !== spelled) lastNames.set(site, (last = [spelled, site.element.expand(spelled)]));
  return last[1];
}

function refuse(reason: string): never {
  throw new Error(reason);
}
