import type { ChangeOptions } from "@holdall/core/internal/containers";

/** A range of the old archive. A Blob can share it without reading it. */
export interface Excerpt {
  readonly offset: number;
  readonly length: number;
  read(): AsyncIterable<Uint8Array>;
}

export type Piece = Uint8Array | Excerpt;

/** The next version of an archive. */
export interface Replacement extends ChangeOptions {
  /** The version that it was made from. If another has come meanwhile, the write is `CHANGED`. */
  readonly replaces: string | undefined;
  /** Gives the same bytes each time. */
  pieces(): AsyncIterable<Piece>;
  /** Closes the old version, as far as nobody reads it. */
  letGo(): Promise<void>;
}

export async function* chunksOfReplacement(replacement: Replacement): AsyncGenerator<Uint8Array> {
  for await (const piece of replacement.pieces()) {
    if ("read" in piece) yield* piece.read();
    else yield piece;
  }
}
