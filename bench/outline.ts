// Works out a schema that describes all of a document, so that any file can be read with a shape.
import { parseXml } from "holdall";
import { z } from "zod";

/** For each name of an element, what any such element has. It can be stored as JSON. */
export type Outline = Record<string, Kind>;

interface Kind {
  /** Whether all of an attribute's values are integers. */
  attributes: Record<string, boolean>;
  /** Whether a child is ever repeated. */
  children: Record<string, boolean>;
}

/** The root's name comes first. */
export function outlineOf(bytes: Uint8Array): Outline {
  const outline: Outline = {};
  const { root } = parseXml(bytes);
  for (const element of [root, ...root.descendantElements()]) {
    const { attributes, children } = (outline[element.name] ??= { attributes: {}, children: {} });
    for (const { name, value } of element.attributes)
      attributes[name] = (attributes[name] ?? true) && /^-?\d{1,9}$/.test(value);
    const seen = new Set<string>();
    for (const child of element.getChildren()) {
      children[child.name] ||= seen.has(child.name);
      seen.add(child.name);
    }
  }
  return outline;
}

export function zodSchemaOf(outline: Outline): z.ZodType {
  const types = new Map<string, z.ZodType>();
  const typeOf = (name: string): z.ZodType => {
    const { attributes, children } = outline[name];
    if (Object.keys({ ...attributes, ...children }).length === 0) return z.string();
    if (types.has(name)) return z.lazy(() => types.get(name)!);
    types.set(name, z.never());
    const fields: Record<string, z.ZodType> = { "#text": z.string().optional() };
    for (const [key, isInteger] of Object.entries(attributes))
      fields[`@_${key}`] = (isInteger ? z.number() : z.string()).optional();
    for (const [key, isRepeated] of Object.entries(children))
      fields[key] = (isRepeated ? z.array(typeOf(key)) : typeOf(key)).optional();
    return types.set(name, z.object(fields)).get(name)!;
  };
  const [root] = Object.keys(outline);
  return z.object({ [root]: typeOf(root) });
}
