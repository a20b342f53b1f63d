import { once } from "node:events";

/** Controls, and the marks that make a terminal reorder text. */
const UNSAFE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Spells out whatever could steer a terminal, except the characters in `keep`. */
export function printable(text: string, keep = ""): string {
  return text.replace(UNSAFE, (character) =>
    keep.includes(character)
      ? character
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export async function print(data: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(data)) await once(process.stdout, "drain");
}

/** A file's text reaches a pipe unchanged, and a terminal without its controls. */
export function printContent(text: string): Promise<void> {
  return print(process.stdout.isTTY ? printable(text, "\r\n\t") : text);
}

export function printLines(lines: readonly string[]): Promise<void> {
  return print(lines.map((line) => `${printable(line)}\n`).join(""));
}

export function formatJson(value: unknown): string {
  return `${printable(JSON.stringify(value, null, 2), "\n")}\n`;
}
