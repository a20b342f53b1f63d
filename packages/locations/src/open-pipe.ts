import { ResourceError, type Container } from "@holdall/core";
import { createReadStream } from "node:fs";
import type { OpenContainerOptions } from "./open-options.js";
import { receiveArchive } from "./open-stream.js";

/** `stream` stands in for a pipe that has no path. */
export function openPipe(
  label: string,
  options: OpenContainerOptions,
  stream?: AsyncIterable<Uint8Array>,
): Promise<Container> {
  if (options.writable)
    throw new ResourceError("UNSUPPORTED", "it is a pipe, so a change could not be stored", {
      container: label,
    });
  return receiveArchive(stream ?? createReadStream(label), { label, name: label }, options);
}
