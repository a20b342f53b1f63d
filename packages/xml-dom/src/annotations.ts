// What the reader knows and a DOM has no place for. A save would change the document's meaning without it.
import type { XmlDeclaration } from "@holdall/xml";
import type { UnresolvedReferences } from "@holdall/xml/internal";

export const declarations = /* @__PURE__ */ new WeakMap<object, XmlDeclaration>();
/** By attribute. */
export const unresolvedReferences = /* @__PURE__ */ new WeakMap<object, UnresolvedReferences>();
/** Comments with "--", which `recover` has read. */
export const recoveredComments = /* @__PURE__ */ new WeakSet<object>();
