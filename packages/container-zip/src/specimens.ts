// V8 throws optimised code away when a collection finds no object left of a class that the code was
// made for. The next archive would then be read more slowly, so one empty object of each is kept.
import {
  ArchiveKeeper,
  ArchiveReader,
  NameIndex,
  resolveLimits,
  toSource,
  withReadCache,
} from "@holdall/archive";
import { accessBytes } from "@holdall/core/internal/containers";
import { Entry } from "./format/entry.js";
import { NameDecoder } from "./names/decode-name.js";
import { ZipArchive } from "./zip-archive.js";

const specimens: unknown[] = [];

export function keepSpecimens(): void {
  if (specimens.length > 0) return;
  const bytes = new Uint8Array(0);
  specimens.push(new Entry(bytes, 0, 0), new NameDecoder(String));
  const file = accessBytes(bytes);
  const directory = { entries: [], start: 0, comment: bytes };
  const settings = { password: undefined, ignoreCase: false, limits: resolveLimits() };
  const archive = new ZipArchive(
    file,
    withReadCache(file, {}),
    directory,
    new NameIndex(false),
    settings,
  );
  specimens.push(
    archive,
    new ArchiveReader(new ArchiveKeeper(toSource(bytes, "ZIP"), async () => archive)),
  );
}
