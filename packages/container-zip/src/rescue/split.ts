import { MissingArchive, corrupt } from "@holdall/archive";
import { ResourceError, type RandomAccess } from "@holdall/core";
import { hasCode, quote } from "@holdall/core/internal/errors";
import { readDirectory, type Directory } from "../format/central-directory.js";
import type { LastPart } from "../format/end-record.js";
import { Entry } from "../format/entry.js";
import { JoinedFile } from "./joined-file.js";
import type { Opening } from "./opening.js";

const obstacle = "it is split into parts";

/** Info-ZIP's and WinZip's way: "a.z01", "a.z02" and so on, and then "a.zip". Offsets count from a part's start. */
export async function readSpannedParts(opening: Opening, lastPart: LastPart): Promise<Directory> {
  const { source, file: last, settings, lifetime } = opening;
  const joined = (opening.file = new JoinedFile(last));
  const letter = source.label.endsWith(".ZIP") ? "Z" : "z";
  for (let number = 1; number < lastPart.partCount; number++) {
    const extension = `${letter}${source.label.endsWith(".zipx") ? "x" : ""}${String(number).padStart(2, "0")}`;
    if (!source.sibling) throw lastPart;
    const part = await openPart(opening, extension);
    if (!part) throw new ResourceError("IO", explainMissing(opening, extension));
    joined.add(part);
  }
  joined.add(last);

  const directory = await readDirectory(joined, settings.limits, lifetime, joined.starts);
  const entries = directory.entries.map(({ directory, start, diskNumberStart }) => {
    if (diskNumberStart >= lastPart.partCount)
      throw corrupt("an entry lies in a part that does not exist");
    return new Entry(directory, start, joined.starts[diskNumberStart]);
  });
  return { ...directory, entries, obstacle };
}

/** 7-Zip's way: one archive, cut into "a.zip.001", "a.zip.002" and so on. Nothing says how many there are. */
export async function readNumberedParts(opening: Opening): Promise<Directory> {
  const { source, file: first, settings, lifetime } = opening;
  const joined = (opening.file = new JoinedFile(first));
  const digits = source.label.length - source.label.lastIndexOf(".") - 1;
  const nextExtension = (): string => String(joined.starts.length + 1).padStart(digits, "0");
  // S3 refuses to say that a file is missing to those who may not list.
  const unlessDenied = (error: unknown): undefined => {
    if (!hasCode(error, "ACCESS_DENIED")) throw error;
  };
  for (let part: RandomAccess | undefined = first; part;) {
    joined.add(part);
    part = await openPart(opening, nextExtension()).catch(unlessDenied);
  }

  try {
    const directory = await readDirectory(joined, settings.limits, lifetime);
    return { ...directory, obstacle };
  } catch (error) {
    if (!hasCode(error, "CORRUPT")) throw error;
    throw corrupt(`${explainMissing(opening, nextExtension())}, or else ${error.reason}`);
  }
}

/** `undefined` if there is no such part. */
async function openPart(
  { source, lifetime }: Opening,
  extension: string,
): Promise<RandomAccess | undefined> {
  try {
    return await source.sibling?.((name) => withExtension(name, extension)).open(lifetime);
  } catch (error) {
    if (error instanceof MissingArchive) return undefined;
    throw error;
  }
}

function withExtension(name: string, extension: string): string {
  return `${name.replace(/\.[^./\\]*$/, "")}.${extension}`;
}

function explainMissing({ source }: Opening, extension: string): string {
  const name = withExtension(source.label, extension).replace(/^.*[\\/]/s, "");
  return `the part ${quote(name)} of this split archive is missing`;
}
