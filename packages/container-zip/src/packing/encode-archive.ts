import { ResourceError, type Container } from "@holdall/core";
import { pace, raceAbort } from "@holdall/core/internal/async";
import { CopySource, concatBytes, infoOf } from "@holdall/core/internal/containers";
import { quote, toResourceError } from "@holdall/core/internal/errors";
import { foldersOf } from "@holdall/core/internal/names";
import { openUntilAborted } from "@holdall/core/internal/streams";
import { encodeDirectory } from "../writing/encode-records.js";
import { EntryWriter } from "../writing/entry-writer.js";
import { newHeader } from "../writing/new-header.js";
import type { PackOptions } from "./pack-options.js";

/** EPUB and ODF are recognised by their first entry, and Java looks for the manifest there. */
const LEADING_NAMES = ["mimetype", "META-INF/MANIFEST.MF"];
const CHUNK_BYTES = 64 * 1024;

/** A container as the bytes of an archive. The directory comes last, and only if every file came whole. */
export async function* encodeArchive(
  container: Container,
  options: PackOptions,
  isLeftOut?: (name: string) => Promise<boolean>,
): AsyncGenerator<Uint8Array> {
  const { keepMetadata, onProgress, signal = new AbortController().signal } = options;
  const source = new CopySource(container, options);
  const listed = await raceAbort(source.list(), signal);
  refuseClashes(listed);
  const names: string[] = [];
  for (const name of inPackingOrder(listed)) if (!(await isLeftOut?.(name))) names.push(name);

  const writer = new EntryWriter();
  const headers: Uint8Array[] = [];
  async function* pieces(): AsyncGenerator<Uint8Array> {
    for (const [index, name] of names.entries()) {
      try {
        await raceAbort(pace(), signal);
        const details = keepMetadata
          ? await raceAbort(infoOf(container, name, { signal }), signal)
          : {};
        const open = (): ReturnType<Container["open"]> =>
          openUntilAborted(source.open(name), signal);
        headers.push(yield* writer.write(newHeader(name, details), { name, open }));
      } catch (error) {
        throw toResourceError(error, "IO", { resourceName: name, container: container.label });
      }
      onProgress?.({ done: index + 1, total: names.length, name });
    }
    yield encodeDirectory(headers, writer.offset);
  }
  yield* inChunks(pieces());
}

/**
 * Joins the many small pieces. Every record begins with "PK", so that much is given at once: a
 * download starts even if the first file has to be read through before its header is known.
 */
async function* inChunks(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield Uint8Array.of(0x50, 0x4b);
  const held: Uint8Array[] = [];
  let heldBytes = 0;
  let given = 2;
  for await (const piece of pieces) {
    held.push(piece.subarray(given));
    given = 0;
    if ((heldBytes += piece.length) < CHUNK_BYTES) continue;
    yield concatBytes(held.splice(0));
    heldBytes = 0;
  }
  if (held.length > 0) yield concatBytes(held);
}

function inPackingOrder(names: readonly string[]): string[] {
  return [
    ...LEADING_NAMES.filter((name) => names.includes(name)),
    ...names.filter((name) => !LEADING_NAMES.includes(name)),
  ];
}

/** A bucket or an overlay may have both "a" and "a/b", but an archive with both cannot be unpacked. */
function refuseClashes(names: readonly string[]): void {
  const files = new Set(names);
  for (const resourceName of names) {
    const file = foldersOf(resourceName).find((folder) => files.has(folder));
    if (file !== undefined)
      throw new ResourceError(
        "SAVE_FAILED",
        `${quote(file)} would be both a file and the folder of ${quote(resourceName)}`,
      );
  }
}
