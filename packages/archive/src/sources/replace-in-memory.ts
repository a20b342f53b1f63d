import { collectBytes, isBytes } from "@holdall/core/internal/containers";
import { chunksOfReplacement, type Replacement } from "./replacement.js";

/** A new Blob shares what it keeps of the old one. */
export async function replaceInMemory(
  old: Uint8Array | Blob,
  replacement: Replacement,
): Promise<Uint8Array | Blob> {
  if (isBytes(old)) return collectBytes({ body: chunksOfReplacement(replacement) }, Infinity, "");
  const parts: (Blob | Uint8Array)[] = [];
  for await (const piece of replacement.pieces())
    parts.push("read" in piece ? old.slice(piece.offset, piece.offset + piece.length) : piece);
  return new Blob(parts as BlobPart[], { type: old.type });
}
