// Loads late, with the first save.
import { ResourceError, ShapeError, type ShapeProblem } from "@holdall/core";
import { applySchema } from "@holdall/core/internal/schemas";
import { resolveEncoding } from "@holdall/core/internal/text";
import { XmlError, type XmlOutputEncoding, type XmlReadOptions } from "@holdall/xml";
import { createEncoder, writableAs } from "@holdall/xml/internal";
import type { Holder } from "../building/frame.js";
import type { ObjectReader } from "../object-reader.js";
import { OPEN } from "../shape/shape.js";
import type { StoredShape } from "../shape/stored-shape.js";
import { findDifference } from "./differences.js";
import { Markup, type Attribute } from "./markup.js";
import { Prefixes } from "./prefixes.js";
import { ValueWriter } from "./value-writer.js";

const CANNOT_SAVE = "it cannot be saved as XML";

/**
 * Writes a value and reads it back. That one check holds for every option and schema, even for one
 * whose output is not valid as its input. The writing is done before this first waits.
 */
export async function saveObject(
  value: unknown,
  reader: ObjectReader,
  reading: XmlReadOptions,
): Promise<Uint8Array> {
  refuseAmbiguousKeys(reader);
  try {
    const bytes = write(value, reader, reading.encoding);
    const checked = reader.check(reader.build(bytes, reading), bytes, reading);
    const difference = findDifference(value, checked instanceof Promise ? await checked : checked);
    if (difference) throw refusal(difference);
    return bytes;
  } catch (error) {
    if (error instanceof RangeError && /call stack/.test(error.message))
      throw new ResourceError("LIMIT_EXCEEDED", "the value is nested too deeply to be saved");
    // All else that is written is checked as it is.
    if (error instanceof XmlError) throw refusal({ message: error.reason, path: ["?xml"] });
    if (!(error instanceof ShapeError)) throw error;
    // The schema's own words for a wrong value are the clearest.
    if (reader.standardSchema) await applySchema(reader.standardSchema, value);
    throw refusal(...error.problems.map(({ message, path }) => ({ message, path })));
  }
}

function refusal(...problems: ShapeProblem[]): ShapeError {
  return new ShapeError(CANNOT_SAVE, problems);
}

function refuseAmbiguousKeys({ options }: ObjectReader): void {
  const { attributeNamePrefix, attributesGroupName, preserveOrder, ignoreAttributes } = options;
  if (attributeNamePrefix !== "" || attributesGroupName || preserveOrder) return;
  if (ignoreAttributes === true) return;
  const reason = "with an empty `attributeNamePrefix`, saving cannot tell attributes from elements";
  throw new ResourceError("UNSUPPORTED", reason);
}

function write(value: unknown, reader: ObjectReader, forced: string | undefined): Uint8Array {
  const { options, shape } = reader;
  const prefixes = shape.grammar && new Prefixes((options.schema as StoredShape).namespaces);
  const pass = <T>(markup: Markup, run: (writer: ValueWriter) => T): T => {
    const writer = new ValueWriter(markup, options, prefixes);
    try {
      return run(writer);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      throw refusal({ message: error.message, path: writer.path });
    }
  };

  if (prefixes) pass(new Markup(), (writer) => writer.document(value, shape));
  prefixes?.settle();
  const declaration = pass(new Markup(), (writer) => declarationOf(value, reader, writer));
  const encoding = chooseEncoding(declaration, forced);
  const markup = new Markup(encoding);
  if (declaration) markup.declaration(declaration);
  const text = pass(markup, (writer) => {
    writer.document(value, shape);
    return markup.end();
  });
  return createEncoder(encoding)(text);
}

/** The value's own declaration, or an empty one where reading leaves it out. None where it would be an addition. */
function declarationOf(
  value: unknown,
  { options, shape }: ObjectReader,
  writer: ValueWriter,
): Attribute[] | undefined {
  const holder = (
    options.preserveOrder && Array.isArray(value) ? value[0] : value
  ) as Holder | null;
  const own = holder?.["?xml"];
  if (own !== undefined) return writer.attributesOf(options.preserveOrder ? holder : own);
  const isRead = shape === OPEN || shape.fields.has("?xml");
  return isRead && !options.ignoreDeclaration && !options.ignorePiTags ? undefined : [];
}

/** One that reads rightly both by the declaration and by the loader's `encoding`. */
function chooseEncoding(declaration: Attribute[] | undefined, forced?: string): XmlOutputEncoding {
  if (declaration?.length === 0) return writableAs(forced);
  const declared = new Map(declaration).get("encoding") ?? "utf-8";
  const encoding = writableAs(forced ?? declared);
  const agree = resolveEncoding(forced ?? declared) === resolveEncoding(declared);
  const isAscii = /ascii/i.test(declared);
  return encoding === "utf-16" || (agree && !isAscii) ? encoding : "us-ascii";
}
