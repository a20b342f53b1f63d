import { Char } from "../characters.js";

const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
const NodeBuffer = IS_LITTLE_ENDIAN
  ? globalThis.process?.getBuiltinModule?.("node:buffer")?.Buffer
  : undefined;
const MIN_NATIVE_COPY = 256;

/**
 * A text's code units, followed by "<" to stop any scan. They are read much faster than through
 * `charCodeAt`, which has to tell V8's kinds of string apart each time. `spare` is reused if it fits.
 */
export function toCodeUnits(text: string, spare: Uint16Array | undefined): Uint16Array {
  const codes =
    spare && spare.length > text.length
      ? spare
      : new Uint16Array(text.length + (text.length >> 2) + 1);
  if (NodeBuffer && text.length >= MIN_NATIVE_COPY) {
    NodeBuffer.from(codes.buffer).write(text, "utf16le");
  } else {
    for (let index = 0; index < text.length; index++) codes[index] = text.charCodeAt(index);
  }
  codes[text.length] = Char.Less;
  return codes;
}
