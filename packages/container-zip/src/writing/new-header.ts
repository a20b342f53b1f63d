import { ResourceError, type ResourceInfo } from "@holdall/core";
import { concatBytes } from "@holdall/core/internal/containers";
import { isLink } from "../format/entry-details.js";
import type { Entry } from "../format/entry.js";
import { ExtraField, Flag, Method } from "../format/records.js";
import { extraField, filterExtraFields, headerOf, type Header } from "./encode-records.js";

/** EPUB and ODF are recognised by this entry, which must be first, stored and without an extra field. */
export const MIMETYPE = "mimetype";

const MADE_ON_UNIX = 0x032d;
const REGULAR_FILE = 0o100000;
const DOS_ARCHIVE = 0x20;
/** 1 February 1980, which no time zone can push before the first date that ZIP has. */
const FIXED_DATE = 0x00410000;
const MAX_NAME_BYTES = 0xffff;
/** The Unicode path and comment, the Unix owner, and the mark of a JAR. Others are about the old content. */
const LASTING_FIELDS = [ExtraField.UnicodePath, 0x6375, 0x7875, 0xcafe];
const ALREADY_COMPRESSED =
  /\.(?:zip|jar|war|ear|apk|epub|docx|xlsx|pptx|od[tspg]|gz|tgz|svgz|bz2|xz|zst|br|7z|rar|png|jpe?g|gif|webp|avif|heic|mp[34]|m4[av]|aac|og[gv]|opus|flac|webm|mkv|mov|woff2?)$/i;

type Details = Pick<ResourceInfo, "modified" | "mode">;

export function encodeName(name: string): Uint8Array {
  const bytes = new TextEncoder().encode(name);
  const fault = /^[a-z]:/i.test(name)
    ? "begin with a letter and a colon, which readers take for a drive"
    : !name.isWellFormed()
      ? "hold half a surrogate pair"
      : bytes.length > MAX_NAME_BYTES && `be longer than ${MAX_NAME_BYTES} bytes`;
  if (!fault) return bytes;
  throw new ResourceError("INVALID_NAME", `a name in a ZIP archive cannot ${fault}`, {
    resourceName: name,
  });
}

/** The header of a new entry, before its content is known. Without details, it is the same every time. */
export function newHeader(
  name: string,
  { modified, mode = 0o644 }: Details,
  fileName = encodeName(name),
): Header {
  const isStored = name === MIMETYPE || ALREADY_COMPRESSED.test(name);
  return {
    versionMadeBy: MADE_ON_UNIX,
    versionNeeded: 10,
    generalPurposeBitFlag: fileName.length > name.length ? Flag.Utf8Name : 0,
    compressionMethod: isStored ? Method.Stored : Method.Deflate,
    lastModified: modified ? toDosDate(modified) : FIXED_DATE,
    crc32: 0,
    compressedSize: 0,
    uncompressedSize: 0,
    fileName,
    extraField: name === MIMETYPE ? new Uint8Array(0) : timestampField(modified),
    comment: new Uint8Array(0),
    internalFileAttributes: 0,
    externalFileAttributes: (REGULAR_FILE | (mode & 0o777)) * 0x10000 + DOS_ARCHIVE,
  };
}

/** The header of new content for an entry, which keeps its name's bytes, its comment and its mode. */
export function headerReplacing(entry: Entry, name: string, details: Details): Header {
  const fresh = newHeader(name, details, entry.fileName);
  const old = headerOf(entry);
  const { versionMadeBy, externalFileAttributes } =
    details.mode === undefined && !isLink(entry) ? old : fresh;
  const lasting = filterExtraFields(
    old.extraField,
    (id) => name !== MIMETYPE && LASTING_FIELDS.includes(id),
  );
  // Some entries must be stored, such as the libraries in an executable JAR.
  const staysStored = old.compressionMethod === Method.Stored && old.uncompressedSize > 0;
  return {
    ...fresh,
    versionMadeBy,
    externalFileAttributes,
    generalPurposeBitFlag: old.generalPurposeBitFlag & Flag.Utf8Name,
    compressionMethod: staysStored ? Method.Stored : fresh.compressionMethod,
    extraField: concatBytes([lasting, fresh.extraField]),
    comment: old.comment,
  };
}

/** Local time, in steps of two seconds, from 1980 to 2107. */
function toDosDate(date: Date): number {
  const year = date.getFullYear() - 1980;
  if (!(year >= 0)) return FIXED_DATE;
  const day = (Math.min(year, 127) << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  return (
    day * 0x10000 + ((date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1))
  );
}

function timestampField(date: Date | undefined): Uint8Array {
  const seconds = Math.floor((date?.getTime() ?? NaN) / 1000);
  return seconds >= -(2 ** 31) && seconds < 2 ** 32
    ? extraField(ExtraField.ExtendedTimestamp, [1, 1], [4, seconds >>> 0])
    : new Uint8Array(0);
}
