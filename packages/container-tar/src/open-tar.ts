import { KeptBytes, corrupt, withReadCache, type ArchiveSource } from "@holdall/archive";
import {
  CutOff,
  decompress,
  detectCompression,
  type Ending,
  type Format,
} from "@holdall/compression";
import { ResourceError, type AbortOptions, type RandomAccess } from "@holdall/core";
import { throwIfCancelled } from "@holdall/core/internal/async";
import { readRange, streamRange } from "@holdall/core/internal/containers";
import { toWarning } from "@holdall/core/internal/errors";
import { describeContent } from "@holdall/core/internal/text";
import { judgeEnding, type Compression } from "./ending.js";
import { StreamFeed, feedOfFile } from "./format/feed.js";
import { BLOCK, Header } from "./format/header.js";
import { Indexer, type Index } from "./format/indexer.js";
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
    if (format)
      return (archive = await openCompressed(file, format, source.label, settings, lifetime));
    checkStart(head, "it");
    const index = await new Indexer(feedOfFile(reader, lifetime), settings, lifetime).run();
    review(index, undefined, source.label, settings);
    return (archive = new TarArchive(file, reader, index.names));
  } finally {
    if (archive?.file !== file) await Promise.allSettled([(async () => file.close?.())()]);
  }
}

/** Inflates it once, and indexes it on the way. The copy is then read like a plain archive. */
async function openCompressed(
  file: RandomAccess,
  format: Format,
  label: string,
  settings: TarSettings,
  lifetime: AbortOptions,
): Promise<TarArchive> {
  const { maxBufferedBytes, maxInflatedBytes } = settings;
  const copy = new KeptBytes();
  let ending: Ending | undefined;
  async function* inflate(): AsyncGenerator<Uint8Array> {
    const compressed = streamRange(file, 0, file.size, lifetime.signal, CHUNK_BYTES);
    const bounds = {
      maxWindowBytes: maxBufferedBytes,
      chunkBytes: CHUNK_BYTES,
      onEnd: (found: Ending) => (ending = found),
    };
    try {
      for await (const chunk of decompress(format, compressed, bounds)) {
        throwIfCancelled(lifetime);
        if (copy.length + chunk.length > maxInflatedBytes) {
          const reason = `it inflates to over ${maxInflatedBytes} bytes; raise limits.maxInflatedBytes`;
          throw new ResourceError("LIMIT_EXCEEDED", reason);
        }
        copy.append(chunk);
        yield chunk;
      }
    } catch (error) {
      // A cut is judged with the index, if there is anything to salvage.
      if (!((error as Error).cause instanceof CutOff) || copy.length < BLOCK) throw error;
    }
  }

  const chunks = inflate();
  try {
    const feed = new StreamFeed(chunks);
    checkStart(await feed.read(0, BLOCK), `what the ${format} data holds`);
    const index = await new Indexer(feed, settings, lifetime).run();
    // The checksum comes last.
    await feed.reaches(Infinity);
    review(index, { format, ending }, label, settings);
    const plain = { ...copy.finish(), version: file.version };
    const cache = plain.remote ? withReadCache(plain, lifetime) : undefined;
    return new TarArchive(plain, cache, index.names);
  } catch (error) {
    copy.discard();
    await chunks.return(undefined);
    throw error;
  }
}

/** Refuses an archive that is cut off, and tells of all that is not listed as it is stored. */
function review(
  index: Index,
  compression: Compression | undefined,
  label: string,
  { recover, onWarning }: TarSettings,
): void {
  const doubts = judgeEnding(index, compression, recover);
  if (!onWarning) return;
  const { names } = index;
  for (const reason of names.hint ? [...doubts, names.hint] : doubts)
    onWarning(toWarning(reason, label));
  for (const [name, reason] of names.warnings()) onWarning(toWarning(reason, label, name));
}

function checkStart(head: Uint8Array, subject: string): void {
  const header = new Header(head);
  if (head.length === 0) throw corrupt(`${subject} is empty, and so no tar archive`);
  if (header.checksum !== undefined || (header.isBlank && head.length === BLOCK)) return;
  const looks = describeContent(head);
  if (!looks || looks.includes("tar"))
    throw corrupt(
      `${subject} is not a tar archive, or its first header is cut off or has a wrong checksum`,
    );
  const code = looks.includes("HTML") ? "CORRUPT" : "UNSUPPORTED";
  throw new ResourceError(code, `${subject} is not a tar archive: it looks like ${looks}`);
}
