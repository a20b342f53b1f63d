import { isXmlCharacter } from "../characters.js";

const NodeBuffer = globalThis.process?.getBuiltinModule?.("node:buffer")?.Buffer;
const FORBIDDEN_BYTES = [...Array(0x20).keys()].filter((code) => !isXmlCharacter(code));
const MIN_BYTES = 4096;

/**
 * True if `text`, decoded from `bytes`, surely holds no forbidden character. In every encoding a
 * control character takes a control byte, and Node looks for all 29 of those, one after another,
 * in a quarter of the time that one regular expression needs.
 */
export function isSurelyAllowed(text: string, bytes: Uint8Array): boolean {
  if (!NodeBuffer || bytes.length < MIN_BYTES) return false;
  const buffer = NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return (
    !FORBIDDEN_BYTES.some((byte) => buffer.includes(byte)) &&
    !text.includes("\ufffe") &&
    !text.includes("\uffff")
  );
}
