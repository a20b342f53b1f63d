import { weighJson } from "../cache/weights.js";
import { isStandardSchema, type StandardSchema } from "../schemas/standard-schema.js";
import { checkReadsBack, type DecodingLoaderOptions } from "./built-in-loaders.js";
import { CHECK_SAVED, type CachePolicy, type Resource, type ResourceLoader } from "./loader.js";
import { resourceType, type ResourceToken, type ResourceType } from "./resource-type.js";

export const JsonResource: ResourceToken<unknown> = resourceType("JsonResource");

export interface JsonLoaderOptions<T> extends DecodingLoaderOptions<T> {
  /** Checks what is loaded and what a manager saves. The value is the schema's output. */
  schema?: StandardSchema<NoInfer<T>> | undefined;
  /** Reads comments and trailing commas. Saving keeps neither. */
  allowComments?: boolean | undefined;
}

/** Every manager starts with one. Without a `schema`, `T` is taken on trust. */
export class JsonLoader<T = unknown> implements ResourceLoader<T> {
  readonly type: ResourceType<T>;
  readonly cache: CachePolicy;
  readonly extensions: readonly string[];
  readonly #options: JsonLoaderOptions<T>;

  constructor(options: JsonLoaderOptions<T> = {}) {
    if (options.schema !== undefined && !isStandardSchema(options.schema))
      throw new TypeError("`schema` must be a Standard Schema");
    this.type = options.type ?? (JsonResource as ResourceToken<T>);
    this.cache = options.cache ?? false;
    this.extensions = options.extensions ?? (options.type ? [] : [".json"]);
    this.#options = { ...options };
  }

  async load(resource: Resource): Promise<T> {
    const { encoding, allowComments } = this.#options;
    const text = await resource.text({ encoding });
    const value = allowComments
      ? (await import("../text/parse-commented-json.js")).parseCommentedJson(text)
      : await parsePlainJson(text);
    return this.#check(value);
  }

  sizeOf(value: T): number {
    return weighJson(value);
  }

  save(value: T): string {
    const json = JSON.stringify(value, null, 2) as string | undefined;
    if (json === undefined) throw new TypeError(`JSON cannot hold a value of type ${typeof value}`);
    return checkReadsBack(`${json}\n`, this.#options.encoding);
  }

  /** @internal The schema judges what would be loaded, since JSON changes dates, NaN and more. */
  async [CHECK_SAVED](json: string): Promise<void> {
    const { schema } = this.#options;
    if (schema) await (await import("../schemas/saved-json.js")).checkSavedJson(schema, json);
  }

  async #check(value: unknown): Promise<T> {
    const { schema } = this.#options;
    return schema
      ? (await import("../schemas/verdict.js")).applySchema(schema, value)
      : (value as T);
  }
}

/** The code that finds and names a fault is loaded only for a file that has one. */
async function parsePlainJson(text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    return (await import("../text/parse-json.js")).parseJson(text, false);
  }
}
