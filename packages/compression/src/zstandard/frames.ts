// RFC 8878, 3.1.
import { ResourceError } from "@holdall/core";
import { pace } from "@holdall/core/internal/async";
import { checkWindow, type Bounds } from "../bounds.js";
import type { ByteReader } from "../byte-reader.js";
import { Xxh64 } from "../checksums/xxh64.js";
import type { Chunks } from "../chunks.js";
import { readMembers } from "../members.js";
import { Window } from "../window.js";
import { Block, SPARE_BYTES, invalidBlock } from "./block.js";
import { Literals } from "./literals.js";
import { Sequences } from "./sequences.js";

const FRAME = 0xfd2fb528;
const SKIPPABLE_FRAME = 0x184d2a5;
const MAX_BLOCK_BYTES = 128 * 1024;

const enum Descriptor {
  HasChecksum = 4,
  Reserved = 8,
  SingleSegment = 32,
}

const enum BlockType {
  Raw,
  RunLength,
  Compressed,
}

interface FrameHeader {
  readonly windowSize: number;
  readonly contentSize: number | undefined;
  readonly hasChecksum: boolean;
}

export function readZstandard(chunks: Chunks, bounds: Bounds): AsyncIterable<Uint8Array> {
  return readMembers("Zstandard", chunks, bounds, async function* (input) {
    const magic = await input.takeNumber(4);
    if (magic === FRAME) return yield* readFrame(input, bounds);
    if (magic >>> 4 !== SKIPPABLE_FRAME) throw new Error("a frame has no magic number");
    for (let left = await input.takeNumber(4); left > 0; left -= MAX_BLOCK_BYTES)
      await input.take(Math.min(left, MAX_BLOCK_BYTES));
  });
}

async function* readFrame(input: ByteReader, bounds: Bounds): AsyncGenerator<Uint8Array> {
  const { windowSize, contentSize, hasChecksum } = await readFrameHeader(input);
  checkWindow(Math.min(windowSize, contentSize ?? 0), bounds);
  const window = new Window(windowSize, bounds);
  const [literals, sequences] = [new Literals(), new Sequences()];
  const hash = hasChecksum ? new Xxh64() : undefined;
  let left = contentSize ?? Infinity;

  for (let header = 0; (header & 1) === 0;) {
    header = await input.takeNumber(3);
    const [type, size] = [(header >> 1) & 3, header >> 3];
    if (type > BlockType.Compressed || size > MAX_BLOCK_BYTES) throw invalidBlock();
    const data = await input.take(type === BlockType.RunLength ? 1 : size);
    await pace();
    if (type === BlockType.Compressed) {
      const block = new Block(data);
      const room = Math.min(left, MAX_BLOCK_BYTES);
      window.reserve(room + SPARE_BYTES);
      sequences.execute(block, literals.read(block, room), window, room);
    } else {
      window.append(type === BlockType.Raw ? data : new Uint8Array(size).fill(data[0]));
    }
    const piece = window.take();
    if ((left -= piece.length) < 0) break;
    hash?.update(piece);
    if (piece.length > 0) yield piece;
  }
  if (left !== 0 && left !== Infinity) throw new Error("a frame has another size than it declares");
  if (hash && (await input.takeNumber(4)) !== Number(hash.digest() & 0xffffffffn))
    throw new Error("a checksum does not match");
}

async function readFrameHeader(input: ByteReader): Promise<FrameHeader> {
  const descriptor = await input.takeNumber(1);
  if (descriptor & Descriptor.Reserved) throw new Error("a frame's header is invalid");
  const isSingleSegment = (descriptor & Descriptor.SingleSegment) !== 0;
  const window = isSingleSegment ? 0 : await input.takeNumber(1);
  if (await input.takeNumber([0, 1, 2, 4][descriptor & 3]))
    throw new ResourceError("UNSUPPORTED", "the Zstandard data needs a dictionary");
  const sizeLength = [Number(isSingleSegment), 2, 4, 8][descriptor >> 6];
  const size = (await input.takeNumber(sizeLength)) + (sizeLength === 2 ? 256 : 0);
  return {
    windowSize: isSingleSegment ? size : 2 ** (10 + (window >> 3)) * (1 + (window & 7) / 8),
    contentSize: sizeLength > 0 ? size : undefined,
    hasChecksum: (descriptor & Descriptor.HasChecksum) !== 0,
  };
}
