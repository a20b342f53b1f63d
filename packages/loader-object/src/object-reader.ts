// Loads late, with the first object.
import type { ShapeProblem, StandardSchema } from "@holdall/core";
import {
  isStandardSchema,
  judge,
  misfit,
  problemsOf,
  type Verdict,
} from "@holdall/core/internal/schemas";
import type { XmlReadOptions } from "@holdall/xml";
import { CoreReader, SPECIMEN, shapeKeeper, withNodeLimit } from "@holdall/xml/internal";
import { Findings } from "./building/findings.js";
import { ObjectBuilder } from "./building/object-builder.js";
import { PlainDialect } from "./building/plain-dialect.js";
import { XsdDialect } from "./building/xsd-dialect.js";
import type { ObjectOptions, ObjectSchema } from "./object-schema.js";
import { parseWithLibrary } from "./rare-options/parse-with-library.js";
import { shapeOfStandard } from "./shape/from-json-schema.js";
import { shapeOfStored } from "./shape/from-stored.js";
import { OPEN, type Shape } from "./shape/shape.js";
import type { StoredShape } from "./shape/stored-shape.js";
import { findRareOption, keysOf } from "./shape-options.js";

type Source = Uint8Array | string;

/** A document of this many nodes fits Node's default heap; `bench/` measures it. */
const MAX_NODES = 5_000_000;

/** By schema, and then by the keys that the options give to text and attributes. */
const shapes = /* @__PURE__ */ new WeakMap<ObjectSchema, Map<string, Shape>>();
/** The values in which the builder has found a problem. */
const faulty = /* @__PURE__ */ new WeakSet<object>();

const keepShapes = /* @__PURE__ */ shapeKeeper(() =>
  new CoreReader(new ObjectBuilder(OPEN, new PlainDialect({}), new Findings())).write(SPECIMEN),
);

/** Reads in two steps, `build` and then `check`, since only the second may have to wait. */
export class ObjectReader {
  readonly shape: Shape;
  readonly standardSchema: StandardSchema | undefined;

  constructor(readonly options: ObjectOptions) {
    const { schema } = options;
    this.shape = schema ? shapeOf(schema, options) : OPEN;
    this.standardSchema = isStandardSchema(schema) ? schema : undefined;
  }

  build(source: Source, reading: XmlReadOptions): unknown {
    if (findRareOption(this.options))
      return parseWithLibrary(source, withNodeLimit(reading, MAX_NODES), this.options);
    const { value, findings } = this.#read(source, reading, false);
    if (findings.problems.length > 0) faulty.add(value);
    keepShapes();
    return value;
  }

  /** Gives the schema's output for what was built from `source`, or a promise if the schema does. */
  check(built: unknown, source: Source, reading: XmlReadOptions): unknown {
    const conclude = (verdict: Verdict): unknown => {
      if (!verdict.issues && !faulty.has(built as object)) return verdict.value;
      throw misfit(this.#locate(problemsOf(verdict), source, reading));
    };
    const verdict = this.standardSchema ? judge(this.standardSchema, built) : { value: built };
    return "then" in verdict ? Promise.resolve(verdict).then(conclude) : conclude(verdict);
  }

  /** Reads again, counting lines. Gives the builder's problems, and those of the schema that are news. */
  #locate(problems: ShapeProblem[], source: Source, reading: XmlReadOptions): ShapeProblem[] {
    const { value, findings } = this.#read(source, { ...reading, onWarning: undefined }, true);
    const told = new Set(findings.problems.map(({ path }) => JSON.stringify(path)));
    const located = problems
      .filter(({ path }) => !told.has(JSON.stringify(path)))
      .map((problem) => ({ ...problem, line: findings.lineOf(value, problem.path) }));
    return [...findings.problems, ...located].sort((a, b) => a.line! - b.line!);
  }

  #read(
    source: Source,
    reading: XmlReadOptions,
    countsLines: boolean,
  ): { value: object; findings: Findings } {
    const findings = new Findings();
    const dialect = this.shape.grammar
      ? new XsdDialect(findings)
      : new PlainDialect(this.options, this.shape !== OPEN);
    const builder = new ObjectBuilder(this.shape, dialect, findings);
    const reader = new CoreReader(builder, withNodeLimit(reading, MAX_NODES));
    if (countsLines) findings.currentLine = () => reader.line;
    reader.write(source).end();
    return { value: builder.finish(), findings };
  }
}

function shapeOf(schema: ObjectSchema, options: ObjectOptions): Shape {
  const keys = keysOf(options);
  const id = JSON.stringify(keys);
  const known = shapes.get(schema) ?? new Map<string, Shape>();
  const shape =
    known.get(id) ??
    (isStandardSchema(schema)
      ? shapeOfStandard(schema, keys)
      : shapeOfStored(schema as StoredShape));
  shapes.set(schema, known.set(id, shape));
  return shape;
}
