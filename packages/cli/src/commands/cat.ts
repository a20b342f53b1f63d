import type { ResourceManager } from "@holdall/core";
import { parseJson } from "@holdall/core/internal/text";
import { withLocation, type LocationOptions } from "../location.js";
import { print, printContent } from "../output.js";
import { XML_NAME, toLoaderOptions, type XmlFlags } from "../xml-options.js";

interface CatOptions extends LocationOptions, XmlFlags {
  pretty?: boolean;
}

export function cat(location: string, name: string, options: CatOptions): Promise<void> {
  const { pretty, encoding, external, xinclude, recover } = options;
  return withLocation(location, options, async (manager) => {
    const isJson = /\.json$/i.test(name);
    // `--recover` may be meant for the archive alone.
    const needsRepair = recover && XML_NAME.test(name);
    if (!isJson && (pretty || external || xinclude || needsRepair))
      return printContent(await readAsXml(manager, name, options));
    await manager.withResource(name, async (resource) => {
      if (pretty) return printContent(indentJson(await resource.text({ encoding })));
      if (encoding) return printContent(await resource.text({ encoding }));
      for await (const chunk of resource.chunks()) await print(chunk);
    });
  });
}

async function readAsXml(
  manager: ResourceManager,
  name: string,
  options: CatOptions,
): Promise<string> {
  const { TreeLoader, XmlDocument, toXml } = await import("@holdall/loader-tree");
  manager.addResourceLoader(new TreeLoader(toLoaderOptions(options)));
  const document = await manager.getResource(name, XmlDocument);
  return options.pretty ? toXml(document, { indent: "  " }) : `${toXml(document)}\n`;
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
