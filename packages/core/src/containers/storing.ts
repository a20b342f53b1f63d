import { throwIfAborted } from "../async/abort.js";
import { ResourceError } from "../errors/resource-error.js";
import { chunksOf, collectBytes, isBytes } from "./bytes.js";
import type { Container, ResourceStream } from "./container.js";
import { readOnly } from "./read-only.js";
import { traitsOf, type ChangeOptions, type FileToStore } from "./traits.js";

/** Streams the files where the container can, and otherwise writes each from memory. */
export async function storeFiles(
  container: Container,
  files: readonly FileToStore[],
  options: ChangeOptions,
): Promise<void> {
  const { store } = traitsOf(container);
  if (!container.write) throw readOnly();
  if (store) return store(files, options);
  for (const file of files) {
    throwIfAborted(options.signal, { resourceName: file.name, container: container.label });
    await container.write(file.name, await bytesOf(file), options);
  }
}

/** The size is taken now, so that a buffer which is transferred later does not pass for an empty file. */
export function fileOfBytes(name: string, bytes: Uint8Array): FileToStore {
  if (!isBytes(bytes)) throw new TypeError("the content of a file must be a Uint8Array");
  const size = bytes.length;
  // One that has been transferred already looks empty, but throws when it is copied.
  if (size === 0) new Uint8Array(bytes);
  return { name, open: async () => ({ body: bytes, size }) };
}

/** Opens the file, checks that all of it comes, and closes it. */
export async function* contentOf(
  file: FileToStore,
  onOpen?: (stream: ResourceStream) => void,
): AsyncGenerator<Uint8Array> {
  const stream = await file.open();
  try {
    onOpen?.(stream);
    let length = 0;
    for await (const chunk of chunksOf(stream.body)) {
      length += chunk.length;
      yield chunk;
    }
    if (length < (stream.size ?? 0)) {
      const reason = `it ends after ${length} of ${stream.size} bytes`;
      throw new ResourceError("CORRUPT", reason, { resourceName: file.name });
    }
  } finally {
    await stream.close?.();
  }
}

export function bytesOf(file: FileToStore): Promise<Uint8Array> {
  return collectBytes({ body: contentOf(file) }, Infinity, "");
}

export function overtaken(): ResourceError {
  const reason = "somebody else changed it meanwhile, so nothing was written; try again";
  return new ResourceError("CHANGED", reason);
}
