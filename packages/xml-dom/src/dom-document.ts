import type { ResourceToken } from "@holdall/core";
import { STANDS_FOR } from "@holdall/core/internal/loaders";
import { Document } from "@xmldom/xmldom";

/** xmldom's `Document`, usable as a resource type and with `instanceof`. */
export type DomDocument = Document;
// A stand-in, since naming the class itself would load xmldom into every program.
export const DomDocument = /* @__PURE__ */ new Proxy(/* @__PURE__ */ Object.bind(null), {
  get(_, key) {
    if (key === "name") return "Document";
    if (key === STANDS_FOR) return Document;
    if (key === Symbol.hasInstance) return (value: unknown) => value instanceof Document;
    return Reflect.get(Document, key) as unknown;
  },
  construct: (_, parameters) => Reflect.construct(Document, parameters) as object,
}) as unknown as typeof Document & ResourceToken<DomDocument>;
