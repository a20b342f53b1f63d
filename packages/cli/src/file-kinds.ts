// How `check` tells what a file is.
import type { ResourceManager } from "@holdall/core";
import { constants, gunzipSync } from "node:zlib";
import { XML_NAME } from "./xml-options.js";

/** "possibleXml" is told by its content. A schema lies among the documents that it describes, but is not one. */
export type FileKind = "document" | "schema" | "json" | "possibleXml" | "other";

const SCHEMA_NAME = /\.(?:xsd|rng)$/i;
/** These may begin with "<" too. */
const OTHER_MARKUP = /\.(?:html?|php|jsp|aspx?|vue|svelte|md|txt|dtd|ent|mod)(?:\.gz)?$/i;
/** macOS adds a binary "._name" beside each file that it archives. */
const APPLE_DOUBLE = /(?:^|\/)\._[^/]*$/;
const HEAD_BYTES = 4096;

/** Gives the kind of each of the `names` that `glob` has found. */
export function classifier(
  glob: string | undefined,
  names: readonly string[],
  validates: boolean,
): (name: string) => FileKind {
  const areAskedFor = glob !== undefined && (names.includes(glob) || spellsEnding(glob));
  const areAllSchemas = areAskedFor && names.every((name) => SCHEMA_NAME.test(name));
  return (name) => {
    if (APPLE_DOUBLE.test(name)) return "other";
    if (/\.json$/i.test(name)) return "json";
    if (SCHEMA_NAME.test(name) && !areAllSchemas) return "schema";
    if (XML_NAME.test(name) || (areAskedFor && validates)) return "document";
    return areAskedFor ? "possibleXml" : "other";
  };
}

/** Whether it ends in a file's own name, or in an extension or a choice of them. */
function spellsEnding(glob: string): boolean {
  return !glob.startsWith("!") && /(?:^|\/)[^/*?]+$|\.[*?]*[^./*?!][^./]*$/.test(glob);
}

export async function looksLikeXml(manager: ResourceManager, name: string): Promise<boolean> {
  if (OTHER_MARKUP.test(name)) return false;
  let head = Buffer.alloc(0);
  await manager.withResource(name, async (resource) => {
    for await (const chunk of resource.chunks()) {
      head = Buffer.concat([head, chunk.subarray(0, HEAD_BYTES)]);
      if (head.length >= HEAD_BYTES) break;
    }
  });
  // Byte-order marks, and the zeros of UTF-16.
  return /^[\xef\xbb\xbf\xfe\xff\0 \t\r\n]{0,64}</.test(inflated(head).toString("latin1", 0, 65));
}

function inflated(head: Buffer): Buffer {
  try {
    return gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return head;
  }
}
