// RFC 8878. fzstd decodes the blocks. It would inflate all that it is given at once and check no
// checksum, so the frames are taken apart here.
import { ResourceError } from "@holdall/core";
import { pace } from "@holdall/core/internal/async";
import { concatBytes } from "@holdall/core/internal/containers";
import { Decompress } from "fzstd";
import { checkWindow, type Bounds } from "./bounds.js";
import { ByteReader } from "./byte-reader.js";
import { Xxh64 } from "./checksums/xxh64.js";
import type { Chunks } from "./chunks.js";

const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const FRAME = 0xfd2fb528;
const SKIPPABLE_FRAME = 0x184d2a5;
const MAX_BLOCK_BYTES = 128 * 1024;
const RUN_LENGTH_BLOCK = 1;

const enum Descriptor {
  HasChecksum = 4,
  SingleSegment = 32,
}

export function readZstandard(chunks: Chunks, bounds: Bounds): AsyncIterable<Uint8Array> {
  return ByteReader.lend(chunks, async function* (input) {
    do {
      const magic = await input.takeNumber(4);
      if (magic === FRAME) yield* readFrame(input, bounds);
      else if (magic >>> 4 !== SKIPPABLE_FRAME) throw new Error("a frame has no magic number");
      else
        for (let left = await input.takeNumber(4); left > 0; left -= MAX_BLOCK_BYTES)
          await input.take(Math.min(left, MAX_BLOCK_BYTES));
    } while (await input.skipPadding());
  });
}

async function readFrameHeader(
  input: ByteReader,
  bounds: Bounds,
): Promise<{ header: Uint8Array; size: number | undefined; hasChecksum: boolean }> {
  const descriptor = await input.takeNumber(1);
  const isSingleSegment = (descriptor & Descriptor.SingleSegment) !== 0;
  let window = isSingleSegment ? undefined : await input.takeNumber(1);
  if (await input.takeNumber([0, 1, 2, 4][descriptor & 3]))
    throw new ResourceError("UNSUPPORTED", "the Zstandard data needs a dictionary");
  const sizeLength = [Number(isSingleSegment), 2, 4, 8][descriptor >> 6];
  const size = sizeLength
    ? (await input.takeNumber(sizeLength)) + (sizeLength === 2 ? 256 : 0)
    : undefined;

  // fzstd moves its whole window for each block, so it is given none larger than the content.
  const fitting = 8 * (Math.ceil(Math.log2(Math.max(size ?? Infinity, MAX_BLOCK_BYTES))) - 10);
  window = Math.min(window ?? Infinity, fitting);
  checkWindow(2 ** (10 + (window >> 3)) * (1 + (window & 7) / 8), bounds);
  const header = Uint8Array.of(...MAGIC, 0, window);
  return { header, size, hasChecksum: (descriptor & Descriptor.HasChecksum) !== 0 };
}

async function* readFrame(input: ByteReader, bounds: Bounds): AsyncGenerator<Uint8Array> {
  const { header, size, hasChecksum } = await readFrameHeader(input, bounds);
  const hash = hasChecksum ? new Xxh64() : undefined;
  const pieces: Uint8Array[] = [];
  const decoder = new Decompress((piece) => piece.length > 0 && pieces.push(piece));
  let length = 0;

  for (let isLast = false, lead = [header]; !isLast; lead = []) {
    const [low, middle, high] = await input.peek(3);
    const blockSize = (low | (middle << 8) | (high << 16)) >> 3;
    if (blockSize > MAX_BLOCK_BYTES) throw new Error("a block is too long");
    isLast = (low & 1) === 1;
    const block = await input.take(3 + (((low >> 1) & 3) === RUN_LENGTH_BLOCK ? 1 : blockSize));
    await pace();
    decoder.push(concatBytes([...lead, block]), isLast);
    for (const piece of pieces.splice(0)) {
      hash?.update(piece);
      length += piece.length;
      yield piece;
    }
  }
  if (length !== (size ?? length)) throw new Error("a frame has another size than it declares");
  if (hash && (await input.takeNumber(4)) !== Number(hash.digest() & 0xffffffffn))
    throw new Error("a checksum does not match");
}
