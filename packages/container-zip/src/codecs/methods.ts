import { inflate, inflate64 } from "@holdall/compression";
import { ResourceError } from "@holdall/core";
import { copyChunks } from "@holdall/core/internal/containers";
import { Method } from "../format/records.js";
import type { Decompressor } from "../zip-options.js";

const METHOD_NAMES: Readonly<Record<number, string>> = {
  1: "Shrink",
  6: "Implode",
  12: "bzip2",
  14: "LZMA",
  20: "Zstandard",
  93: "Zstandard",
  95: "XZ",
  96: "JPEG",
  97: "WavPack",
  98: "PPMd",
};

export function builtInDecompressor(method: number): Decompressor {
  switch (method) {
    case Method.Stored:
      return copyChunks;
    case Method.Deflate:
      return inflate;
    case Method.Deflate64:
      return inflate64;
  }
  const name = METHOD_NAMES[method] ?? "an unknown method";
  throw new ResourceError(
    "UNSUPPORTED",
    `the entry is compressed with ${name} (method ${method}); add it to \`decompressors\``,
  );
}
