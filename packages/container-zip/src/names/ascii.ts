/** One character for each byte. Those of ASCII are themselves, and no other byte gives one of them. */
export function spellBytes(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}
