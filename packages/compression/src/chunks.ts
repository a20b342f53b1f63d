export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** The data ends too soon, and showed no other fault until then. */
export class CutOff extends Error {}

export const cutOff = (): Error => new CutOff("unexpected end of data");
