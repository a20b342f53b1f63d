const POLYNOMIAL = 0xc96c5795d7870f42n;

let table: Int32Array | undefined;

/** The low and the high half for each byte. */
function makeTable(): Int32Array {
  const remainders = BigUint64Array.from({ length: 256 }, (_, byte) => {
    let crc = BigInt(byte);
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1n) ^ (POLYNOMIAL * (crc & 1n));
    return crc;
  });
  return new Int32Array(remainders.buffer);
}

/** The CRC-64 of ECMA-182, as XZ stores it. */
export class Crc64 {
  readonly #halves = Int32Array.of(-1, -1);

  update(bytes: Uint8Array): void {
    const remainders = (table ??= makeTable());
    let [low, high] = this.#halves;
    for (let index = 0; index < bytes.length; index++) {
      const row = 2 * ((low ^ bytes[index]) & 255);
      low = remainders[row] ^ ((low >>> 8) | (high << 24));
      high = remainders[row + 1] ^ (high >>> 8);
    }
    this.#halves.set([low, high]);
  }

  digest(): Uint8Array {
    return new Uint8Array(this.#halves.map((half) => ~half).buffer);
  }
}
