import type { NameIndex } from "@holdall/archive";
import { toWarning } from "@holdall/core/internal/errors";
import type { Entry } from "../format/entry.js";
import type { ZipSettings } from "../zip-options.js";
import { decodeCp437 } from "./cp437.js";
import { decodeAs, type ReadUnmarked } from "./decode-name.js";
import { indexWith } from "./index-names.js";

/** Reads names in a code page, else as UTF-8, else as CP437, in which case they are added to `unknown`. */
export function inCodePage(encoding: string | undefined, unknown: Uint8Array[] = []): ReadUnmarked {
  return (bytes, utf8) => {
    if (encoding === "cp437") return decodeCp437(bytes);
    // An archive that several tools have added to has names in several encodings.
    const name = (encoding && encoding !== "auto" ? decodeAs(encoding, bytes) : undefined) ?? utf8;
    if (name === undefined) unknown.push(bytes);
    return name ?? decodeCp437(bytes);
  };
}

export async function indexLegacyNames(
  entries: readonly Entry[],
  { nameEncoding, ignoreCase, onWarning }: ZipSettings,
  label: string,
): Promise<NameIndex<Entry>> {
  const isAuto = nameEncoding === "auto";
  const unknown: Uint8Array[] = [];
  let names = await indexWith(entries, ignoreCase, inCodePage(nameEncoding, unknown));
  const judge =
    unknown.length > 0 && (isAuto || onWarning) ? await import("./guess-code-page.js") : undefined;
  const guess = judge?.guessCodePage(unknown);
  if (isAuto && guess) {
    unknown.length = 0;
    const read = inCodePage(guess, unknown);
    names = await indexWith(entries, ignoreCase, (bytes, utf8) =>
      utf8 && judge!.isSurelyUtf8(utf8) ? utf8 : read(bytes, utf8),
    );
  }
  if (unknown.length === 0) return names;

  const choices = isAuto
    ? ', such as "shift_jis" or "gbk"'
    : ` to "auto", or to one such as "${guess ?? "shift_jis"}"`;
  names.hint = `some names are in an unknown code page (set \`nameEncoding\`${choices})`;
  if (guess || judge?.looksGarbled(unknown)) onWarning?.(toWarning(names.hint, label));
  return names;
}
