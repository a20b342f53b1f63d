/** When each change, batch and read began and ended, and so what a read may rightly give. */
export class History {
  #time = 0;
  #changes = [];
  #reads = [];

  /** `model` is what is stored at the start, by key. A missing file is `undefined`. */
  constructor(model) {
    for (const [key, value] of model)
      this.#changes.push({ key, value, batches: [], start: 0, end: 0, outcome: "resolved" });
  }

  /** Times `work`, and notes its `outcome` and its `result` or `error` in `event`. */
  async record(event, work) {
    event.start = ++this.#time;
    try {
      event.result = await work();
      event.outcome = "resolved";
    } catch (error) {
      event.error = error;
      event.outcome = /unknown whether/.test(error.message) ? "unknown" : "rejected";
    }
    event.end = ++this.#time;
    return event;
  }

  /** `batches` are those that can hold the change back, the outermost first. */
  async change(key, value, batches, work) {
    const change = { key, value, batches };
    this.#changes.push(change);
    await this.record(change, work);
    if (change.error?.code === "NOT_FOUND") this.#reads.push({ ...change, result: undefined });
    return change;
  }

  async read(key, batches, work) {
    const read = await this.record({ key, batches }, work);
    if (!read.error) this.#reads.push(read);
    return read;
  }

  /** What is wrong, once everything has ended. */
  faults() {
    const accepted = this.#changes.filter(({ batches, start, outcome }) => {
      const batch = batches.at(-1);
      return outcome === "resolved" && batch?.outcome === "rejected" && batch.end < start;
    });
    const misreads = this.#reads.filter((read) => !this.#allowed(read).includes(read.result));
    return [
      ...accepted.map(({ key }) => `a change to ${key} resolved after its batch had failed`),
      ...misreads.map(
        (read) =>
          `${read.key} was ${read.result}, not one of ${JSON.stringify(this.#allowed(read))}`,
      ),
    ];
  }

  #allowed(read) {
    const seen = this.#changes
      .filter(({ key, start }) => key === read.key && start < read.end)
      .map((change) => asSeenBy(read, change))
      .filter(({ isPossible }) => isPossible);
    const isOvertaken = (change) =>
      seen.some(
        (later) =>
          later.isCertain && later.end < read.start && change.end < later.start && !change.isHeld,
      ) ||
      // What a batch holds hides what is stored, and what it held before.
      seen.some(
        (later) =>
          later.isCertain &&
          later.isHeld &&
          later.end < read.start &&
          later.batch === change.batch &&
          change.end < later.start,
      );
    return seen.filter((change) => !isOvertaken(change)).map(({ value }) => value);
  }
}

/** A change takes effect for a reader when the last of its batches that the reader is outside has ended. */
function asSeenBy(read, change) {
  const isInside = (batch) => read.batches.includes(batch) && read.start < batch.end;
  const shared = change.batches.findLastIndex(isInside);
  const steps = [change, ...change.batches.slice(shared + 1)];
  const mayBeDropped = change.batches.some(
    ({ outcome, end }) => outcome !== "resolved" && end < read.end,
  );
  return {
    value: change.value,
    start: change.start,
    end: Math.max(...steps.map(({ end }) => end)),
    batch: change.batches[shared],
    isHeld: shared >= 0,
    isPossible: steps.every(({ outcome }) => outcome !== "rejected"),
    isCertain: steps.every(({ outcome }) => outcome === "resolved") && !mayBeDropped,
  };
}
