import { corrupt, withReadCache, type ArchiveSource } from "@holdall/archive";
import { decompress, detectCompression, type Format } from "@holdall/compression";
import { ResourceError, type AbortOptions, type RandomAccess } from "@holdall/core";
import { throwIfCancelled } from "@holdall/core/internal/async";
import { readRange, streamRange } from "@holdall/core/internal/containers";
import { describeContent } from "@holdall/core/internal/text";
import { StreamFeed, feedOfFile } from "./format/feed.js";
import { BLOCK, Header } from "./format/header.js";
import { Indexer } from "./format/indexer.js";
import { InflatedCopy } from "./inflated-copy.js";
import { TarArchive } from "./tar-archive.js";
import type { TarSettings } from "./tar-options.js";

const CHUNK_BYTES = 1024 * 1024;

export async function openTar(
  source: ArchiveSource,
  settings: TarSettings,
  lifetime: AbortOptions,
): Promise<TarArchive> {
  const file = await source.open(lifetime);
  let archive: TarArchive | undefined;
  try {
    const reader = withReadCache(file, lifetime);
    const head = await readRange(reader, 0, Math.min(BLOCK, file.size), lifetime);
    const format = new Header(head).checksum === undefined ? detectCompression(head) : undefined;
    if (format) return (archive = await openCompressed(file, format, settings, lifetime));
    checkStart(head, "it");
    const names = await new Indexer(feedOfFile(reader, lifetime), settings, lifetime).run();
    return (archive = new TarArchive(file, reader, names));
  } finally {
    if (archive?.file !== file) await Promise.allSettled([(async () => file.close?.())()]);
  }
}

/** Inflates it once, and indexes it on the way. The copy is then read like a plain archive. */
async function openCompressed(
  file: RandomAccess,
  format: Format,
  settings: TarSettings,
  lifetime: AbortOptions,
): Promise<TarArchive> {
  const { maxBufferedBytes, maxInflatedBytes } = settings;
  const copy = new InflatedCopy();
  async function* inflate(): AsyncGenerator<Uint8Array> {
    const compressed = streamRange(file, 0, file.size, lifetime.signal, CHUNK_BYTES);
    const bounds = { maxWindowBytes: maxBufferedBytes, chunkBytes: CHUNK_BYTES };
    for await (const chunk of decompress(format, compressed, bounds)) {
      throwIfCancelled(lifetime);
      if (copy.length + chunk.length > maxInflatedBytes) {
        const reason = `it inflates to over ${maxInflatedBytes} bytes; raise limits.maxInflatedBytes`;
        throw new ResourceError("LIMIT_EXCEEDED", reason);
      }
      copy.append(chunk);
      yield chunk;
    }
  }

  const chunks = inflate();
  try {
    const feed = new StreamFeed(chunks);
    const head = (await feed.read(0, BLOCK)) ?? (await feed.read(0, copy.length))!;
    checkStart(head, `what the ${format} data holds`);
    const names = await new Indexer(feed, settings, lifetime).run();
    // The checksum comes last.
    await feed.reaches(Infinity);
    const plain = { ...copy.finish(), version: file.version };
    return new TarArchive(plain, plain.remote ? withReadCache(plain, lifetime) : undefined, names);
  } catch (error) {
    copy.discard();
    await chunks.return(undefined);
    throw error;
  }
}

function checkStart(head: Uint8Array, subject: string): void {
  const header = new Header(head);
  if (head.length === 0) throw corrupt(`${subject} is empty, and so no tar archive`);
  if (header.checksum !== undefined || header.isBlank) return;
  const looks = describeContent(head);
  if (!looks || looks.includes("tar"))
    throw corrupt(
      `${subject} is not a tar archive, or its first header is cut off or has a wrong checksum`,
    );
  const code = looks.includes("HTML") ? "CORRUPT" : "UNSUPPORTED";
  throw new ResourceError(code, `${subject} is not a tar archive: it looks like ${looks}`);
}
