import type { StopWatching } from "./container.js";
import { NO_TRANSACTIONS, runWithin } from "./transactions.js";

interface Subscriber {
  readonly onChange: (name: string) => void;
  readonly onError: ((error: unknown) => void) | undefined;
}

/** Shares one source of changes among listeners. The source runs only while there are any. */
export class ChangeFeed {
  readonly #subscribers = new Set<Subscriber>();
  #source: Promise<StopWatching> | undefined;

  constructor(
    private readonly start: (feed: ChangeFeed) => Promise<StopWatching> = async () =>
      async () => {},
  ) {}

  async subscribe(
    onChange: Subscriber["onChange"],
    onError?: Subscriber["onError"],
  ): Promise<StopWatching> {
    const subscriber = { onChange, onError };
    this.#subscribers.add(subscriber);
    const source = (this.#source ??= runWithin(NO_TRANSACTIONS, () => this.start(this)));
    try {
      await source;
    } catch (error) {
      this.#subscribers.delete(subscriber);
      if (this.#source === source) this.#source = undefined;
      throw error;
    }
    return async () => {
      if (this.#subscribers.delete(subscriber) && this.#subscribers.size === 0) await this.close();
    };
  }

  /** A listener that throws or rejects harms no other. None is part of the batch that made the change. */
  emit(name: string): void {
    for (const { onChange, onError } of [...this.#subscribers]) {
      runWithin(NO_TRANSACTIONS, async () => onChange(name)).catch((error: unknown) =>
        onError?.(error),
      );
    }
  }

  fail(error: unknown): void {
    for (const { onError } of [...this.#subscribers]) onError?.(error);
  }

  async close(): Promise<void> {
    const source = this.#source;
    this.#source = undefined;
    this.#subscribers.clear();
    // A source that failed to start has told its subscriber, and has nothing to stop.
    const stop = await source?.catch(() => undefined);
    await stop?.();
  }
}
