/** "LZMA" is the raw stream of a ZIP entry, with its short header. */
export type Format = "gzip" | "bzip2" | "XZ" | "Zstandard" | "LZMA" | "Deflate64";

export const MAGIC_BYTES = 10;

export function detectCompression(head: Uint8Array): Format | undefined {
  const text = String.fromCharCode(...head.subarray(0, MAGIC_BYTES));
  if (text.startsWith("\x1f\x8b\x08")) return "gzip";
  if (/^BZh[1-9](?:1AY&SY|\x17rE8P\x90)/.test(text)) return "bzip2";
  if (text.startsWith("\xfd7zXZ\0")) return "XZ";
  // pzstd begins with a frame that is to be skipped.
  return /^(?:\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/.test(text) ? "Zstandard" : undefined;
}
