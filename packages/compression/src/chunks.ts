export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export const cutOff = (): Error => new Error("unexpected end of data");
