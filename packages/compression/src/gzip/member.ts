// RFC 1952. Neither zlib nor `DecompressionStream` reads on after zeros, or tells where it has stopped.
import type { ByteReader } from "../byte-reader.js";
import { crc32 } from "../zlib.js";

const enum Flag {
  HeaderCrc = 2,
  Extra = 4,
  Name = 8,
  Comment = 16,
  Reserved = 0xe0,
}

/** `inflate` leaves the input at the byte after the deflated data. */
export async function* readMember(
  input: ByteReader,
  inflate: () => AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  await skipHeader(input);
  let checksum = 0;
  let length = 0;
  for await (const chunk of inflate()) {
    checksum = crc32(chunk, checksum);
    length += chunk.length;
    yield chunk;
  }
  if ((await input.takeNumber(4)) !== checksum) throw new Error("incorrect data check");
  if ((await input.takeNumber(4)) !== length % 2 ** 32) throw new Error("incorrect length check");
}

async function skipHeader(input: ByteReader): Promise<void> {
  const [id1, id2, method, flags] = await input.take(10);
  if (id1 !== 0x1f || id2 !== 0x8b || method !== 8 || flags & Flag.Reserved)
    throw new Error("incorrect header check");
  if (flags & Flag.Extra) await input.take(await input.takeNumber(2));
  for (const text of [Flag.Name, Flag.Comment]) if (flags & text) await skipText(input);
  if (flags & Flag.HeaderCrc) await input.take(2);
}

async function skipText(input: ByteReader): Promise<void> {
  for (let end = -1; end < 0;) {
    const bytes = await input.peek(1);
    end = bytes.indexOf(0);
    await input.take(end < 0 ? Math.max(1, bytes.length) : end + 1);
  }
}
