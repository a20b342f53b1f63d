import { TextResource, normalizeName } from "@holdall/core";
import { withLocation, type LocationOptions } from "../location.js";
import { formatJson, print } from "../output.js";

export function writeIndex(
  folder: string,
  options: LocationOptions & { name: string; json?: boolean },
): Promise<void> {
  return withLocation(folder, options, async (manager) => {
    const indexName = normalizeName(options.name);
    const files = (await manager.listResources()).filter((name) => name !== indexName);
    const index = formatJson({ version: 1, files });
    if (options.json) return print(index);
    await manager.saveResource(indexName, TextResource, index);
    process.stderr.write(`listed ${files.length} in ${formatJson(indexName)}`);
  });
}
