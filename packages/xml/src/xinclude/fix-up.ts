import { isUrl } from "@holdall/core/internal/names";
import { joinReference } from "../external/catalog.js";
import type { XmlAttributeEvent } from "../handler.js";
import { XML_NAMESPACE, declaredPrefix, makeName } from "../names.js";
import type { RecordedElement } from "./recording.js";

/** Gives an element what it had from its place in its file: namespaces, a language and a base. */
export function fixUp(element: RecordedElement, file: string, outerBase: string): RecordedElement {
  const line: RecordedElement[] = [];
  for (let ancestor: RecordedElement | undefined = element; ancestor; ancestor = ancestor.parent)
    line.push(ancestor);
  const byName = new Map<string, XmlAttributeEvent>();
  let base = joinReference(file, "");
  for (const ancestor of line.reverse()) {
    for (const attribute of ancestor.attributes) {
      const { name } = attribute;
      if (name.name === "xml:base") base = joinReference(base, attribute.value);
      else if (
        ancestor === element ||
        name.name === "xml:lang" ||
        declaredPrefix(name) !== undefined
      )
        byName.set(name.name, attribute);
    }
  }
  const value = relativeReference(outerBase, base);
  // Within one folder a base changes no reference, and would only stand in a DTD's way.
  if (value.includes("/") || isUrl(value))
    byName.set("xml:base", { name: makeName("xml:base", XML_NAMESPACE), value });
  return { ...element, attributes: [...byName.values()] };
}

function relativeReference(from: string, to: string): string {
  if (isUrl(to)) return to;
  const [origin, steps] = [from, to].map((name) => name.replace(/^\.\//, "").split("/"));
  const folders = origin.slice(0, -1);
  let shared = 0;
  while (shared < steps.length - 1 && folders[shared] === steps[shared]) shared++;
  return (
    "../".repeat(folders.length - shared) + steps.slice(shared).map(encodeURIComponent).join("/")
  );
}
