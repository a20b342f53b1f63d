import type { ResourceLoader } from "@holdall/core";
import type { XmlHandler } from "../handler.js";
import type { LinkLoaders, LinkedFile } from "./linked-file.js";
import type { XmlReadOptions } from "../read-options.js";
import type { Cursor } from "../parser/cursor.js";
import type { ExternalId } from "../parser/dtd.js";
import { cursorIn } from "../parser/entities.js";
import type { Externals, Origin, Reading } from "../parser/plugins.js";
import type { XmlWarning } from "../xml-error.js";
import { locate, type XmlCatalog } from "./catalog.js";
import { openEntityFile } from "./entity-file.js";
import { ExternalSubsetParser } from "./external-subset.js";
import { INCOMPLETE, explainReference, type LinkedFiles } from "./linked-files.js";
import { SharedDtd } from "./shared-dtd.js";

/** The plugin behind `external`. */
export class ExternalEntities implements Externals {
  readonly #filesByReading = new WeakMap<Reading, Set<LinkedFile>>();

  constructor(
    private readonly files: LinkedFiles,
    private readonly loaders: LinkLoaders,
    private readonly catalog: XmlCatalog,
    private readonly options: XmlReadOptions,
  ) {}

  expand(id: ExternalId, origin: Origin, reading: Reading, read: (cursor: Cursor) => void): void {
    const cursor = this.#open(this.#find(id, origin, this.loaders.content), origin, reading);
    reading.entities.enter(origin, cursor.text.length);
    read(cursor);
    reading.entities.leave(origin);
  }

  readParameterEntity(id: ExternalId, origin: Origin, reading: Reading, handler: XmlHandler): void {
    this.#readDeclarations(this.#find(id, origin, this.loaders.dtd), origin, reading, handler);
  }

  finishDtd(
    id: ExternalId | undefined,
    origin: Origin,
    reading: Reading,
    handler: XmlHandler,
    internalSubset: string | undefined,
  ): void {
    const file = id && this.#find(id, origin, this.loaders.dtd);
    if (file && this.files.isComplete)
      this.#share(file, origin, reading, internalSubset).applyTo(reading, handler);
    if (!this.files.isComplete) throw INCOMPLETE;
  }

  /** The DTD as another document has left it, if all that went into it is the same. */
  #share(
    file: LinkedFile,
    origin: Origin,
    reading: Reading,
    internalSubset: string | undefined,
  ): SharedDtd {
    const { dtd, entities, window } = reading;
    const used = this.#filesOf(reading);
    // The internal subset comes first, and its names are relative to the document.
    const own =
      internalSubset === undefined
        ? []
        : [window.resourceName, window.lineAt(origin.start), internalSubset];
    const key = JSON.stringify([
      dtd.isStandalone,
      dtd.isVersion11,
      this.options.strict,
      entities.limits,
      this.catalog,
      own,
    ]);

    const known = SharedDtd.find(file, key);
    const current = known?.files.map(({ name }) => this.files.get(name, this.loaders.dtd));
    if (!this.files.isComplete) throw INCOMPLETE;
    if (known?.files.every((part, index) => part === current![index])) return known;

    const shared = new SharedDtd(dtd);
    this.#readDeclarations(file, origin, reading, shared.recorder, shared.onWarning);
    if (this.files.isComplete) shared.keep(file, key, [...used]);
    return shared;
  }

  #readDeclarations(
    file: LinkedFile | undefined,
    origin: Origin,
    reading: Reading,
    handler: XmlHandler,
    onWarning = reading.window.onWarning,
  ): void {
    const { entities } = reading;
    const cursor = this.#open(file, origin, reading, onWarning);
    const parser = new ExternalSubsetParser(reading, handler, (id, inner) =>
      this.#open(this.#find(id, inner, this.loaders.dtd), inner, reading, onWarning),
    );
    entities.enter(origin, cursor.text.length);
    entities.isInExternalDtd = true;
    parser.read(cursor);
    entities.isInExternalDtd = false;
    entities.leave(origin);
  }

  #find(
    { base = "", systemId, publicId }: ExternalId,
    origin: Origin,
    loader: ResourceLoader<LinkedFile>,
  ): LinkedFile | undefined {
    try {
      return this.files.get(locate(this.catalog, base, systemId, publicId), loader);
    } catch (error) {
      throw explainReference(error, origin.reference, origin.from.faults.placeAt(origin.start));
    }
  }

  /** A file that has yet to be loaded reads as empty, so that one run finds all that are missing. */
  #open(
    file: LinkedFile | undefined,
    origin: Origin,
    reading: Reading,
    onWarning: ((warning: XmlWarning) => void) | undefined = reading.window.onWarning,
  ): Cursor {
    if (!file) return cursorIn(origin, "");
    const used = this.#filesOf(reading);
    if (used.size < used.add(file).size) reading.entities.externalLength += file.bytes.length;
    return openEntityFile(file, {
      strict: this.options.strict ?? false,
      isVersion11: reading.dtd.isVersion11,
      onWarning,
    });
  }

  #filesOf(reading: Reading): Set<LinkedFile> {
    const files = this.#filesByReading.get(reading) ?? new Set();
    this.#filesByReading.set(reading, files);
    return files;
  }
}
