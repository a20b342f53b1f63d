import { normalizeEncoding } from "@exodus/bytes/encoding-browser.js";

// Labels that real files carry and the Encoding Standard lacks or reads more loosely.
// The commonest stand here too, which spares most programs the loading of the code pages.
const ALIASES = new Map([
  ["utf-8", "utf-8"],
  ["utf8", "utf-8"],
  ["ascii", "us-ascii"],
  ["us-ascii", "us-ascii"],
  ["ansi_x3.4-1968", "us-ascii"],
  ["cp65001", "utf-8"],
  ["utf16", "utf-16le"],
  ["utf16le", "utf-16le"],
  ["utf16be", "utf-16be"],
  ["latin-1", "windows-1252"],
  ["latin9", "iso-8859-15"],
  ["latin-9", "iso-8859-15"],
  ["macroman", "macintosh"],
  ["mac-roman", "macintosh"],
  ["eucjp", "euc-jp"],
  ["euckr", "euc-kr"],
  ["uhc", "euc-kr"],
]);

const CODE_PAGES = new Map([
  ["932", "shift_jis"],
  ["936", "gbk"],
  ["949", "euc-kr"],
  ["950", "big5"],
]);

/** The standard name of an encoding, or `undefined` if it is not one that can be decoded. */
export function resolveEncoding(label: string): string | undefined {
  const spelled = label.trim().toLowerCase();
  const codePage = /^(?:cp|ms|win|windows)[-_]?(\d+)$/.exec(spelled)?.[1];
  const candidates = [spelled, spelled.replaceAll("_", "-")];
  if (codePage) candidates.push(CODE_PAGES.get(codePage) ?? `windows-${codePage}`);
  for (const candidate of candidates) {
    const name = ALIASES.get(candidate) ?? normalizeEncoding(candidate);
    if (name && name !== "replacement" && name !== "x-user-defined") return name;
  }
  return undefined;
}

export function charsetOf(mediaType: string | undefined): string | undefined {
  return mediaType && /;\s*charset\s*=\s*["']?([^\s;,"']+)/i.exec(mediaType)?.[1];
}

/** UTF-32 is recognised only so that it is refused by name rather than misread as UTF-16. */
export function detectByteOrderMark([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return "utf-32be";
  return undefined;
}

/** Recognises UTF-16 that starts with two ASCII characters. */
export function detectUnmarkedUtf16([a, b, c, d]: Uint8Array): string | undefined {
  if (a && b === 0 && c && d === 0) return "utf-16le";
  if (a === 0 && b && c === 0 && d) return "utf-16be";
  return undefined;
}
