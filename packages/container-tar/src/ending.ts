// What the way in which an archive ends says about whether all of it is there.
import { corrupt } from "@holdall/archive";
import type { Ending, Format } from "@holdall/compression";
import type { Index } from "./format/indexer.js";

export interface Compression {
  readonly format: Format;
  /** `undefined` if the data is cut off. */
  readonly ending: Ending | undefined;
}

/** Gives the reasons to warn. Throws for an archive that is cut off, unless it is to be recovered. */
export function judgeEnding(
  index: Index,
  compression: Compression | undefined,
  recover: boolean,
): string[] {
  const cut = findCut(index, compression);
  if (cut && !recover) throw corrupt(`${cut}; set \`recover\` to salvage its whole entries`);
  if (cut) {
    const { size } = index.names.entries;
    const count = size === 1 ? "1 entry was" : `${size} entries were`;
    const doubt = compression && !compression.ending ? ", without a last checksum" : "";
    return [`${cut}; ${count} salvaged${doubt}, and more may be missing`];
  }

  // A cut between two members passes every check.
  const isKnownWhole = index.hasEndMark || compression?.ending?.members === 1;
  return [
    !isKnownWhole && "the archive has no end mark, so it may be cut off after an entry",
    index.hasTrailingBytes && "bytes after the archive's end mark are ignored",
    compression?.ending?.hasTrailingBytes &&
      `bytes after the ${compression.format} data are ignored`,
  ].filter((reason) => typeof reason === "string");
}

function findCut(index: Index, compression: Compression | undefined): string | undefined {
  if (compression && !compression.ending)
    return `the ${compression.format} data is damaged or cut off: it ends too soon`;
  if (index.cutWithin) return `the archive is cut off within ${index.cutWithin}`;
  // Those bytes may be the rest of it, in a member whose start is damaged.
  if (compression?.ending?.hasTrailingBytes && !index.hasEndMark)
    return `the archive has no end mark, and what follows is not ${compression.format} data`;
  return undefined;
}
