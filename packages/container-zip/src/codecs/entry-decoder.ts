import { crc32 } from "@holdall/compression";
import { ResourceError, type RandomAccess } from "@holdall/core";
import { collectBytes } from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import { readAesField, type AesField } from "../format/aes-field.js";
import { leastSizeOf, mayHaveWrapped } from "../format/entry-size.js";
import type { Entry } from "../format/entry.js";
import { Flag, Method, WRAP } from "../format/records.js";
import { streamData } from "../format/stream-data.js";
import type { Decompressor, ZipSettings } from "../zip-options.js";
import { asDamage, wrongChecksum, wrongSize } from "./damage.js";
import { builtInDecompressor } from "./methods.js";
import { readingToTheEnd } from "./to-the-end.js";

/** Turns one entry's stored bytes into its content, whatever its size, method and cipher, and verifies that. */
export class EntryDecoder {
  readonly #decompress: Decompressor;
  readonly #password: Uint8Array | undefined;
  readonly #aes: AesField | undefined;

  /** Refuses an entry that cannot be decoded, before anything is read. */
  constructor(
    private readonly name: string,
    private readonly entry: Entry,
    { password, decompressors, limits }: ZipSettings,
  ) {
    if (entry.generalPurposeBitFlag & Flag.StrongEncryption)
      throw new ResourceError("UNSUPPORTED", "the entry uses PKWARE strong encryption");
    this.#aes = readAesField(entry);
    const method =
      entry.compressedSize === 0 ? Method.Stored : (this.#aes ?? entry).compressionMethod;
    this.#decompress =
      decompressors?.[method] ?? builtInDecompressor(method, limits.maxBufferedBytes);
    if (entry.isEncrypted && password === undefined)
      throw new ResourceError("ACCESS_DENIED", "the entry is encrypted; set `password`");
    this.#password = entry.isEncrypted ? password : undefined;
  }

  decodeWhole(data: Uint8Array): Promise<Uint8Array> {
    async function* inOnePiece(): AsyncGenerator<Uint8Array> {
      yield data;
    }
    const size = this.entry.uncompressedSize;
    return collectBytes({ body: this.#decode(inOnePiece()), size }, Infinity, "");
  }

  stream(file: RandomAccess, signal: AbortSignal): AsyncIterable<Uint8Array> {
    return this.#decode(streamData(file, this.entry, signal));
  }

  /** The last chunk is held back until the whole has been verified. */
  async *#decode(data: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let size = leastSizeOf(this.entry);
    const compressed = await this.#decrypt(data);
    const decompress = this.#aes ? readingToTheEnd(this.#decompress) : this.#decompress;
    let length = 0;
    let checksum = 0;
    let last: Uint8Array | undefined;
    try {
      for await (const chunk of decompress(compressed, { name: this.name, size })) {
        if (chunk.length === 0) continue;
        if ((length += chunk.length) > size) {
          if (!mayHaveWrapped(this.entry)) throw wrongSize(length, size);
          size += WRAP;
          if (last) yield last;
        }
        checksum = crc32(chunk, checksum);
        last = length < size ? undefined : chunk;
        if (!last) yield chunk;
      }
      if (length !== size) throw wrongSize(length, this.entry.uncompressedSize);
      if (checksum !== this.entry.crc32 && (this.#aes?.hasCrc ?? true)) throw wrongChecksum();
    } catch (error) {
      throw this.#explain(asDamage(error));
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

  /** ZipCrypto lets one wrong password in 256 through, which then looks like damage. */
  #explain(failure: ResourceError): ResourceError {
    if (!this.#password || this.#aes || !hasCode(failure, "CORRUPT")) return failure;
    return new ResourceError("ACCESS_DENIED", "the `password` is wrong, or the entry is damaged", {
      cause: failure,
    });
  }
}
