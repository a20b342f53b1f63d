import { NameIndex, checkEntryCount, corrupt } from "@holdall/archive";
import { ResourceError, type AbortOptions } from "@holdall/core";
import { pace, throwIfCancelled } from "@holdall/core/internal/async";
import { quote } from "@holdall/core/internal/errors";
import { createFatalDecoder } from "@holdall/core/internal/text";
import type { TarSettings } from "../tar-options.js";
import type { Entry } from "./entry.js";
import type { Feed } from "./feed.js";
import { BLOCK, Header, checkSize, padded, untilNul } from "./header.js";
import { skipPadding } from "./padding.js";
import { lookUp, parsePax, toNumber, type PaxRecords } from "./pax.js";
import { findPaxMap, readLeadingMap, readOldMap, toStretches } from "./sparse.js";

const HEADERS_AT_ONCE = 256;

const enum Type {
  HardLink = "1",
  SymbolicLink = "2",
  OldSparse = "S",
  Continuation = "M",
  LongName = "L",
  LongLink = "K",
  GlobalPax = "g",
}
/** Links, devices, folders and FIFOs have no data, whatever their size says. */
const WITHOUT_DATA = "123456";
/** Folders, GNU's folder listings, renames and volume labels, and Solaris's access lists. */
const NOT_FILES = "5DNVA";
const SPECIAL_FILES: Readonly<Record<string, string>> = { 3: "device", 4: "device", 6: "FIFO" };

export interface Index {
  readonly names: NameIndex<Entry>;
  readonly hasEndMark: boolean;
  /** Whether anything but zeros and further archives follows the end mark. */
  readonly hasTrailingBytes?: boolean;
  /** The part in which the archive breaks off, if it does. */
  readonly cutWithin?: string;
}

/** Ends the indexing. Its message is the part in which the archive breaks off. */
class Cut extends Error {}

/** Reads an archive's headers one after another, and skips the data between them. */
export class Indexer {
  readonly #names: NameIndex<Entry>;
  /** By their stored names, for the hard links to them, since the index may hide them. */
  readonly #backslashed = new Map<string, Entry>();
  readonly #utf8 = createFatalDecoder("utf-8");
  #position = 0;
  /** Of the names and maps so far, and of the extended headers of the entry in hand. */
  #keptBytes = 0;
  #bufferedBytes = 0;
  #global: PaxRecords = [];
  /** What the headers before an entry's own have said of it. */
  #records: PaxRecords = [];

  constructor(
    private readonly feed: Feed,
    private readonly settings: TarSettings,
    private readonly lifetime: AbortOptions,
  ) {
    this.#names = new NameIndex(settings.ignoreCase);
  }

  async run(): Promise<Index> {
    try {
      return await this.#readHeaders();
    } catch (error) {
      if (!(error instanceof Cut)) throw error;
      return { names: this.#names, hasEndMark: false, cutWithin: error.message };
    }
  }

  async #readHeaders(): Promise<Index> {
    const names = this.#names;
    for (let headers = 1, entries = 0; ; headers++) {
      if (headers % HEADERS_AT_ONCE === 0) await pace();
      throwIfCancelled(this.lifetime);
      const start = this.#position;
      const header = new Header(await this.feed.read(start, BLOCK));
      const { checksum } = header;
      this.#position += BLOCK;
      if (checksum === undefined) {
        if (!header.isBlank || this.#records.length > 0)
          throw header.block.length < BLOCK ? new Cut("a header") : badHeader(start);
        const { end, next } = await skipPadding(this.feed, start, this.lifetime);
        if (next === "nothing") return { names, hasEndMark: end - start >= BLOCK };
        // Two blank blocks end an archive. One alone is a header that has been wiped out.
        if (end - start < 2 * BLOCK || (entries === 0 && next !== "header")) throw badHeader(start);
        if (next !== "header") return { names, hasEndMark: true, hasTrailingBytes: true };
        this.#position = end;
      } else if ("LKxXg".includes(header.typeflag)) {
        await this.#readExtension(header);
      } else {
        checkEntryCount(++entries, this.settings.maxEntries);
        await this.#readEntry(header, checksum);
      }
    }
  }

  async #readExtension(header: Header): Promise<void> {
    const size = checkSize(header.number("size"));
    const content = (await this.#takeBuffered(padded(size))).subarray(0, size);
    const { typeflag } = header;
    if (typeflag === Type.LongName || typeflag === Type.LongLink)
      this.#records.unshift([typeflag === Type.LongName ? "path" : "linkpath", untilNul(content)]);
    else if (typeflag === Type.GlobalPax)
      this.#global = [...this.#global, ...parsePax(content)]
        .filter(([name]) => name === "mtime")
        .slice(-1);
    else for (const record of parsePax(content)) this.#records.push(record);
  }

  async #readEntry(header: Header, checksum: number): Promise<void> {
    const records = this.#global.concat(this.#records.splice(0));
    const numberOf = (field: "size" | "mtime"): number => {
      const value = lookUp(records, field);
      return value ? toNumber(value) : header.number(field);
    };
    const { typeflag } = header;
    const name = this.#nameOf(header, records);
    const headerOffset = this.#position - BLOCK;
    const oldMap =
      typeflag === Type.OldSparse ? await readOldMap(header, this.#takeMapBlock) : undefined;
    const size = WITHOUT_DATA.includes(typeflag) ? 0 : checkSize(numberOf("size"));
    const dataOffset = this.#position;
    const mode = header.number("mode") & 0o777;
    let entry: Entry = { headerOffset, checksum, dataOffset, size, mtime: numberOf("mtime"), mode };
    const realSize = lookUp(records, "GNU.sparse.realsize") ?? lookUp(records, "GNU.sparse.size");
    if (typeflag === Type.HardLink || typeflag === Type.SymbolicLink) {
      entry = this.#asLink(entry, typeflag, lookUp(records, "linkpath") ?? header.text("linkname"));
    } else if (oldMap || realSize) {
      const isMapLeading = lookUp(records, "GNU.sparse.major") !== undefined;
      const map =
        oldMap ??
        (isMapLeading ? await readLeadingMap(size, this.#takeMapBlock) : findPaxMap(records));
      const fullSize = checkSize(realSize ? toNumber(realSize) : header.number("realSize"));
      const stretches = toStretches(map, fullSize, dataOffset + size - this.#position);
      entry = { ...entry, dataOffset: this.#position, size: fullSize, stretches };
    } else if (typeflag === Type.Continuation) {
      entry = {
        ...entry,
        fault: { code: "UNSUPPORTED", reason: "the entry begins in another volume" },
      };
    }
    this.#keptBytes +=
      name.length + (entry.text?.length ?? 0) + 24 * (entry.stretches?.length ?? 0);
    this.#bufferedBytes = 0;
    if (!(await this.feed.reaches(dataOffset + size))) this.#names.leaveOut(name, "it is cut off");
    else if (!NOT_FILES.includes(typeflag)) this.#add(name, typeflag, entry);
    this.#position = dataOffset + padded(size);
    if (!(await this.feed.reaches(this.#position))) throw new Cut(quote(name));
  }

  #add(name: string, typeflag: string, entry: Entry): void {
    if (typeflag in SPECIAL_FILES) {
      this.#names.leaveOut(name, `it is a ${SPECIAL_FILES[typeflag]}`);
    } else if (name.endsWith("/")) {
      // Before ustar, only its final slash marked a folder.
      if (entry.size > 0) this.#names.leaveOut(name, "it has content, but no file's name");
    } else {
      this.#names.add(name, entry);
      if (name.includes("\\")) this.#backslashed.set(name, entry);
    }
  }

  #asLink(entry: Entry, typeflag: string, target: Uint8Array): Entry {
    if (typeflag === Type.SymbolicLink)
      return { ...entry, size: target.length, mode: undefined, text: new Uint8Array(target) };
    const name = this.#decode(target);
    const reason = `it is a hard link to ${quote(name)}, which the archive does not hold`;
    const linked =
      this.#backslashed.get(name) ?? this.#names.entries.get(NameIndex.listedAs(name) ?? "");
    // A copy, since the index tells entries apart by their identity.
    return linked ? { ...linked } : { ...entry, fault: { code: "CORRUPT", reason } };
  }

  #nameOf(header: Header, records: PaxRecords): string {
    const long = lookUp(records, "GNU.sparse.name") ?? lookUp(records, "path");
    if (long) return this.#decode(long);
    const { prefix } = header;
    return (prefix ? `${this.#decode(prefix)}/` : "") + this.#decode(header.text("name"));
  }

  #decode(name: Uint8Array): string {
    try {
      return this.#utf8.decode(name);
    } catch {
      const { nameEncoding } = this.settings;
      try {
        if (nameEncoding) return createFatalDecoder(nameEncoding).decode(name);
      } catch {
        // The code page below can read any bytes.
      }
      this.#names.hint =
        'some names are in an unknown code page (set `nameEncoding`, such as "euc-jp")';
      return createFatalDecoder("windows-1252").decode(name);
    }
  }

  readonly #takeMapBlock = (): Promise<Uint8Array> => this.#takeBuffered(BLOCK);

  #takeBuffered(length: number): Promise<Uint8Array> {
    const { maxBufferedBytes } = this.settings;
    if (this.#keptBytes + (this.#bufferedBytes += length) <= maxBufferedBytes)
      return this.#take(length);
    const reason = `its names and extended headers hold over ${maxBufferedBytes} bytes; raise limits.maxBufferedBytes`;
    throw new ResourceError("LIMIT_EXCEEDED", reason);
  }

  async #take(length: number): Promise<Uint8Array> {
    const bytes = await this.feed.read(this.#position, length);
    if (bytes.length < length) throw new Cut("a header");
    this.#position += length;
    return bytes;
  }
}

function badHeader(offset: number): ResourceError {
  return corrupt(`the header at offset ${offset} is damaged: its checksum does not match`);
}
