import { ResourceError } from "@holdall/core";
import { forEachAtOnce } from "@holdall/core/internal/async";
import { hasCode, messageOf, quote } from "@holdall/core/internal/errors";
import type { XmlDocument } from "@holdall/loader-tree";
import type { DocumentGetter } from "../options.js";

const LOADS_AT_ONCE = 16;

/** A file that `document()` asks for. One transform has one of these for each. */
export class WantedFile {
  isSettled = false;
  document: XmlDocument | undefined;
  /** It counts only once the file is really used, since some are loaded on a guess. */
  failure: unknown;

  constructor(
    readonly name: string,
    readonly isBesideInput: boolean,
  ) {}

  /** Why there is no document, if the transform can go on without it. Otherwise it throws. */
  explainAbsence(place: string): string {
    const { failure: cause, name } = this;
    if (!(cause instanceof ResourceError)) throw cause;
    if (hasCode(cause, "NOT_FOUND"))
      return `document() (${place}) finds no ${quote(name)}, and gives no nodes`;
    const { code } = cause as ResourceError;
    throw new ResourceError(code, `document() cannot read ${messageOf(cause)}`, { cause });
  }
}

/** What `document()` reads in one transform. */
export class Documents {
  readonly #besideStylesheet = new Map<string, WantedFile>();
  readonly #besideInput = new Map<string, WantedFile>();
  /** Of the trees that lie in the input's own container. A tree's copies have the same. */
  readonly #inputOrigins = new Set<unknown>();

  /** Without `getBesideInput`, the input is taken to lie in the stylesheet's container. */
  constructor(
    private readonly getBesideStylesheet: DocumentGetter,
    private readonly getBesideInput: DocumentGetter | undefined,
    private readonly prepare: (document: XmlDocument) => XmlDocument,
    input: XmlDocument,
  ) {
    if (getBesideInput && input._origin) this.#inputOrigins.add(input._origin);
  }

  get loaded(): XmlDocument[] {
    return [...this.#besideStylesheet.values(), ...this.#besideInput.values()].flatMap(
      ({ document }) => document ?? [],
    );
  }

  liesBesideInput(origin: XmlDocument["_origin"]): boolean {
    return this.#inputOrigins.has(origin);
  }

  want(name: string, isBesideInput: boolean): WantedFile {
    const files = isBesideInput ? this.#besideInput : this.#besideStylesheet;
    if (!files.has(name)) files.set(name, new WantedFile(name, isBesideInput));
    return files.get(name)!;
  }

  load(files: readonly WantedFile[], signal: AbortSignal | undefined): Promise<void> {
    return forEachAtOnce([...new Set(files)], LOADS_AT_ONCE, async (file) => {
      if (signal?.aborted) return;
      try {
        const get = file.isBesideInput ? this.getBesideInput! : this.getBesideStylesheet;
        file.document = this.prepare(await get(file.name, signal));
        if (file.isBesideInput) this.#inputOrigins.add(file.document._origin);
      } catch (error) {
        file.failure = error;
      }
      file.isSettled = true;
    });
  }
}
