import { readXml, type XmlHandler } from "@holdall/xml";
import type { Transcript } from "./transcript.js";

/** libxml2 stores an element's line in 16 bits, and guesses from its neighbours beyond that. */
export const LAST_EXACT_LINE = 65534;

/** Finds the lines of elements by the paths that libxml2 gives them, such as "/order/item[7]/@id". */
export function findLines(
  transcript: Transcript,
  paths: readonly string[],
): (number | undefined)[] {
  const wanted = paths.map((path) =>
    path.replace(/\/(?:@.*|text\(\).*)$/, "").replace(/(?<=[^\]])(?=\/|$)/g, "[1]"),
  );
  const lines = new Map<string, number | undefined>(wanted.map((path) => [path, undefined]));
  const open = [{ path: "", counts: new Map<string, number>() }];
  let elementCount = 0;

  const handler: XmlHandler = {
    startElement({ name, prefix, namespaceUri }) {
      const { path: parentPath, counts } = open.at(-1)!;
      for (const counted of ["*", name]) counts.set(counted, (counts.get(counted) ?? 0) + 1);
      const step = prefix === "" && namespaceUri !== "" ? "*" : name;
      const path = `${parentPath}/${step}[${counts.get(step)}]`;
      if (lines.has(path)) lines.set(path, transcript.lines[elementCount]);
      elementCount++;
      open.push({ path, counts: new Map() });
    },
    endElement: () => open.pop(),
  };
  readXml(transcript.bytes, handler, { limits: { maxDepth: Infinity } });
  return wanted.map((path) => lines.get(path));
}
