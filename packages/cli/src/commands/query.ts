import {
  TreeLoader,
  XPathError,
  XmlDocument,
  select,
  toXmlExcerpt,
  type XPathItem,
} from "@holdall/loader-tree";
import { XPath, type XPathNode } from "@holdall/xpath";
import { describeFailure } from "../failure.js";
import { findNames, withLocation, type LocationOptions } from "../location.js";
import { formatJson, print, printContent, printable } from "../output.js";
import { ProgressBar } from "../progress-bar.js";
import { toLoaderOptions, type XmlFlags } from "../xml-options.js";

interface QueryOptions extends LocationOptions, XmlFlags {
  namespace?: Record<string, string>;
  variable?: Record<string, string>;
  xpath?: "1.0" | "3.1";
  json?: boolean;
}

/** A file that cannot be queried is reported, and the others still are. */
export function query(
  location: string,
  glob: string,
  xpath: string,
  options: QueryOptions,
): Promise<void> {
  return withLocation(location, options, async (manager) => {
    manager.addResourceLoader(new TreeLoader(toLoaderOptions(options)));
    const names = await findNames(manager, glob);
    const results: { name: string; value: string | number | boolean }[] = [];
    let compiled: XPath | undefined;
    const bar = new ProgressBar();

    for (const [index, name] of names.entries()) {
      try {
        const document = await manager.getResource(name, XmlDocument);
        const { namespace: namespaces, variable: variables } = options;
        const items =
          options.xpath === "1.0"
            ? [(compiled ??= new XPath(xpath, { namespaces })).evaluate(document, variables)].flat()
            : select(document, xpath, { namespaces, variables });
        const values = items.map(plainValue);
        const prefix = names.length > 1 ? `${printable(name)}: ` : "";
        if (options.json) {
          for (const value of values) results.push({ name, value });
        } else if (values.length > 0) {
          bar.clear();
          await printContent(values.map((value) => `${prefix}${value}\n`).join(""));
        }
      } catch (error) {
        bar.clear();
        const isQueryFault = error instanceof XPathError;
        process.stderr.write(
          describeFailure(
            isQueryFault ? new Error(`${JSON.stringify(name)}: ${error.message}`) : error,
          ),
        );
        const isSyntaxError =
          isQueryFault && (error.code === "XPST0003" || error.position !== undefined);
        process.exitCode = isSyntaxError ? 2 : 1;
        if (isSyntaxError) return;
      }
      bar.update({ done: index + 1, total: names.length, name });
    }
    bar.clear();
    if (options.json) await print(formatJson(results));
  });
}

function plainValue(item: XPathItem | XPathNode): string | number | boolean {
  if (typeof item === "number" && !Number.isFinite(item)) return String(item);
  if (typeof item !== "object") return item;
  if (item instanceof Date) return item.toISOString();
  if (item.kind === "namespace") return item.uri;
  if (item.kind === "attribute") return item.value;
  if (item.kind === "text" || item.kind === "cdata") return item.text;
  return toXmlExcerpt(item);
}
