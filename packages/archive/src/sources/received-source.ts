// Loads late, for a stream.
import { ResourceError, type RandomAccess } from "@holdall/core";
import { KeptBytes } from "../access/kept-bytes.js";
import { HeldSource } from "./held-source.js";
import { chunksOfReplacement, type Replacement } from "./replacement.js";

/** One version of the archive. It is closed when the source and every reader have let go of it. */
class Copy {
  #holders = 1;

  constructor(private readonly file: RandomAccess) {}

  static async of(chunks: AsyncIterable<Uint8Array>): Promise<Copy> {
    const kept = new KeptBytes();
    try {
      for await (const chunk of chunks) kept.append(chunk);
      return new Copy(kept.finish());
    } catch (error) {
      kept.discard();
      throw error;
    }
  }

  share(version: string): RandomAccess {
    this.#holders++;
    let closing: Promise<void> | undefined;
    return { ...this.file, version, close: () => (closing ??= this.release()) };
  }

  async release(): Promise<void> {
    if (--this.#holders === 0) await this.file.close?.();
  }
}

/** An archive that came as a stream, which can be read only once. */
export class ReceivedSource extends HeldSource {
  #copy: Copy | undefined;

  static async receive(chunks: AsyncIterable<Uint8Array>, label: string): Promise<ReceivedSource> {
    const source = new ReceivedSource(label);
    source.#copy = await Copy.of(chunks);
    return source;
  }

  async open(): Promise<RandomAccess> {
    if (!this.#copy) throw new ResourceError("CLOSED", "the container was closed");
    return this.#copy.share(this.version);
  }

  async replace(replacement: Replacement): Promise<void> {
    const copy = await Copy.of(chunksOfReplacement(replacement));
    const old = this.#copy;
    this.#copy = copy;
    this.noteReplaced();
    await old?.release();
  }

  override async close(): Promise<void> {
    const copy = this.#copy;
    this.#copy = undefined;
    await copy?.release();
  }
}
