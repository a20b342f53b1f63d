import { resolveEncoding } from "@holdall/core/internal/text";
import { createEncoder, type Repertoire } from "@holdall/xml/internal";
import { CodePage } from "./code-page.js";
import type { SourceDocument } from "./source-reader.js";

export const DECLARED_ENCODING = /(?<=\sencoding\s*=\s*["'])[\w.-]+/;

/** What a document is printed for. */
export interface Target extends Repertoire {
  /** Set if the declaration has to name another encoding than it does. Any byte-order mark then goes. */
  readonly label: string | undefined;
  encode(text: string): Uint8Array;
}

/** The source's own encoding, unless `wanted` is another. Only Unicode is sure to hold all that the source does. */
export function chooseTarget(
  { stored, text, head }: SourceDocument,
  wanted: string | undefined,
): Target | undefined {
  const declared = DECLARED_ENCODING.exec(head)?.[0];
  const own =
    stored?.encoding ?? (resolveEncoding(declared ?? "utf-8") === "utf-8" ? "utf-8" : undefined);
  const encoding = wanted === undefined ? (own ?? "utf-8") : resolveEncoding(wanted);
  const isUtf16 = encoding?.startsWith("utf-16");
  if (encoding !== own && !(isUtf16 && own?.startsWith("utf-16"))) {
    if (encoding !== "utf-8" && !isUtf16) return undefined;
    const unicode = isUtf16 ? "utf-16" : "utf-8";
    return {
      encoding: unicode,
      lacks: undefined,
      label: unicode.toUpperCase(),
      encode: createEncoder(unicode),
    };
  }
  const target = { encoding: declared ?? own!, lacks: undefined, label: undefined };
  if (own === "utf-8") return { ...target, encode: createEncoder(own) };
  if (isUtf16) return { ...target, encode: (printed) => encodeUtf16(printed, own === "utf-16le") };
  const page = new CodePage(own!, declared ?? own!, stored!.bytes, text);
  return {
    ...target,
    lacks: (character) => page.lacks(character),
    disputed: page.disputed,
    encode: (printed) => page.encode(printed),
  };
}

export function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++)
    view.setUint16(2 * index, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}
