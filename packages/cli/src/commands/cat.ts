import type { Resource } from "@holdall/core";
import { parseJson } from "@holdall/core/internal/text";
import { withLocation, type LocationOptions } from "../location.js";
import { print, printContent } from "../output.js";

interface CatOptions extends LocationOptions {
  pretty?: boolean;
  encoding?: string;
}

export function cat(location: string, name: string, options: CatOptions): Promise<void> {
  const { pretty, encoding } = options;
  return withLocation(location, options, (manager) =>
    manager.withResource(name, async (resource) => {
      if (pretty) return printContent(await prettify(resource, encoding));
      if (encoding) return printContent(await resource.text({ encoding }));
      for await (const chunk of resource.chunks()) await print(chunk);
    }),
  );
}

async function prettify(resource: Resource, encoding: string | undefined): Promise<string> {
  if (/\.json$/i.test(resource.name)) return indentJson(await resource.text({ encoding }));
  const { parseXml, toXml } = await import("@holdall/loader-tree");
  return toXml(parseXml(await resource.bytes(), { encoding, mediaType: resource.mediaType }), {
    indent: "  ",
  });
}

/** Moves only white space: parsing and printing would round long numbers and reorder keys. */
function indentJson(text: string): string {
  parseJson(text);
  let depth = 0;
  const newLine = (): string => `\n${"  ".repeat(depth)}`;
  const indented = text.replace(
    /"[^"\\]*(?:\\.[^"\\]*)*"|\[\s*\]|\{\s*\}|[{}[\],:]|\s+/g,
    (token) => {
      if (token === "{" || token === "[") return token + (depth++, newLine());
      if (token === "}" || token === "]") return (depth--, newLine()) + token;
      if (token === ",") return token + newLine();
      if (token === ":") return ": ";
      return token.startsWith('"') ? token : token.replace(/\s+/, "");
    },
  );
  return `${indented}\n`;
}
