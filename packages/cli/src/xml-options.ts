import type { XmlLoaderOptions, XmlWarning } from "@holdall/xml";
import { withFlags } from "./failure.js";
import { printable } from "./output.js";

export const XML_NAME =
  /\.(?:xml|xhtml|svg|rels|opf|ncx|xsd|xslt?|rng|rdf|rss|atom|kml|gpx|pom|wsdl|xliff|xlf|resx|xaml|tmx|vml|smil|nuspec|csproj|svgz)(?:\.gz)?$/i;

/** The flags of every command that parses XML. */
export interface XmlFlags {
  encoding?: string;
  external?: boolean;
  xinclude?: boolean;
  catalog?: Record<string, string>;
  recover?: boolean;
}

export function toLoaderOptions({
  encoding,
  external,
  xinclude,
  catalog,
  recover,
}: XmlFlags): Omit<XmlLoaderOptions<never>, "type"> {
  return { encoding, external, xinclude, catalog, recover, onWarning };
}

export function formatWarning({ resourceName, line, column, message }: XmlWarning): string {
  return `${resourceName}:${line}:${column}: warning: ${withFlags(message)}`;
}

function onWarning(warning: XmlWarning): void {
  process.stderr.write(`${printable(formatWarning(warning))}\n`);
}
