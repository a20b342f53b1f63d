import { quote } from "@holdall/core/internal/errors";
import type { Repertoire } from "./escaper.js";

export type XmlOutputEncoding = "utf-8" | "utf-16" | "iso-8859-1" | "us-ascii";

/** What each encoding cannot store beyond ASCII. Readers disagree on bytes 0x80–0x9F, so those are left out too. */
const UNENCODABLE = new Map<string, RegExp | undefined>([
  ["utf-8", undefined],
  ["utf-16", undefined],
  ["iso-8859-1", /[^\xa0-\xff]/],
  ["us-ascii", /[^]/],
]);

export function repertoireOf(encoding: XmlOutputEncoding): Repertoire {
  const unencodable = UNENCODABLE.get(encoding);
  if (UNENCODABLE.has(encoding))
    return { encoding, lacks: unencodable && ((character) => unencodable.test(character)) };
  throw new TypeError(
    `XML cannot be written in ${quote(encoding)}; use one of ${[...UNENCODABLE.keys()].join(", ")}`,
  );
}

/** Encodes, piece by piece, what an `XmlWriter` wrote for the same encoding. */
export function createEncoder(encoding: XmlOutputEncoding = "utf-8"): (text: string) => Uint8Array {
  if (encoding === "utf-16") return createUtf16Encoder();
  if (encoding === "iso-8859-1")
    return (text) => new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const encoder = new TextEncoder();
  return (text) => encoder.encode(text);
}

function createUtf16Encoder(): (text: string) => Uint8Array {
  let mark = "\ufeff";
  return (text) => {
    const marked = mark + text;
    mark = "";
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let index = 0; index < marked.length; index++)
      view.setUint16(index * 2, marked.charCodeAt(index), true);
    return new Uint8Array(view.buffer);
  };
}
