import { MemoryContainer } from "@holdall/core";
import { deferred } from "./promises.js";

/** Files in memory, streamed in two chunks, with a record of every stream. Opens can be held back. */
export class GatedContainer extends MemoryContainer {
  streams = [];
  held = [];
  isGated = false;
  closeCalls = 0;

  async open(name, options) {
    // The content is taken first, so that a held open can be overtaken by a change.
    const { body, size, version } = await super.open(name, options);
    if (this.isGated) {
      const gate = deferred();
      this.held.push({ name, ...gate });
      await gate.promise;
    }
    const record = { name, closes: 0 };
    this.streams.push(record);
    async function* halves() {
      yield body.subarray(0, size >> 1);
      yield body.subarray(size >> 1);
    }
    return { body: halves(), size, version, close: () => void record.closes++ };
  }

  release(name) {
    const chosen = this.held.filter((gate) => name === undefined || gate.name === name);
    this.held = this.held.filter((gate) => !chosen.includes(gate));
    chosen.forEach((gate) => gate.resolve());
  }

  get closeCounts() {
    return this.streams.map(({ closes }) => closes);
  }

  async close() {
    this.closeCalls++;
  }
}
