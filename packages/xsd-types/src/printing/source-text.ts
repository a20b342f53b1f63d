// All that comes from an XSD enters the module through here, or as an identifier.

const WIDTH = 100;
/** What ends a line for JavaScript, and what hides or reorders text for a reader. */
const UNSEEN = /[\0-\x1f\x7f-\x9f\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;

function spellUnseen(text: string): string {
  return text.replace(UNSEEN, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function literal(value: string | number | boolean | null): string {
  return spellUnseen(JSON.stringify(value));
}

export function propertyName(key: string): string {
  return /^[A-Za-z_]\w*$/.test(key) && key !== "new" ? key : literal(key);
}

/** Ends in a line break, unless it is empty. An "@" is escaped, since tools take orders from comments. */
export function comment(paragraphs: readonly string[], indent = ""): string {
  const room = WIDTH - indent.length - "/**  */".length;
  const lines = paragraphs.flatMap((paragraph, index) => {
    const safe = spellUnseen(paragraph)
      .replaceAll("*/", "*\\/")
      .replace(/(?<!\w)@/g, "\\@");
    return [...(index > 0 ? [""] : []), ...wrap(safe, room)];
  });
  if (lines.length <= 1) return lines.map((line) => `${indent}/** ${line} */\n`).join("");
  const body = lines.map((line) => `${`${indent} * ${line}`.trimEnd()}\n`).join("");
  return `${indent}/**\n${body}${indent} */\n`;
}

function wrap(text: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const fits = lines.length > 0 && lines.at(-1)!.length + 1 + word.length <= room;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return lines;
}

/** Follows "=" or ":", and so begins with its own white space. */
export function unionText(members: readonly string[], indent = ""): string {
  const line = members.join(" | ") || "never";
  if (members.length < 2 || (line.length <= WIDTH - 30 && !line.includes("\n"))) return ` ${line}`;
  return members.map((member) => `\n${indent}  | ${member}`).join("");
}

/** Plain data as an expression, on one line where that has room. */
export function dataText(data: unknown, indent = ""): string {
  if (typeof data !== "object" || data === null) return literal(data as string);
  const inner = `${indent}  `;
  const items = Array.isArray(data)
    ? data.map((item) => dataText(item, inner))
    : Object.entries(data)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${propertyName(key)}: ${dataText(value, inner)}`);
  const [open, close] = Array.isArray(data) ? "[]" : "{}";
  const line = Array.isArray(data) ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
  const isFlat = Object.values(data).every((value) => typeof value !== "object");
  if (
    !line.includes("\n") &&
    (line.length + indent.length <= WIDTH || (isFlat && open === "{" && indent.length > 2))
  )
    return line;
  return `${open}\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}${close}`;
}
