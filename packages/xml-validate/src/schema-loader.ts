import type { CachePolicy, Resource, ResourceLoader, ResourceType } from "@holdall/core";
import type { XmlCatalog } from "@holdall/xml";
import { copyCatalog } from "@holdall/xml/internal";
import { loadEngine, parseDocument, withSupplier, type Engine } from "./engine.js";
import { SchemaFiles, urlOf } from "./schema-files.js";
import { XmlSchema, type CompiledSchema } from "./xml-schema.js";

/** Compiles a schema, with its includes and imports as dependencies from the same container. */
export class SchemaLoader implements ResourceLoader<XmlSchema> {
  readonly type: ResourceType<XmlSchema>;
  readonly cache: CachePolicy;
  readonly extensions: readonly string[];
  readonly #catalog: XmlCatalog;

  /** Schemas are cached by default. With `type`, the loader is registered under that token, and claims no extension. */
  constructor(
    options: {
      cache?: Exclude<CachePolicy, false>;
      catalog?: XmlCatalog | undefined;
      type?: ResourceType<XmlSchema>;
    } = {},
  ) {
    this.type = options.type ?? XmlSchema;
    this.cache = options.cache ?? true;
    this.extensions = options.type ? [] : [".xsd", ".rng", ".dtd"];
    this.#catalog = copyCatalog(options.catalog);
  }

  load(resource: Resource): Promise<XmlSchema> {
    return loadSchema(resource, new SchemaFiles(resource, this.#catalog));
  }

  dispose(schema: XmlSchema): void {
    schema.dispose();
  }
}

export async function loadSchema(resource: Resource, files: SchemaFiles): Promise<XmlSchema> {
  await files.loadMain();
  const engine = await loadEngine();
  // libxml2 cannot wait for a file, so it is run again until it has had all that it asks for.
  for (;;) {
    const missing: string[] = [];
    const supply = (url: string): Uint8Array =>
      files.get(url) ?? (missing.push(url), new Uint8Array(0));
    try {
      const schema = new XmlSchema(
        engine,
        withSupplier(supply, () => compile(engine, files, urlOf(resource.name))),
      );
      if (missing.length === 0) return schema;
      schema.dispose();
    } catch (error) {
      if (missing.length === 0) throw explain(engine, error);
    }
    for (const url of missing) await files.load(url);
  }
}

function compile(engine: Engine, files: SchemaFiles, url: string): CompiledSchema {
  if (files.language === "dtd") {
    // libxml2 follows a DTD's references to other files only when it is part of a document.
    const holder = `<!DOCTYPE holder [<!ENTITY % holdall-main SYSTEM "${url}">%holdall-main;]><holder/>`;
    const source = engine.XmlDocument.fromString(holder, {
      option:
        engine.ParseOption.XML_PARSE_DTDLOAD |
        engine.ParseOption.XML_PARSE_NOENT |
        engine.ParseOption.XML_PARSE_NO_SYS_CATALOG,
    });
    // It only warns of an entity whose file it leaves out, and would then validate by half a DTD.
    const unread = source.warnings.filter(({ message }) => message.startsWith("Can't resolve URI"));
    if (unread.length > 0) {
      source.dispose();
      throw new engine.XmlParseError("a file is not named by a URI", unread);
    }
    return { source, validator: new engine.DtdValidator(source.dtd!) };
  }
  const source = parseDocument(engine, files.get(url)!, url);
  try {
    return {
      source,
      validator: (files.language === "xsd" ? engine.XsdValidator : engine.RelaxNGValidator).fromDoc(
        source,
      ),
    };
  } catch (error) {
    source.dispose();
    throw error;
  }
}

function explain(engine: Engine, cause: unknown): unknown {
  if (!(cause instanceof engine.XmlLibError)) return cause;
  const problems = cause.details.map(
    ({ file = "", line, message }) => `\n  ${file}:${line}: ${message.trim()}`,
  );
  return new Error(`the schema does not compile:${problems.join("").replaceAll(urlOf(""), "")}`, {
    cause,
  });
}
