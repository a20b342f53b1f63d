const SLICES = 16;

let tables: Int32Array | undefined;

/** Table `n` holds the remainder of each byte followed by `n` zero bytes. */
function makeTables(): Int32Array {
  const table = new Int32Array(256 * SLICES);
  for (let index = 0; index < table.length; index++) {
    let crc = index < 256 ? index : table[index - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
    table[index] = crc;
  }
  return table;
}

function foldWord(table: Int32Array, word: number, slice: number): number {
  return (
    table[slice + 768 + (word & 255)] ^
    table[slice + 512 + ((word >>> 8) & 255)] ^
    table[slice + 256 + ((word >>> 16) & 255)] ^
    table[slice + (word >>> 24)]
  );
}

export function crc32(bytes: Uint8Array, earlier = 0): number {
  const table = (tables ??= makeTables());
  const { length } = bytes;
  let crc = ~earlier;
  let index = 0;
  if (length > 128) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, length);
    for (; index + SLICES <= length; index += SLICES) {
      crc =
        foldWord(table, view.getInt32(index, true) ^ crc, 3072) ^
        foldWord(table, view.getInt32(index + 4, true), 2048) ^
        foldWord(table, view.getInt32(index + 8, true), 1024) ^
        foldWord(table, view.getInt32(index + 12, true), 0);
    }
  }
  for (; index < length; index++) crc = table[(crc ^ bytes[index]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
