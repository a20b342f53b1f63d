// What the reader knows and a DOM has no place for. A save would change the document's meaning without it.
import type { XmlDeclaration, XmlName } from "@holdall/xml";

export const declarations = /* @__PURE__ */ new WeakMap<object, XmlDeclaration>();
/** By attribute. */
export const unresolvedReferences = /* @__PURE__ */ new WeakMap<object, XmlName["unresolved"]>();
/** Comments with "--", which `recover` has read. */
export const recoveredComments = /* @__PURE__ */ new WeakSet<object>();
