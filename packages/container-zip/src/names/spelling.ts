/** Matches what `spellBytes` gives for a byte that is not ASCII. */
export const NOT_ASCII = /[\x80-\xff]/;

/** One character for each byte, quickly. Those of ASCII are themselves. */
export function spellBytes(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}
