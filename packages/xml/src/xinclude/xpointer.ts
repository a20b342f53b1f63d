import { NC_NAME, WHOLE_NC_NAME } from "../names.js";
import { isElement, type Recorded, type RecordedElement, type Recording } from "./recording.js";

const ELEMENT_SCHEME = new RegExp(`^(${NC_NAME})?((?:/[1-9]\\d*)*)$`, "u");

/** A bare id, or the first `element()` part that finds something. Other schemes are passed over, as the framework says. */
export function followPointer(recording: Recording, pointer: string): RecordedElement | undefined {
  if (WHOLE_NC_NAME.test(pointer)) return recording.findById(pointer);
  for (const [scheme, data] of splitParts(pointer)) {
    const [whole, id, steps] = (scheme === "element" && ELEMENT_SCHEME.exec(data)) || [];
    if (!whole) continue;
    let element = id ? recording.findById(id) : undefined;
    let children: readonly Recorded[] = id ? (element?.children ?? []) : recording.top;
    for (const step of steps.split("/").slice(1)) {
      element = children.filter(isElement)[Number(step) - 1];
      children = element?.children ?? [];
    }
    if (element) return element;
  }
  return undefined;
}

function* splitParts(pointer: string): Generator<[scheme: string, data: string]> {
  let depth = 0;
  let partStart = 0;
  let dataStart = 0;
  for (const { 0: token, index } of pointer.matchAll(/\^.|[()]/g)) {
    if (token === "(" && depth++ === 0) dataStart = index + 1;
    if (token !== ")" || --depth > 0) continue;
    yield [pointer.slice(partStart, dataStart - 1).trim(), pointer.slice(dataStart, index)];
    partStart = index + 1;
  }
}
