import { encodeUtf8, isBytes } from "../containers/bytes.js";
import {
  CHECK_SAVED,
  GZIP_IF_DUE,
  type ChecksSaved,
  type ReadsGzip,
  type ResourceLoader,
} from "./loader.js";
import { ResourceError } from "../errors/resource-error.js";

/** The bytes to store. They are a copy, since the write may wait behind others. */
export async function serialize(
  loader: ResourceLoader<unknown>,
  value: unknown,
  name: string,
): Promise<Uint8Array> {
  if (!loader.save)
    throw new ResourceError("UNSUPPORTED", `the loader for ${loader.type.name} cannot save`);
  const saved = loader.save(value);
  const content = isBytes(saved) ? saved : await saved;
  if (typeof content !== "string" && !isBytes(content))
    throw new TypeError(`the loader for ${loader.type.name} saved neither bytes nor a string`);
  const bytes = typeof content === "string" ? encodeUtf8(content) : new Uint8Array(content);
  await (loader as Partial<ChecksSaved>)[CHECK_SAVED]?.(content);
  return (loader as Partial<ReadsGzip>)[GZIP_IF_DUE]?.(bytes, name, value) ?? bytes;
}
