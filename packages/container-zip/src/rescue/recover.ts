import { NameIndex, checkEntryCount, corrupt, withReadCache } from "@holdall/archive";
import { ResourceError } from "@holdall/core";
import { hasCode, toWarning } from "@holdall/core/internal/errors";
import type { Directory } from "../format/central-directory.js";
import type { Entry } from "../format/entry.js";
import { Length } from "../format/records.js";
import { NameDecoder } from "../names/decode-name.js";
import { inCodePage } from "../names/legacy-names.js";
import { encodeCentralHeader } from "../writing/encode-records.js";
import { ZipArchive } from "../zip-archive.js";
import { LocalHeaders } from "./local-headers.js";
import type { Opening } from "./opening.js";
import { toEntries } from "./rebuild.js";

/** A directory of the entries that can still be read, if the option allows. `damage` is why the archive's own is lost. */
export async function recover(opening: Opening, damage: ResourceError): Promise<Directory> {
  const { source, file, settings, lifetime } = opening;
  if (!settings.recover)
    throw corrupt(`${damage.reason}; set \`recover\` to salvage what is there`, damage.cause);

  const reader = withReadCache(file, lifetime);
  const empty = {
    entries: [],
    start: file.size,
    comment: new Uint8Array(0),
    obstacle: "it is damaged",
  };
  const archive = new ZipArchive(file, reader, empty, new NameIndex(false), settings);
  const scanner = new LocalHeaders(reader, lifetime);
  const headers: Uint8Array[] = [];
  const losses: [name: string, reason: string][] = [];

  for (let found = await scanner.findFrom(0); found;) {
    const header = encodeCentralHeader(found.header, found.offset);
    const [entry] = toEntries([header]);
    const name = new NameDecoder(inCodePage(settings.nameEncoding)).decode(entry);
    const fault =
      found.end === undefined ? "it is cut off" : await findFault(archive, name, entry, opening);
    if (fault) losses.push([name, fault]);
    else headers.push(header);
    checkEntryCount(headers.length + losses.length, settings.limits.maxEntries);
    // What follows an entry without an end may be its content, such as the entries of an inner archive.
    const next =
      found.end ?? (isPlausible(entry) ? file.size : found.offset + Length.LocalFileHeader);
    found = await scanner.findFrom(next);
  }
  if (headers.length + losses.length === 0) throw damage;

  const count = headers.length === 1 ? "1 entry was" : `${headers.length} entries were`;
  settings.onWarning?.(
    toWarning(`${damage.reason}; ${count} salvaged, and more may be missing`, source.label),
  );
  return { ...empty, entries: toEntries(headers), losses };
}

/** False for a signature that occurs by chance, as in the code of a self-extractor. */
function isPlausible({ compressionMethod, fileName }: Entry): boolean {
  return compressionMethod < 100 && !fileName.some((byte) => byte === 0);
}

async function findFault(
  archive: ZipArchive,
  name: string,
  entry: Entry,
  { lifetime }: Opening,
): Promise<string | undefined> {
  try {
    const content = await archive.read(name, entry);
    if (typeof content === "function")
      for await (const chunk of content(lifetime.signal!)) void chunk;
    return undefined;
  } catch (error) {
    if (hasCode(error, "CORRUPT")) return (error as ResourceError).reason;
    // An entry that cannot be checked now is kept, and says why when it is read.
    if (hasCode(error, "ACCESS_DENIED") || hasCode(error, "UNSUPPORTED")) return undefined;
    throw error;
  }
}
