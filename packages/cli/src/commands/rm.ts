import { withLocation, type LocationOptions } from "../location.js";
import { runLongWork } from "../long-work.js";

export function rm(location: string, name: string, options: LocationOptions): Promise<void> {
  return withLocation(location, { ...options, writable: true }, (manager) =>
    runLongWork(({ signal }) => manager.removeResource(name, { signal })),
  );
}
