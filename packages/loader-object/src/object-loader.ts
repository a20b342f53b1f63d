import { resourceType, type ResourceToken } from "@holdall/core";
import { weighData, weighText, type DataCosts } from "@holdall/core/internal/cache";
import { XmlLoader, type XmlLoaderOptions, type XmlReadOptions } from "@holdall/xml";
import { prepare } from "@holdall/xml/internal";
import { ObjectReader } from "./object-reader.js";
import { checkOptions, type ObjectOptions, type ObjectSchema } from "./object-schema.js";
import { saveObject } from "./saving/save-object.js";
import type { ObjectShapeOptions } from "./shape-options.js";

/** Objects and arrays grow piece by piece, which leaves room to spare in them. */
const COSTS: DataCosts = {
  object: (properties) => 80 + 40 * properties,
  array: (length) => 48 + 8 * (length > 2 ? Math.max(17, 1.25 * length) : 2 * length),
  text: (text) => 40 + weighText(text),
};

/** A document in fast-xml-parser's shapes. For a shape of your own, give the loader a `type`. */
export type XmlObject = { [name: string]: unknown };
export const XmlObject: ResourceToken<XmlObject> = resourceType("XmlObject");

/** Without a `schema`, `T` is the caller's word for the shape, and is not checked. */
export function parseXmlObject<T = XmlObject>(
  source: Uint8Array | string,
  options: XmlReadOptions & ObjectShapeOptions & { schema?: ObjectSchema<T> | undefined } = {},
): T {
  checkOptions(options);
  const reader = new ObjectReader(options);
  const reading = prepare(options);
  const value = reader.check(reader.build(source, reading), source, reading);
  if (!(value instanceof Promise)) return value as T;
  value.catch(() => {});
  throw new TypeError("this `schema` is asynchronous, so it needs an ObjectLoader");
}

export class ObjectLoader<T = XmlObject> extends XmlLoader<T> {
  readonly #options: ObjectOptions & XmlReadOptions;
  #madeReader: ObjectReader | undefined;

  constructor(
    options: XmlLoaderOptions<T> &
      ObjectShapeOptions & { type?: undefined; schema: ObjectSchema<T> },
  );
  constructor(
    options?: XmlLoaderOptions<T> &
      ObjectShapeOptions & { schema?: ObjectSchema<NoInfer<T>> | undefined },
  );
  constructor(options: XmlLoaderOptions<T> & ObjectOptions = {}) {
    super(XmlObject as ResourceToken<T>, options);
    checkOptions(options);
    this.#options = { ...options };
  }

  sizeOf(value: T): number {
    return weighData(value, COSTS);
  }

  /** Rejects with a `ShapeError` unless this loader would load the same value again. */
  save(value: T): Promise<Uint8Array> {
    const { encoding, limits } = this.#options;
    return saveObject(value, this.#reader, { encoding, limits });
  }

  protected override build(bytes: Uint8Array, options: XmlReadOptions): T {
    return this.#reader.build(bytes, options) as T;
  }

  /** @internal */
  protected override complete(
    built: T,
    bytes: Uint8Array,
    options: XmlReadOptions,
  ): T | Promise<T> {
    return this.#reader.check(built, bytes, options) as T | Promise<T>;
  }

  get #reader(): ObjectReader {
    return (this.#madeReader ??= new ObjectReader(this.#options));
  }
}
