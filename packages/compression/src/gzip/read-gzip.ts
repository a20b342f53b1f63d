import { constants, createInflateRaw, inflateRawSync, type InflateRaw } from "node:zlib";
import type { Bounds } from "../bounds.js";
import type { ByteReader } from "../byte-reader.js";
import type { Chunks } from "../chunks.js";
import { readMembers } from "../members.js";
import { readMember } from "./member.js";

const CHUNK_BYTES = 256 * 1024;

export function readGzip(chunks: Chunks, bounds: Bounds): AsyncIterable<Uint8Array> {
  return readMembers("gzip", chunks, bounds, (input) =>
    readMember(input, async function* () {
      const content = await inflateIfSmall(input);
      if (content) yield content;
      else yield* inflateOffThread(input, bounds.chunkBytes ?? CHUNK_BYTES);
    }),
  );
}

/** bgzip writes a member for each 64 KiB, and a stream for each would cost more than inflating it. */
async function inflateIfSmall(input: ByteReader): Promise<Uint8Array | undefined> {
  const bytes = await input.peek(1);
  try {
    const result: unknown = inflateRawSync(bytes, { info: true, maxOutputLength: CHUNK_BYTES });
    const { buffer, engine } = result as { buffer: Uint8Array; engine: InflateRaw };
    input.advance(engine.bytesWritten);
    // A short result is a view of a far longer buffer.
    return new Uint8Array(buffer);
  } catch {
    // It is longer, or else the stream finds the same fault.
    return undefined;
  }
}

async function* inflateOffThread(input: ByteReader, chunkSize: number): AsyncGenerator<Uint8Array> {
  // A failure at a cut would drop output that has not been read. The missing checksum shows the cut.
  const engine = createInflateRaw({ chunkSize, finishFlush: constants.Z_SYNC_FLUSH });
  let passed = 0;
  const feed = async (): Promise<void> => {
    for (let bytes = await input.peek(1); bytes.length > 0; bytes = await input.peek(1)) {
      await new Promise((resolve) => engine.write(bytes, resolve));
      // The engine ends by itself when it is given more than it needs.
      if (engine.bytesWritten < passed + bytes.length) return;
      input.advance(bytes.length);
      passed += bytes.length;
    }
    engine.end();
  };
  feed().catch((error: unknown) => engine.destroy(error as Error));
  yield* engine;
  input.advance(engine.bytesWritten - passed);
}
