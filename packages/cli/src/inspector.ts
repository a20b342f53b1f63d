import { ResourceError, resourceType, type Resource, type ResourceManager } from "@holdall/core";
import { parseJson } from "@holdall/core/internal/text";
import {
  XmlLoader,
  readXml,
  streamXml,
  type XmlError,
  type XmlLoaderOptions,
  type XmlReadOptions,
  type XmlValidator,
} from "@holdall/xml";
import { XmlValidationError, validateWithDoctype, type XmlSchema } from "@holdall/xml-validate";
import { findInCauses, withFlags } from "./failure.js";
import { XML_NAME } from "./xml-options.js";

/** Schemas lie among the documents that they describe, but are not such documents. */
const SCHEMA_NAME = /\.(?:xsd|rng)$/i;

export interface Fault {
  readonly name: string;
  readonly line: number;
  readonly column: number;
  readonly cause: string;
}

type Options = Omit<XmlLoaderOptions<void>, "type">;

/** Reads a document, and builds nothing. */
class ReadingLoader extends XmlLoader<void> {
  constructor(options: Options) {
    super(resourceType("Checked"), { ...options, extensions: [] });
  }

  protected override build(bytes: Uint8Array, options: XmlReadOptions): void {
    readXml(bytes, {}, options);
  }
}

/** Finds the faults of one file after another. */
export class Inspector {
  readonly #forDocuments: ReadingLoader | undefined;
  readonly #forSchemas: ReadingLoader | undefined;

  constructor(
    private readonly manager: ResourceManager,
    private readonly options: Options,
    schema: XmlSchema | undefined,
    againstDoctype: boolean,
  ) {
    // Without other files or a validator, a document of any size is streamed.
    const create = (validate: XmlValidator | undefined): ReadingLoader | undefined => {
      if (!validate && !options.external && !options.xinclude) return undefined;
      const loader = new ReadingLoader({ ...options, validate });
      manager.addResourceLoader(loader);
      return loader;
    };
    this.#forSchemas = create(undefined);
    this.#forDocuments = create(
      schema ? againstSchema(schema) : againstDoctype ? validateWithDoctype() : undefined,
    );
  }

  async inspect(name: string): Promise<Fault[]> {
    // macOS adds a binary "._name" beside each file that it archives.
    const kind = /(?:^|\/)\._[^/]*$/.test(name) ? "" : name;
    const loader = SCHEMA_NAME.test(kind) ? this.#forSchemas : this.#forDocuments;
    try {
      if (loader && XML_NAME.test(kind)) await this.manager.getResource(name, loader.type);
      else await this.manager.withResource(name, (resource) => this.#stream(resource, kind));
      return [];
    } catch (error) {
      return toFaults(name, error as ResourceError);
    }
  }

  async #stream(resource: Resource, kind: string): Promise<void> {
    if (/\.json$/i.test(kind)) parseJson(await resource.text({ encoding: this.options.encoding }));
    else if (XML_NAME.test(kind)) await streamXml(resource, {}, this.options);
    // Reading to the end is what verifies an entry's checksum.
    else for await (const chunk of resource.chunks()) void chunk;
  }
}

function againstSchema(schema: XmlSchema): XmlValidator {
  return {
    async validate(resource, options) {
      const problems = schema.findProblems(await resource.bytes(), options);
      if (problems.length > 0) throw new XmlValidationError("the schema", problems);
    },
  };
}

/** A fault that has no place in the text, such as a bad checksum, is put at its start. */
function toFaults(name: string, error: ResourceError): Fault[] {
  const fault = (file: string | undefined, line: number, column: number, cause: string): Fault =>
    file === undefined
      ? { name, line, column, cause }
      : { name: file, line, column, cause: `${cause} (read for ${name})` };
  if (error.cause instanceof XmlValidationError)
    return error.cause.problems.map(({ resourceName, line, message }) =>
      fault(resourceName, line, 1, message),
    );
  const located = (findInCauses(error, "column") ?? {}) as Partial<XmlError>;
  const { resourceName, line = 1, column = 1, reason = error.reason, isRecoverable } = located;
  return [
    fault(
      resourceName,
      line,
      column,
      withFlags(reason) + (isRecoverable ? "; --recover reads it anyway" : ""),
    ),
  ];
}
