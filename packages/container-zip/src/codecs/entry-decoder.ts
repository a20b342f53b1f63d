import { corrupt } from "@holdall/archive";
import { crc32, inflateWhole } from "@holdall/compression";
import { ResourceError } from "@holdall/core";
import { hasCode, messageOf } from "@holdall/core/internal/errors";
import { readAesField, type AesField } from "../format/aes-field.js";
import type { Entry } from "../format/entry.js";
import { Flag, Method } from "../format/records.js";
import type { Decompressor, ZipSettings } from "../zip-options.js";
import { builtInDecompressor } from "./methods.js";

/** Turns one entry's stored bytes into its content, and verifies that. */
export class EntryDecoder {
  /** True if `decodeWhole` can serve. */
  readonly isPlain: boolean;
  readonly #method: number;
  readonly #decompress: Decompressor;
  readonly #password: Uint8Array | undefined;
  readonly #aes: AesField | undefined;

  /** Refuses an entry that cannot be decoded, before anything is read. */
  constructor(
    private readonly name: string,
    private readonly entry: Entry,
    { password, decompressors }: ZipSettings,
  ) {
    if (entry.generalPurposeBitFlag & Flag.StrongEncryption)
      throw new ResourceError("UNSUPPORTED", "the entry uses PKWARE strong encryption");
    const { isEncrypted } = entry;
    this.#aes = readAesField(entry);
    // Some tools give an empty file a method, but no data for it.
    const method = (this.#method =
      entry.compressedSize === 0 ? Method.Stored : (this.#aes ?? entry).compressionMethod);
    const custom = decompressors?.[method];
    this.#decompress = custom ?? builtInDecompressor(method);
    this.isPlain =
      !isEncrypted && !custom && (method === Method.Stored || method === Method.Deflate);
    if (isEncrypted && password === undefined)
      throw new ResourceError("ACCESS_DENIED", "the entry is encrypted; set `password`");
    this.#password = isEncrypted ? password : undefined;
  }

  decodeWhole(data: Uint8Array): Uint8Array {
    const size = this.entry.uncompressedSize;
    let content: Uint8Array | undefined;
    try {
      content = this.#method === Method.Stored ? new Uint8Array(data) : inflateWhole(data, size);
    } catch (error) {
      throw this.#explain(error);
    }
    if (!content) throw tooLong(size);
    this.#verify(content.length, crc32(content));
    return content;
  }

  /** The last chunk is held back until the whole has been verified. */
  async *decodeStream(data: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    const size = this.entry.uncompressedSize;
    const compressed = await this.#decrypt(data);
    let length = 0;
    let checksum = 0;
    let last: Uint8Array | undefined;
    try {
      for await (const chunk of this.#decompress(compressed, { name: this.name, size })) {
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

  async #decrypt(data: AsyncIterable<Uint8Array>): Promise<AsyncIterable<Uint8Array>> {
    if (!this.#password) return data;
    return this.#aes
      ? (await import("../ciphers/winzip-aes.js")).decryptAes(data, this.#aes, this.#password)
      : (await import("../ciphers/zip-crypto.js")).decryptZipCrypto(
          data,
          this.entry,
          this.#password,
        );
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
