import { characterEntitiesHtml4 } from "character-entities-html4";

const asked = new Map<string, string>();

/** HTML5's table would add 12 kB to every bundle, so a page asks its own parser. A worker knows HTML 4. */
export function htmlEntity(name: string): string | undefined {
  if (Object.hasOwn(characterEntitiesHtml4, name)) return characterEntitiesHtml4[name];
  if (asked.has(name) || !/^[a-z][a-z\d]{1,31}$/i.test(name)) return asked.get(name);
  try {
    // In an attribute, no name is taken for a shorter one that it begins with.
    const { body } = new DOMParser().parseFromString(`<body title="&${name};">`, "text/html");
    if (body.title !== `&${name};`) asked.set(name, body.title);
  } catch {
    // There is no such parser, or the page's Trusted Types policy forbids it.
  }
  return asked.get(name);
}
