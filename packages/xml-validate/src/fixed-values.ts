import { readXml, type XmlHandler } from "@holdall/xml";
import { LAST_EXACT_LINE } from "./far-lines.js";
import type { Transcript } from "./transcript.js";

const MISFIT =
  /^Value for attribute (\S+) of (\S+) (?:is different from default|must be) "([^]*)"\s*$/;

/**
 * libxml2 escapes an attribute's value before it compares that with a #FIXED one, and so refuses any
 * that holds "&", "<", ">" or a carriage return. Those are compared again here.
 */
export function withoutFalseMisfits<Detail extends { line: number; message: string }>(
  details: readonly Detail[],
  transcript: Transcript,
): Detail[] {
  const isSuspect = ({ message }: Detail): boolean =>
    /[&<>\r"]/.test(MISFIT.exec(message)?.[3] ?? "");
  if (!details.some(isSuspect)) return [...details];

  const valuesByPlace = new Map<string, Set<string>>();
  const keyOf = (line: number, element: string, attribute: string): string =>
    [
      Math.min(line, LAST_EXACT_LINE),
      ...[element, attribute].map((name) => name.replace(/.*:/, "")),
    ].join(" ");
  let count = 0;
  const handler: XmlHandler = {
    startElement(element, attributes) {
      const line = transcript.lines[count++] - transcript.firstLine + 1;
      for (const { name, value } of attributes) {
        const key = keyOf(line, element.name, name.name);
        valuesByPlace.set(key, (valuesByPlace.get(key) ?? new Set<string>()).add(value));
      }
    },
  };
  readXml(transcript.bytes, handler, { limits: { maxDepth: Infinity } });

  return details.filter((detail) => {
    if (!isSuspect(detail)) return true;
    const [, attribute, element, fixed] = MISFIT.exec(detail.message)!;
    const values = valuesByPlace.get(keyOf(detail.line, element, attribute));
    return values?.size !== 1 || !values.has(fixed);
  });
}
