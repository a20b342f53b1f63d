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
import { looksLikeXml, type FileKind } from "./file-kinds.js";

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
  /** How many files were taken for documents. */
  documents = 0;
  /** How many might have been XML by their names, and were not. */
  unparsed = 0;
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

  async inspect(name: string, byName: FileKind): Promise<Fault[]> {
    try {
      const kind = byName === "possibleXml" ? await this.#kindByContent(name) : byName;
      if (kind === "document") this.documents++;
      const loader =
        kind === "document" ? this.#forDocuments : kind === "schema" && this.#forSchemas;
      if (loader) await this.manager.getResource(name, loader.type);
      else await this.manager.withResource(name, (resource) => this.#stream(resource, kind));
      return [];
    } catch (error) {
      return toFaults(name, error as ResourceError);
    }
  }

  async #kindByContent(name: string): Promise<FileKind> {
    if (await looksLikeXml(this.manager, name)) return "document";
    this.unparsed++;
    return "other";
  }

  async #stream(resource: Resource, kind: FileKind): Promise<void> {
    if (kind === "json") parseJson(await resource.text({ encoding: this.options.encoding }));
    else if (kind !== "other") await streamXml(resource, {}, this.options);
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
