import { decompress, inflate, type Format } from "@holdall/compression";
import { ResourceError } from "@holdall/core";
import { copyChunks } from "@holdall/core/internal/containers";
import { Method } from "../format/records.js";
import type { Decompressor } from "../zip-options.js";

const FORMATS: Readonly<Record<number, Format>> = {
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  // The number that Zstandard had at first.
  20: "Zstandard",
  93: "Zstandard",
  95: "XZ",
};

const OTHER_METHODS: Readonly<Record<number, string>> = {
  1: "Shrink",
  6: "Implode",
  96: "JPEG",
  97: "WavPack",
  98: "PPMd",
};

export function builtInDecompressor(method: number, maxWindowBytes: number): Decompressor {
  if (method === Method.Stored) return copyChunks;
  if (method === Method.Deflate) return inflate;
  const format = FORMATS[method];
  // Bytes after the data do no harm, since the entry has its own size and checksum.
  const onEnd = (): void => {};
  if (format) return (data, { size }) => decompress(format, data, { maxWindowBytes, size, onEnd });
  const name = OTHER_METHODS[method] ?? "an unknown method";
  throw new ResourceError(
    "UNSUPPORTED",
    `the entry is compressed with ${name} (method ${method}); add it to \`decompressors\``,
  );
}
