// The few references that pass through fast-xml-parser.
const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};
const UNESCAPES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"' };
export const TEXT_HAZARDS = /[&<>\r]|[^\S \t\n]/g;
export const ATTRIBUTE_HAZARDS = /[&<"\r]|[^\S \t\n]/g;

const escapeOne = (character: string): string =>
  ESCAPES[character] ?? `&#${character.charCodeAt(0)};`;

/** Most text has nothing to escape, and a search is much cheaper than a replacement. */
export function escape(text: string, hazards: RegExp): string {
  return text.search(hazards) < 0 ? text : text.replace(hazards, escapeOne);
}

/** Undoes `escape`. */
export function unescape(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(amp|lt|gt|quot);|&#(\d{1,5});/g, (_, name?: string, code?: string) =>
    name ? UNESCAPES[name] : String.fromCharCode(Number(code)),
  );
}

/** That parser reads an instruction's data as attributes, and would run past the end after a lone quote. */
export function escapeLoneQuotes(data: string): string {
  return data.replace(/"[^"]*"|'[^']*'|["']/g, (quoted) =>
    quoted.length > 1 ? quoted : escapeOne(quoted),
  );
}
