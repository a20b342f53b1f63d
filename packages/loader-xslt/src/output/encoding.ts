import { resolveEncoding } from "@holdall/core/internal/text";
import { CodePage, encodeUtf16 } from "@holdall/loader-tree/internal";
import type { Repertoire } from "@holdall/xml/internal";

export interface OutputEncoding extends Repertoire {
  encode(text: string): Uint8Array;
}

export function outputEncoding(label = "UTF-8"): OutputEncoding {
  const encoding = resolveEncoding(label)!;
  if (encoding === "utf-8")
    return { encoding: label, lacks: undefined, encode: (text) => new TextEncoder().encode(text) };
  if (encoding.startsWith("utf-16")) {
    // A name that gives the byte order needs no mark.
    const mark = /[bl]e$/i.test(label) ? "" : "\ufeff";
    return {
      encoding: label,
      lacks: undefined,
      encode: (text) => encodeUtf16(mark + text, encoding === "utf-16le"),
    };
  }
  const page = new CodePage(encoding, label, new Uint8Array(0), "");
  return {
    encoding: label,
    lacks: (character) => page.lacks(character),
    disputed: page.disputed,
    encode: (text) => page.encode(text),
  };
}
