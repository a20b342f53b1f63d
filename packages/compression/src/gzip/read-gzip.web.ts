import type { Bounds } from "../bounds.js";
import type { Chunks } from "../chunks.js";
import { inflateFrom } from "../deflate/inflate-stream.js";
import { Inflater } from "../deflate/inflater.js";
import { readMembers } from "../members.js";
import { readMember } from "./member.js";

export function readGzip(chunks: Chunks, bounds: Bounds): AsyncIterable<Uint8Array> {
  const inflater = new Inflater(false);
  return readMembers("gzip", chunks, bounds, (input) =>
    readMember(input, () => inflateFrom(input, inflater)),
  );
}
