import { NameIndex, checkEntryCount, corrupt } from "@holdall/archive";
import { ResourceError, type AbortOptions } from "@holdall/core";
import { pace, throwIfCancelled } from "@holdall/core/internal/async";
import { quote } from "@holdall/core/internal/errors";
import { createFatalDecoder } from "@holdall/core/internal/text";
import type { TarSettings } from "../tar-options.js";
import type { Entry } from "./entry.js";
import type { Feed } from "./feed.js";
import { BLOCK, Header, checkSize, padded, untilNul } from "./header.js";
import { lookUp, parsePax, toNumber, type PaxRecords } from "./pax.js";
import { findPaxMap, readLeadingMap, readOldMap, toStretches } from "./sparse.js";

const HEADERS_AT_ONCE = 256;
/** How far to look behind the end of an archive for another that has been appended. */
const MAX_PADDING_BLOCKS = 2048;

const enum Type {
  HardLink = "1",
  SymbolicLink = "2",
  OldSparse = "S",
  Continuation = "M",
  LongName = "L",
  LongLink = "K",
  Pax = "x",
  SolarisPax = "X",
  GlobalPax = "g",
}
/** Links, devices, folders and FIFOs have no data, whatever their size says. */
const WITHOUT_DATA = "123456";
/** Devices, folders, FIFOs, GNU's folder listings, renames and volume labels, and Solaris's access lists. */
const NOT_FILES = "3456DNVA";

/** Reads an archive's headers one after another, and skips the data between them. */
export class Indexer {
  readonly #names: NameIndex<Entry>;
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

  async run(): Promise<NameIndex<Entry>> {
    for (let headers = 1, entries = 0; ; headers++) {
      if (headers % HEADERS_AT_ONCE === 0) await pace();
      throwIfCancelled(this.lifetime);
      const header = new Header(await this.#take(BLOCK));
      const { checksum } = header;
      if (checksum === undefined) {
        if (!header.isBlank || this.#records.length > 0) throw this.#badHeader();
        if (await this.#isAtEnd()) return this.#names;
      } else if ("LKxXg".includes(header.typeflag)) {
        await this.#readExtension(header);
      } else {
        checkEntryCount(++entries, this.settings.maxEntries);
        await this.#readEntry(header, checksum);
      }
    }
  }

  /** After a blank block. Two of them end an archive, but `cat` may have put another behind it. */
  async #isAtEnd(): Promise<boolean> {
    for (let blanks = 1; blanks < MAX_PADDING_BLOCKS; blanks++) {
      const block = await this.feed.read(this.#position, BLOCK);
      if (!block) break;
      const header = new Header(block);
      if (header.isBlank) {
        this.#position += BLOCK;
        continue;
      }
      if (blanks === 1) throw this.#badHeader();
      return header.checksum === undefined;
    }
    return true;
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
    this.#position = dataOffset + padded(size);
    if (!(await this.feed.reaches(this.#position)))
      throw corrupt(`the archive is cut off within ${quote(name)}`);
    this.#keptBytes +=
      name.length + (entry.text?.length ?? 0) + 24 * (entry.stretches?.length ?? 0);
    this.#bufferedBytes = 0;
    // Before ustar, only its final slash marked a folder.
    if (!NOT_FILES.includes(typeflag) && !name.endsWith("/")) this.#names.add(name, entry);
  }

  #asLink(entry: Entry, typeflag: string, target: Uint8Array): Entry {
    if (typeflag === Type.SymbolicLink)
      return { ...entry, size: target.length, mode: undefined, text: new Uint8Array(target) };
    const name = this.#decode(target);
    const reason = `it is a hard link to ${quote(name)}, which the archive does not hold`;
    return (
      this.#names.entries.get(NameIndex.listedAs(name) ?? "") ?? {
        ...entry,
        fault: { code: "CORRUPT", reason },
      }
    );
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
    if (!bytes) throw corrupt("the archive is cut off: it has no end mark");
    this.#position += length;
    return bytes;
  }

  #badHeader(): ResourceError {
    return corrupt(
      `the header at offset ${this.#position - BLOCK} is damaged: its checksum does not match`,
    );
  }
}
