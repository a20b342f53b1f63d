import type { ResourceStream } from "@holdall/core";
import { collectBytes, storeFiles } from "@holdall/core/internal/containers";
import { createReadStream, statSync } from "node:fs";
import { withLocation, type LocationOptions } from "../location.js";
import { runLongWork } from "../long-work.js";

export async function put(
  location: string,
  name: string,
  file: string | undefined,
  options: LocationOptions,
): Promise<void> {
  const open = await findContent(file);
  await withLocation(location, { ...options, writable: true }, (_, container) =>
    runLongWork(({ signal }) => storeFiles(container, [{ name, open }], { signal })),
  );
}

/** An archive may read the content twice, so what comes from a pipe is kept in memory. */
async function findContent(file = "-"): Promise<() => Promise<ResourceStream>> {
  if (file !== "-" && statSync(file).isFile())
    return async () => ({ body: createReadStream(file) });
  const source = file === "-" ? process.stdin : createReadStream(file);
  const body = await collectBytes({ body: source }, Infinity, "");
  return async () => ({ body });
}
