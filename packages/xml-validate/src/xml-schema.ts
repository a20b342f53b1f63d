import { ResourceError } from "@holdall/core";
import type { XmlReadOptions } from "@holdall/xml";
import type { DtdValidator, RelaxNGValidator, XmlDocument, XsdValidator } from "libxml2-wasm";
import { parseDocument, type Engine } from "./engine.js";
import { LAST_EXACT_LINE, findLines } from "./far-lines.js";
import { withoutFalseMisfits } from "./fixed-values.js";
import { transcribe, type Transcript } from "./transcript.js";
import type { XmlProblem } from "./validation-error.js";

/** libxml2 recurses for RELAX NG, and a stack overflow inside WebAssembly damages it for good. */
const MAX_RELAX_NG_DEPTH = 256;

/** @internal */
export interface CompiledSchema {
  readonly validator: DtdValidator | RelaxNGValidator | XsdValidator;
  /** The validator may point into the document that it was compiled from. */
  readonly source: XmlDocument;
}

function free({ validator, source }: CompiledSchema): void {
  validator.dispose();
  source.dispose();
}

// libxml2-wasm would collect the two in any order, and then free a DTD twice.
const abandoned = new FinalizationRegistry(free);

/** A compiled DTD, XSD or RELAX NG schema. Get one from a manager that has a `SchemaLoader`. */
export class XmlSchema {
  readonly #engine: Engine;
  #compiled: CompiledSchema | undefined;

  /** @internal */
  constructor(engine: Engine, compiled: CompiledSchema) {
    this.#engine = engine;
    this.#compiled = compiled;
    abandoned.register(this, compiled, this);
  }

  /** Empty for a valid document. One that is not well-formed throws an `XmlError`. */
  findProblems(document: Uint8Array | string, options: XmlReadOptions = {}): XmlProblem[] {
    return this.check(transcribe(document, options), options);
  }

  /** Frees its WebAssembly memory. The manager does this for the schemas that it caches. */
  dispose(): void {
    abandoned.unregister(this);
    if (this.#compiled) free(this.#compiled);
    this.#compiled = undefined;
  }

  /** @internal */
  get isDisposed(): boolean {
    return !this.#compiled;
  }

  /** @internal */
  check(transcript: Transcript, { limits }: XmlReadOptions = {}): XmlProblem[] {
    if (!this.#compiled) throw new ResourceError("CLOSED", "the schema has been disposed");
    const maxDepth = limits?.maxDepth ?? MAX_RELAX_NG_DEPTH;
    if (
      this.#compiled.validator instanceof this.#engine.RelaxNGValidator &&
      transcript.depth > maxDepth
    ) {
      throw new ResourceError(
        "LIMIT_EXCEEDED",
        `RELAX NG is applied to at most ${maxDepth} levels of elements; raise limits.maxDepth`,
      );
    }
    let document: XmlDocument | undefined;
    try {
      document = parseDocument(this.#engine, transcript.bytes);
      this.#compiled.validator.validate(document);
      return [];
    } catch (error) {
      if (!(error instanceof this.#engine.XmlLibError) || error.details.length === 0) throw error;
      const details = withoutFalseMisfits(error.details, transcript);
      const isFar = details.some(({ line }) => line > LAST_EXACT_LINE);
      const exact = isFar
        ? findLines(
            transcript,
            details.map(({ xpath }) => xpath ?? ""),
          )
        : [];
      return details.map(({ line, message }, index) => ({
        line: exact[index] ?? Math.max(line, 1) + transcript.firstLine - 1,
        message: message.trim(),
      }));
    } finally {
      document?.dispose();
    }
  }
}
