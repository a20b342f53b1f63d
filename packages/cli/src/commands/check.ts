import { DirectoryContainer } from "@holdall/container-directory";
import { ResourceError, ResourceManager, type Resource } from "@holdall/core";
import { parseJson } from "@holdall/core/internal/text";
import { streamXml } from "@holdall/xml";
import { SchemaLoader, XmlSchema, type XmlProblem } from "@holdall/xml-validate";
import { parse, relative, resolve } from "node:path";
import { findInCauses, withFlags } from "../failure.js";
import { findNames, withLocation, type LocationOptions } from "../location.js";
import { formatJson, print, printLines } from "../output.js";
import { ProgressBar } from "../progress-bar.js";

const XML_NAME =
  /\.(?:xml|xhtml|svg|rels|opf|ncx|xsd|xslt?|rng|rdf|rss|atom|kml|gpx|pom|wsdl|xliff|xlf|resx|xaml|tmx|vml|smil|nuspec|csproj)$/i;
/** Schemas lie among the documents that they describe, but are not such documents. */
const SCHEMA_NAME = /\.(?:xsd|rng)$/i;

interface CheckOptions extends LocationOptions {
  encoding?: string;
  schema?: string;
  strict?: boolean;
  json?: boolean;
}

interface Fault {
  readonly name: string;
  readonly line: number;
  readonly column: number;
  readonly cause: string;
}

export function check(
  location: string,
  glob: string | undefined,
  options: CheckOptions,
): Promise<void> {
  return withLocation(location, options, async (manager, container) => {
    const schema = options.schema === undefined ? undefined : await loadSchema(options.schema);
    const sorted = await findNames(manager, glob);
    const names = (await container.orderForReading?.(sorted)) ?? sorted;
    const faults: Fault[] = [];
    const bar = new ProgressBar();

    for (const [index, name] of names.entries()) {
      const found = await manager
        .withResource(name, (resource) => inspect(resource, schema, options))
        .then(
          (problems) =>
            problems.map(({ line, message }) => ({ name, line, column: 1, cause: message })),
          (error: ResourceError) => [toFault(name, error)],
        );
      for (const fault of found) faults.push(fault);
      if (found.length > 0 && !options.json) {
        bar.clear();
        // Set now, since a closed pipe ends the process early.
        process.exitCode = 1;
        await printLines(
          found.map(({ line, column, cause }) => `${name}:${line}:${column}: ${cause}`),
        );
      }
      bar.update({ done: index + 1, total: names.length, name });
    }
    bar.clear();
    if (faults.length > 0) process.exitCode = 1;
    if (options.json) await print(formatJson(faults));
    else
      process.stderr.write(
        `${count(names.length, "file")} checked, ${count(faults.length, "fault")}\n`,
      );
  });
}

async function inspect(
  resource: Resource,
  schema: XmlSchema | undefined,
  { encoding, strict }: CheckOptions,
): Promise<XmlProblem[]> {
  // macOS adds a binary "._name" beside each file that it archives.
  const name = /(?:^|\/)\._[^/]*$/.test(resource.name) ? "" : resource.name;
  const { mediaType } = resource;
  if (/\.json$/i.test(name)) {
    parseJson(await resource.text({ encoding }));
  } else if (!XML_NAME.test(name)) {
    // Reading to the end is what verifies an entry's checksum.
    for await (const chunk of resource.chunks()) void chunk;
  } else if (schema && !SCHEMA_NAME.test(name)) {
    return schema.findProblems(await resource.bytes(), { encoding, strict, mediaType });
  } else {
    await streamXml(resource, {}, { encoding, strict });
  }
  return [];
}

/** A fault that has no place in the text, such as a bad checksum, is put at its start. */
function toFault(name: string, error: ResourceError): Fault {
  const located = findInCauses(error, "column") as
    (Pick<Fault, "line" | "column"> & { reason: string }) | undefined;
  const { line = 1, column = 1, reason = error.reason } = located ?? {};
  return { name, line, column, cause: withFlags(reason) };
}

/** The user has named this file, so its includes may lie anywhere on its disk. */
async function loadSchema(file: string): Promise<XmlSchema> {
  const { root } = parse(resolve(file));
  const manager = new ResourceManager(new DirectoryContainer(root), {
    loaders: [new SchemaLoader()],
  });
  try {
    return await manager.loadResource(relative(root, resolve(file)), XmlSchema);
  } catch (error) {
    throw error instanceof ResourceError
      ? new ResourceError(error.code, error.reason, { container: file })
      : error;
  } finally {
    await manager.close();
  }
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
