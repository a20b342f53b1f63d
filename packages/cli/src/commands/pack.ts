import { packZip } from "@holdall/container-zip";
import { listNames, warn, withLocation, type LocationOptions } from "../location.js";
import { runLongWork } from "../long-work.js";

export function pack(
  folder: string,
  destination: string,
  options: LocationOptions & { include?: string[]; keepMetadata?: boolean },
): Promise<void> {
  return withLocation(folder, options, async (manager, container) => {
    const matches = await Promise.all(
      (options.include ?? [undefined]).map((glob) => listNames(manager, glob)),
    );
    const included = new Set(matches.flat());
    await runLongWork((controls) =>
      packZip(container, destination, {
        ...controls,
        include: (name) => included.has(name),
        keepMetadata: options.keepMetadata,
        onWarning: warn,
      }),
    );
  });
}
