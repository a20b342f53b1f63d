import {
  explainFileError,
  versionAt,
  writeAtomically,
} from "@holdall/container-directory/internal";
import {
  ResourceError,
  type AbortOptions,
  type Container,
  type Progress,
  type ResourceStream,
} from "@holdall/core";
import { throwIfAborted } from "@holdall/core/internal/async";
import { chunksOf } from "@holdall/core/internal/containers";
import { toResourceError } from "@holdall/core/internal/errors";
import { foldCase, matchNames } from "@holdall/core/internal/names";
import type { Archiver } from "archiver";
import { once } from "node:events";
import type { FileHandle } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export interface PackOptions extends AbortOptions {
  /** A glob, or a test of each name. Default: every file. */
  include?: string | ((name: string) => boolean) | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** Up to this size a stored entry gets its sizes in its header, which streaming readers need. */
const MAX_BUFFERED_STORED = 32 * 1024 * 1024;
const MAX_BUFFERED_DEFLATED = 1024 * 1024;
const FIXED_DATE = new Date(Date.UTC(1980, 1, 1));
/** EPUB and ODF are recognised by their first entry, and Java looks for the manifest there. */
const LEADING_NAMES = ["mimetype", "META-INF/MANIFEST.MF"];
const ALREADY_COMPRESSED =
  /\.(?:zip|jar|war|ear|apk|epub|docx|xlsx|pptx|od[tspg]|gz|tgz|svgz|bz2|xz|zst|br|7z|rar|png|jpe?g|gif|webp|avif|heic|mp[34]|m4[av]|aac|og[gv]|opus|flac|webm|mkv|mov|woff2?)$/i;

/**
 * Writes a container's files to an archive, which appears whole or not at all.
 * The same files give the same bytes. The container is left open.
 */
export async function packZip(
  container: Container,
  destination: string | URL,
  options: PackOptions = {},
): Promise<void> {
  const path = resolve(typeof destination === "string" ? destination : fileURLToPath(destination));
  try {
    const names = await chooseNames(container, path, options);
    const { ZipArchive } = await import("archiver");
    await writeAtomically(path, (handle) =>
      writeArchive(new ZipArchive({ zlib: { level: 6 } }), handle, container, names, options),
    );
  } catch (error) {
    throw error instanceof ResourceError && error.container
      ? error
      : explainFileError(error, "SAVE_FAILED", { container: path });
  }
}

async function chooseNames(
  container: Container,
  destination: string,
  { include, signal }: PackOptions,
): Promise<string[]> {
  if (!container.list)
    throw new ResourceError("UNSUPPORTED", "this container cannot list its files", {
      container: container.label,
    });
  const listed = matchNames(
    await container.list({ signal }),
    typeof include === "string" ? include : undefined,
    container.ignoreCase,
  );
  const names: string[] = [];
  for (const name of typeof include === "function"
    ? listed.filter((name) => include(name))
    : listed) {
    if (/^\w+:/.test(name)) {
      throw new ResourceError(
        "INVALID_NAME",
        "a name cannot begin with a word and a colon, which archiver would drop as a drive letter",
        { resourceName: name, container: container.label },
      );
    }
    if (!(await isDestination(container, name, destination))) names.push(name);
  }
  return [
    ...LEADING_NAMES.filter((name) => names.includes(name)),
    ...names.filter((name) => !LEADING_NAMES.includes(name)),
  ];
}

/** A file's version holds its inode, which identifies it through links and overlays alike. */
async function isDestination(
  container: Container,
  name: string,
  destination: string,
): Promise<boolean> {
  const version =
    foldCase(basename(name)) === foldCase(basename(destination))
      ? versionAt(destination)
      : undefined;
  if (version === undefined) return false;
  const stream = await container.open(name);
  await stream.close?.();
  return stream.version?.endsWith(version) ?? false;
}

async function writeArchive(
  archive: Archiver,
  handle: FileHandle,
  container: Container,
  names: readonly string[],
  { onProgress, signal }: PackOptions,
): Promise<void> {
  const failed = new AbortController();
  archive.on("error", (error) => failed.abort(error));
  const writing = handle
    .writeFile(archive as unknown as Uint8Array)
    .catch((error: unknown) => failed.abort(error));
  try {
    for (const [index, name] of names.entries()) {
      throwIfAborted(signal);
      const place = { resourceName: name, container: container.label };
      const explain = (error: unknown): Error => toResourceError(error, "IO", place);
      const fail = (error: unknown): void => failed.abort(explain(error));
      const stream = await container.open(name, { signal });
      try {
        const store = name === "mimetype" || ALREADY_COMPRESSED.test(name);
        const source = await toSource(
          stream,
          store ? MAX_BUFFERED_STORED : MAX_BUFFERED_DEFLATED,
          fail,
        ).catch((error: unknown) => Promise.reject(explain(error)));

        archive.append(source, { name, store, date: FIXED_DATE, mode: 0o644 });
        await once(archive, "entry", { signal: failed.signal });
      } finally {
        await stream.close?.();
      }
      onProgress?.({ done: index + 1, total: names.length, name });
    }
    archive.finalize().catch((error: unknown) => failed.abort(error));
    await writing;
    failed.signal.throwIfAborted();
    throwIfAborted(signal);
  } catch (error) {
    failed.abort(error);
    archive.destroy();
    await writing;
    throw failed.signal.reason;
  }
}

/** The choice depends on the length alone, so that every container gives the same archive. */
async function toSource(
  { body, size = 0 }: ResourceStream,
  maxBuffered: number,
  fail: (error: unknown) => void,
): Promise<Buffer | Readable> {
  const chunks = (async function* () {
    let length = 0;
    for await (const chunk of chunksOf(body)) {
      length += chunk.length;
      yield chunk;
    }
    if (length < size)
      throw new ResourceError("CORRUPT", `it ends after ${length} of ${size} bytes`);
  })();
  const start: Uint8Array[] = [];
  for (let length = 0; length <= maxBuffered; length += start.at(-1)!.length) {
    const next = await chunks.next();
    if (next.done) return Buffer.concat(start);
    start.push(next.value);
  }
  const whole = async function* (): AsyncGenerator<Buffer> {
    yield* start.splice(0).map(asBuffer);
    for await (const chunk of chunks) yield asBuffer(chunk);
  };
  // archiver does not pass on the failure of a source.
  return Readable.from(whole(), { objectMode: false }).on("error", fail);
}
