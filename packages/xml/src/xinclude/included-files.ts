import { ResourceError, type ResourceLoader } from "@holdall/core";
import { quote } from "@holdall/core/internal/errors";
import { decodeText } from "@holdall/core/internal/text";
import { codePointLabel, findForbidden } from "../characters.js";
import { locate, type XmlCatalog } from "../external/catalog.js";
import type { LinkedFiles } from "../external/linked-files.js";
import type { XmlHandler } from "../handler.js";
import type { LinkedFile } from "../external/linked-file.js";
import type { XmlReadOptions } from "../read-options.js";
import { CoreReader } from "../parser/core-reader.js";
import type { Reading } from "../parser/plugins.js";
import { fixUp } from "./fix-up.js";
import { Includer, Unavailable, failAt, type Inclusion } from "./includer.js";
import { Recording, isElement, type Recorded, type RecordedElement } from "./recording.js";
import { followPointer } from "./xpointer.js";

export interface IncludeSettings {
  readonly files: LinkedFiles;
  readonly loader: ResourceLoader<LinkedFile>;
  readonly catalog: XmlCatalog;
  readonly options: XmlReadOptions;
  readonly self: LinkedFile;
  /** An include that cannot be read is marked in the output, and the reading goes on. */
  readonly isTrial: boolean;
}

/** Gives what includes name, for one reading of the outermost document. */
export class IncludedFiles {
  readonly #recordings = new Map<LinkedFile, Recording>();
  /** The same with their own includes done, for a pointer to look into. */
  readonly #expanded = new Map<LinkedFile, Recording>();
  readonly #credited = new Set<LinkedFile>();
  /** What is being included, from the outside in. */
  readonly #chain: { file: LinkedFile; xpointer: string | undefined }[];

  constructor(
    private readonly settings: IncludeSettings,
    private readonly reading: Reading,
    private readonly onFailure: (() => void) | undefined,
  ) {
    this.#chain = [{ file: settings.self, xpointer: undefined }];
  }

  include(inclusion: Inclusion, output: XmlHandler): void {
    const file = this.#find(inclusion);
    if (!file) return;
    const { entities } = this.reading;
    if (this.#credited.size < this.#credited.add(file).size)
      entities.externalLength += file.bytes.length;
    if (inclusion.isText) return output.text?.(this.#charged(readText(file, inclusion)));

    const { xpointer, outerBase } = inclusion;
    const mayExpand = !this.#chain.some((link) => link.file === file);
    this.#enter(file, inclusion);
    try {
      const nodes =
        xpointer === undefined ? this.#record(file).top : this.#point(file, xpointer, mayExpand);
      this.#replay(
        nodes.map((node) => (isElement(node) ? fixUp(node, file.name, outerBase) : node)),
        file,
        outerBase,
        output,
      );
    } finally {
      this.#chain.pop();
    }
  }

  #find({ href, base }: Inclusion): LinkedFile | undefined {
    const { files, loader, catalog, self } = this.settings;
    if (href === "") return this.#chain.at(-1)!.file;
    try {
      const name = locate(catalog, base, href);
      return name === self.name ? self : files.get(name, loader);
    } catch (cause) {
      throw new Unavailable(undefined, { cause });
    }
  }

  #enter(file: LinkedFile, { xpointer }: Inclusion): void {
    const { cursor, entities } = this.reading;
    const { maxEntityDepth } = entities.limits;
    if (this.#chain.some((link) => link.file === file && link.xpointer === xpointer)) {
      const names = [...this.#chain.map((link) => link.file), file].map(({ name }) => quote(name));
      throw new ResourceError("CYCLE", `the includes form a cycle: ${names.join(" → ")}`);
    }
    if (this.#chain.length > maxEntityDepth)
      cursor.faults.exceed(
        "maxEntityDepth",
        `includes are nested more than ${maxEntityDepth} deep`,
        cursor.position,
      );
    this.#chain.push({ file, xpointer });
  }

  #record(file: LinkedFile): Recording {
    const known = this.#recordings.get(file);
    if (known) return known;
    const { options, self } = this.settings;
    const recording = new Recording(() => reader.place);
    const reader: CoreReader = new CoreReader(recording, {
      ...options,
      mediaType: file.mediaType,
      encoding: file === self ? options.encoding : undefined,
      onWarning: file === self ? undefined : this.reading.window.onWarning,
      plugins: {
        ...options.plugins,
        filter: undefined,
        resourceName: file.name,
        isIncluded: true,
        isTraced: true,
      },
    });
    try {
      reader.write(file.bytes).end();
    } catch (error) {
      // Going on finds the other files that are missing in this same run.
      if (this.settings.files.isComplete) throw error;
      return new Recording(() => reader.place);
    }
    this.#recordings.set(file, recording);
    return recording;
  }

  /** A file that is itself being included is searched as it is written. */
  #point(file: LinkedFile, xpointer: string, mayExpand: boolean): Recorded[] {
    const element = followPointer(mayExpand ? this.#expand(file) : this.#record(file), xpointer);
    if (element) return [element];
    if (!this.settings.files.isComplete) return [];
    const isKnown = /^[^(]*$|element\(/.test(xpointer);
    const reason = isKnown
      ? `finds no element in ${quote(file.name)}`
      : "is neither an id nor element(), and no other kind is supported";
    throw new Unavailable(undefined, {
      cause: new ResourceError(
        isKnown ? "NOT_FOUND" : "UNSUPPORTED",
        `the pointer ${quote(xpointer)} ${reason}`,
      ),
    });
  }

  #expand(file: LinkedFile): Recording {
    const known = this.#expanded.get(file);
    if (known) return known;
    const { top, declarations } = this.#record(file);
    const expanded = new Recording(() => ({ line: 1, column: 1, resourceName: file.name }));
    expanded.declarations = declarations;
    // Inside, the same pointer is no cycle: it then finds its element in the file as it is written.
    const link = this.#chain.pop()!;
    this.#chain.push({ file, xpointer: undefined });
    try {
      this.#replay(top, file, file.name, expanded);
    } finally {
      this.#chain.splice(-1, 1, link);
    }
    this.#expanded.set(file, expanded);
    return expanded;
  }

  #replay(nodes: readonly Recorded[], file: LinkedFile, base: string, output: XmlHandler): void {
    const includer = new Includer(
      output,
      { include: (inner) => this.include(inner, output), onFailure: this.onFailure },
      file.name,
      base,
    );
    const open: { element?: RecordedElement; rest: Iterator<Recorded> }[] = [
      { rest: nodes.values() },
    ];
    while (open.length > 0) {
      const next = open.at(-1)!.rest.next();
      if (next.done) {
        const { element } = open.pop()!;
        if (element) includer.endElement(element.name);
      } else if (isElement(next.value)) {
        const { name, attributes, place, children } = next.value;
        this.#charge(
          attributes.reduce((sum, { value }) => sum + value.length + 4, name.name.length + 3),
        );
        includer.startElement(name, attributes, place.resourceName!, () => place);
        open.push({ element: next.value, rest: children.values() });
      } else {
        this.#charge(next.value.length + 1);
        if (includer.isPassing) next.value.tell(output);
      }
    }
  }

  #charged(text: string): string {
    this.#charge(text.length);
    return text;
  }

  #charge(length: number): void {
    const { cursor, entities } = this.reading;
    entities.charge(length, cursor, cursor.position);
  }
}

function readText({ name, bytes, mediaType }: LinkedFile, { encoding, place }: Inclusion): string {
  let text: string;
  try {
    text = decodeText(bytes, encoding, mediaType, "name it in the include's encoding attribute");
  } catch (cause) {
    throw new Unavailable(undefined, { cause });
  }
  const forbidden = findForbidden(text);
  if (forbidden >= 0)
    failAt(
      place,
      `${quote(name)} holds ${codePointLabel(text.charCodeAt(forbidden))}, which is not allowed in XML`,
    );
  return text;
}
