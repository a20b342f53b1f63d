import type { XmlHandler } from "../handler.js";
import type { LinkedFile } from "./linked-file.js";
import type { Dtd } from "../parser/dtd.js";
import type { Reading } from "../parser/plugins.js";
import type { XmlWarning } from "../xml-error.js";

/** Each internal subset makes a DTD of its own out of one file. Only the latest few are kept. */
const VARIANTS_KEPT = 4;

/** They last as long as the manager caches their main file. */
const variantsByFile = /* @__PURE__ */ new WeakMap<LinkedFile, Map<string, SharedDtd>>();

/** A DTD that has been read to its end, and all that it told on the way. */
export class SharedDtd {
  /** Every file that went into it. */
  files: readonly LinkedFile[] = [];
  readonly #events: ((reading: Reading, handler: XmlHandler) => void)[] = [];

  readonly recorder: XmlHandler = {
    notation: (notation) => this.#events.push((_, handler) => handler.notation?.(notation)),
    dtdProcessingInstruction: (target, data) =>
      this.#events.push((_, handler) => handler.dtdProcessingInstruction?.(target, data)),
  };

  readonly onWarning = (warning: XmlWarning): void => {
    this.#events.push(({ window }) => window.onWarning?.(warning));
  };

  constructor(private readonly dtd: Dtd) {}

  static find(file: LinkedFile, key: string): SharedDtd | undefined {
    return variantsByFile.get(file)?.get(key);
  }

  keep(file: LinkedFile, key: string, files: readonly LinkedFile[]): void {
    this.files = files;
    const others = [...(variantsByFile.get(file) ?? [])].slice(1 - VARIANTS_KEPT);
    variantsByFile.set(file, new Map([...others, [key, this]]));
  }

  /** Nothing changes the declarations after this, so they need no copying. */
  applyTo(reading: Reading, handler: XmlHandler): void {
    const { generalEntities, parameterEntities, attributeLists, elements, notations, problems } =
      this.dtd;
    Object.assign(reading.dtd, {
      generalEntities,
      parameterEntities,
      attributeLists,
      elements,
      notations,
      problems,
    });
    if (reading.dtd !== this.dtd)
      reading.entities.externalLength = this.files.reduce(
        (sum, { bytes }) => sum + bytes.length,
        0,
      );
    for (const tell of this.#events) tell(reading, handler);
  }
}
