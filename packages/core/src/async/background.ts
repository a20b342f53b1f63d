import type { ResourceError } from "../errors/resource-error.js";

const STRAGGLER_GRACE_MS = 500;

/** Work that no caller awaits, such as disposing a value, and the failures of that work. */
export class Background {
  readonly #tasks = new Set<Promise<void>>();
  readonly #stragglers = new Set<Promise<void>>();
  #firstUnheard: ResourceError | undefined;

  constructor(private readonly onError: ((error: ResourceError) => void) | undefined) {}

  run(task: () => unknown, describeFailure: (error: unknown) => ResourceError): void {
    const running = (async () => void (await task()))();
    track(
      this.#tasks,
      running.catch((error: unknown) => this.report(describeFailure(error))),
    );
  }

  /** Cleans up after cancelled work, which may never end if it ignores its signal. */
  follow(cleanUp: Promise<unknown>): void {
    // The caller has already heard the first error, the cancellation.
    track(
      this.#stragglers,
      Promise.allSettled([cleanUp]).then(() => {}),
    );
  }

  report(error: ResourceError): void {
    try {
      if (this.onError) return this.onError(error);
    } catch {
      // A handler that throws has not dealt with the error.
    }
    this.#firstUnheard ??= error;
  }

  async awaitStragglers(): Promise<void> {
    if (this.#stragglers.size === 0) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const grace = new Promise((resolve) => (timer = setTimeout(resolve, STRAGGLER_GRACE_MS)));
    await Promise.race([Promise.all(this.#stragglers), grace]);
    clearTimeout(timer);
  }

  /** Waits for all tasks, then gives the first failure that nobody has heard of. */
  async finish(): Promise<ResourceError | undefined> {
    await this.awaitStragglers();
    while (this.#tasks.size > 0) await Promise.all(this.#tasks);
    return this.#firstUnheard;
  }
}

function track(set: Set<Promise<void>>, promise: Promise<void>): void {
  set.add(promise);
  void promise.then(() => set.delete(promise));
}
