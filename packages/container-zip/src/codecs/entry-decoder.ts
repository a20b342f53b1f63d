import { ResourceError } from "@holdall/core";
import { hasCode, messageOf } from "@holdall/core/internal/errors";
import { Readable, pipeline } from "node:stream";
import { constants, crc32, createInflateRaw, inflateRawSync } from "node:zlib";
import type { Entry } from "../format/central-directory.js";
import { Flag, Method, corrupt } from "../format/records.js";
import type { Decompressor, ZipOptions } from "../zip-options.js";
import { inflate64 } from "./deflate64.js";
import { decryptAes, readAesField, type AesField } from "./winzip-aes.js";
import { decryptZipCrypto } from "./zip-crypto.js";

const BUILT_IN: Readonly<Record<number, Decompressor>> = {
  // Copied, since the reader may change its chunks and these may be the caller's own archive.
  [Method.Stored]: async function* (data) {
    for await (const chunk of data) yield new Uint8Array(chunk);
  },
  // The pipeline passes any failure on to the stream that is read.
  [Method.Deflate]: (data) =>
    pipeline(
      Readable.from(data, { highWaterMark: 1 }),
      createInflateRaw({ chunkSize: 256 * 1024 }),
      () => {},
    ),
  [Method.Deflate64]: inflate64,
};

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

/** Turns one entry's stored bytes into its content, and verifies that. */
export class EntryDecoder {
  /** True if `decodeWhole` can serve. */
  readonly isPlain: boolean;
  readonly #decompress: Decompressor;
  readonly #password: Uint8Array | undefined;
  readonly #aes: AesField | undefined;

  /** Refuses an entry that cannot be decoded, before anything is read. */
  constructor(
    private readonly name: string,
    private readonly entry: Entry,
    { password, decompressors }: ZipOptions,
  ) {
    const flags = entry.generalPurposeBitFlag;
    if (flags & Flag.StrongEncryption)
      throw new ResourceError("UNSUPPORTED", "the entry uses PKWARE strong encryption");
    const isEncrypted = (flags & Flag.Encrypted) !== 0;
    this.#aes =
      isEncrypted && entry.compressionMethod === Method.WinZipAes ? readAesField(entry) : undefined;
    // Some tools give an empty file a method, but no data for it.
    const method =
      entry.compressedSize === 0 ? Method.Stored : (this.#aes ?? entry).compressionMethod;
    this.#decompress = decompressors?.[method] ?? BUILT_IN[method] ?? refuseMethod(method);
    this.isPlain =
      !isEncrypted && this.#decompress === BUILT_IN[method] && method !== Method.Deflate64;
    if (!isEncrypted) return;
    if (password === undefined)
      throw new ResourceError("ACCESS_DENIED", "the entry is encrypted; set `password`");
    this.#password = typeof password === "string" ? Buffer.from(password) : password;
  }

  decodeWhole(data: Buffer): Uint8Array {
    const size = this.entry.uncompressedSize;
    let content: Uint8Array;
    try {
      content =
        this.#decompress === BUILT_IN[Method.Stored]
          ? new Uint8Array(data)
          : // One spare byte saves zlib from allocating a second buffer to find the end.
            inflateRawSync(data, {
              chunkSize: Math.max(size + 1, constants.Z_MIN_CHUNK),
              maxOutputLength: size + 1,
            });
    } catch (error) {
      throw (error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE"
        ? tooLong(size)
        : this.#explain(error);
    }
    this.#verify(content.length, crc32(content));
    return content;
  }

  /** The last chunk is held back until the whole has been verified. */
  async *decodeStream(data: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    const size = this.entry.uncompressedSize;
    let length = 0;
    let checksum = 0;
    let last: Uint8Array | undefined;
    try {
      for await (const chunk of this.#decompress(this.#decrypt(data), { name: this.name, size })) {
        if (chunk.length === 0) continue;
        if ((length += chunk.length) > size) throw tooLong(size);
        checksum = crc32(chunk, checksum);
        if (length < size) yield chunk;
        else last = chunk;
      }
      this.#verify(length, checksum);
    } catch (error) {
      throw this.#explain(error);
    }
    if (last) yield last;
  }

  #decrypt(data: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    if (!this.#password) return data;
    return this.#aes
      ? decryptAes(data, this.#aes, this.#password)
      : decryptZipCrypto(data, this.entry, this.#password);
  }

  #verify(length: number, checksum: number): void {
    const { uncompressedSize, crc32: expected } = this.entry;
    if (length !== uncompressedSize)
      throw corrupt(
        `the entry is damaged: its size is ${length} bytes instead of ${uncompressedSize}`,
      );
    if (checksum !== expected && (this.#aes?.hasCrc ?? true))
      throw corrupt("the entry is damaged: its CRC-32 does not match");
  }

  #explain(error: unknown): ResourceError {
    const failure =
      error instanceof ResourceError
        ? error
        : corrupt(`the entry is damaged: ${messageOf(error)}`, error);
    // ZipCrypto lets one wrong password in 256 through, which then looks like damage.
    if (!this.#password || this.#aes || !hasCode(failure, "CORRUPT")) return failure;
    return new ResourceError("ACCESS_DENIED", "the `password` is wrong, or the entry is damaged", {
      cause: failure,
    });
  }
}

function tooLong(size: number): ResourceError {
  return corrupt(
    `the entry is damaged: it inflates to more than its declared size of ${size} bytes`,
  );
}

function refuseMethod(method: number): never {
  const name = METHOD_NAMES[method] ?? "an unknown method";
  throw new ResourceError(
    "UNSUPPORTED",
    `the entry is compressed with ${name} (method ${method}); add it to \`decompressors\``,
  );
}
