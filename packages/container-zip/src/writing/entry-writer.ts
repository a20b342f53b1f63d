import { crc32, deflate, type Chunks } from "@holdall/compression";
import { ResourceError } from "@holdall/core";
import { concatBytes, contentOf, type FileToStore } from "@holdall/core/internal/containers";
import type { Cipher } from "../ciphers/cipher.js";
import { ExtraField, Flag, Method } from "../format/records.js";
import {
  encodeCentralHeader,
  encodeDataDescriptor,
  encodeLocalHeader,
  extraField,
  type Header,
} from "./encode-records.js";

/** Streaming readers need a stored entry's size and CRC before its data. A larger one is read twice for that. */
const MAX_BUFFERED_STORED = 32 * 1024 * 1024;
const MAX_BUFFERED_DEFLATED = 1024 * 1024;

/** The length and CRC-32 of what has passed through. */
class Tally {
  length = 0;
  checksum = 0;

  add(chunk: Uint8Array): Uint8Array {
    this.length += chunk.length;
    this.checksum = crc32(chunk, this.checksum);
    return chunk;
  }

  async *pass(chunks: Chunks): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) yield this.add(chunk);
  }
}

/** Turns files into entries, and keeps count of where the next one begins. */
export class EntryWriter {
  offset = 0;

  constructor(private readonly cipher?: Cipher) {}

  /** Yields the entry's bytes, and returns its central header. The same content gives the same bytes. */
  async *write(draft: Header, file: FileToStore): AsyncGenerator<Uint8Array, Uint8Array> {
    const start = this.offset;
    const content = contentOf(file);
    try {
      const isStored = draft.compressionMethod === Method.Stored;
      const tally = new Tally();
      const rest = tally.pass(content);
      const head = await take(rest, isStored ? MAX_BUFFERED_STORED : MAX_BUFFERED_DEFLATED);
      const header = yield* isStored || tally.length === 0
        ? this.#store(
            draft,
            file.name,
            head.isAll ? head.chunks : await readAgain(file, rest, tally),
            tally,
          )
        : this.#deflate(
            draft,
            file.name,
            head.isAll ? head.chunks : join(head.chunks, rest),
            tally,
          );
      return encodeCentralHeader(header, start);
    } finally {
      await content.return(undefined);
    }
  }

  async *#store(
    draft: Header,
    name: string,
    data: Chunks,
    tally: Tally,
  ): AsyncGenerator<Uint8Array, Header> {
    const header = this.#withCipher({
      ...draft,
      compressionMethod: Method.Stored,
      crc32: tally.checksum,
      compressedSize: tally.length + (this.cipher?.overhead ?? 0),
      uncompressedSize: tally.length,
    });
    yield* this.#emit([encodeLocalHeader(header)]);
    yield* this.#emit(this.cipher?.encrypt(name, data, tally.checksum >>> 24) ?? data);
    return header;
  }

  async *#deflate(
    draft: Header,
    name: string,
    data: Chunks,
    tally: Tally,
  ): AsyncGenerator<Uint8Array, Header> {
    const generalPurposeBitFlag = draft.generalPurposeBitFlag | Flag.DataDescriptor;
    const opening = { ...draft, versionNeeded: 20, generalPurposeBitFlag };
    yield* this.#emit([encodeLocalHeader(this.#withCipher(opening))]);
    const dataStart = this.offset;
    const deflated = deflate(data);
    yield* this.#emit(
      this.cipher?.encrypt(name, deflated, (draft.lastModified >>> 8) & 0xff) ?? deflated,
    );
    const header = this.#withCipher({
      ...opening,
      crc32: tally.checksum,
      compressedSize: this.offset - dataStart,
      uncompressedSize: tally.length,
    });
    yield* this.#emit([encodeDataDescriptor(header)]);
    return header;
  }

  #withCipher(header: Header): Header {
    if (!this.cipher) return header;
    const { keyLength } = this.cipher;
    const generalPurposeBitFlag = header.generalPurposeBitFlag | Flag.Encrypted;
    if (!keyLength) return { ...header, versionNeeded: 20, generalPurposeBitFlag };
    // AE-2 has no CRC, which would give a short content away. 0x4541 is the vendor's mark, "AE".
    const aes = extraField(
      ExtraField.WinZipAes,
      [2, 2],
      [2, 0x4541],
      [1, keyLength / 8 - 1],
      [2, header.compressionMethod],
    );
    return {
      ...header,
      versionNeeded: 51,
      generalPurposeBitFlag,
      compressionMethod: Method.WinZipAes,
      crc32: 0,
      extraField: concatBytes([header.extraField, aes]),
    };
  }

  async *#emit(chunks: Chunks): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.offset += chunk.length;
      yield chunk;
    }
  }
}

async function take(
  content: AsyncIterator<Uint8Array>,
  limit: number,
): Promise<{ chunks: Uint8Array[]; isAll: boolean }> {
  const chunks: Uint8Array[] = [];
  for (let length = 0; length <= limit; length += chunks.at(-1)!.length) {
    const next = await content.next();
    if (next.done)
      return { chunks: chunks.length === 1 ? chunks : [concatBytes(chunks)], isAll: true };
    chunks.push(next.value);
  }
  return { chunks, isAll: false };
}

async function* join(
  head: Uint8Array[],
  rest: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  yield* head.splice(0);
  yield* rest;
}

/** Completes the tally, and gives the content once more. */
async function readAgain(
  file: FileToStore,
  rest: AsyncIterable<Uint8Array>,
  first: Tally,
): Promise<Chunks> {
  for await (const chunk of rest) void chunk;
  return (async function* () {
    const second = new Tally();
    yield* second.pass(contentOf(file));
    if (second.length !== first.length || second.checksum !== first.checksum)
      throw new ResourceError("CHANGED", "the file changed while it was being stored", {
        resourceName: file.name,
      });
  })();
}
