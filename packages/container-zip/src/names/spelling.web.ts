export const NOT_ASCII = /\x7f/;

let decoder: TextDecoder | undefined;

/** A browser decodes pure ASCII many times as fast as anything else, so every other byte becomes 0x7F first. */
export function spellBytes(bytes: Uint8Array): string {
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer).set(bytes);
  for (let index = 0; index < words.length; index++) {
    const highBits = (words[index] >>> 7) & 0x01010101;
    if (highBits !== 0) words[index] = (words[index] | (highBits * 0x7f)) & 0x7f7f7f7f;
  }
  return (decoder ??= new TextDecoder()).decode(words);
}
