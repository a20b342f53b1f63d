import { withLocation, type LocationOptions } from "../location.js";
import { formatJson, print, printLines } from "../output.js";

export function ls(
  location: string,
  glob: string | undefined,
  options: LocationOptions & { json?: boolean; long?: boolean },
): Promise<void> {
  return withLocation(location, options, async (manager) => {
    const names = await manager.listResources(glob);
    if (options.long) await (await import("./ls-long.js")).printDetails(manager, names, options);
    else await (options.json ? print(formatJson(names)) : printLines(names));
  });
}
