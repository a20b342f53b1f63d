import fc from "fast-check";
import { ResourceManager, TextLoader, TextResource } from "holdall";
import { runs } from "#support/effort";
import { openDescriptors, utf8 } from "#support/files";
import { settle } from "#support/promises";
import { History } from "./history.js";
import { STORES } from "./stores.js";

const NAMES = ["a", "d/b.png", "folder"];
const THROWN = new Error("the work threw");

const place = {
  level: fc.nat(1),
  name: fc.constantFrom("a", "a", "a", ...NAMES),
  delay: fc.nat(2),
};
const kind = (kind, fields) => fc.record({ kind: fc.constant(kind), ...place, ...fields });
const isAborted = fc.constantFrom(false, false, false, true);
const { operation } = fc.letrec((tie) => ({
  operation: fc.oneof(
    { maxDepth: 3, depthIdentifier: "operation" },
    { weight: 4, arbitrary: kind("write", { isAborted }) },
    { weight: 1, arbitrary: kind("remove", { isAborted }) },
    { weight: 3, arbitrary: kind("read") },
    {
      weight: 3,
      arbitrary: kind("batch", {
        steps: fc.array(fc.tuple(tie("operation"), fc.boolean()), { maxLength: 4 }),
        throws: fc.boolean(),
      }),
    },
  ),
}));

/** A store in use, by its containers or by a caching manager over each. */
class Session {
  #started = [];
  #written = 0;

  constructor(store, scheduler, usesManager) {
    Object.assign(this, { store, scheduler, usesManager });
    this.#open();
  }

  begin(model) {
    this.history = new History(model);
    this.refusals = [];
  }

  start(operation, batches = []) {
    const running = this.#run(operation, batches);
    this.#started.push(running);
    return running;
  }

  close() {
    this.isClosed = true;
    this.#started.push(Promise.all(this.levels.map(({ manager }) => manager.close())));
  }

  /** Lets everything end, and holds what is then read and stored against the history. */
  async check(model) {
    while (this.#started.length > 0)
      await this.scheduler.waitFor(Promise.all(this.#started.splice(0)));
    await this.scheduler.waitFor(this.#inspect(model));
    expect([...this.history.faults(), ...this.refusals]).toEqual([]);
    if (this.isClosed) this.#open();
    this.begin(model);
  }

  async #inspect(model) {
    for (const [level, { container }] of [...this.store.open().entries()].reverse()) {
      const reopened = new ResourceManager(container);
      for (const name of NAMES) {
        const key = `${level}:${name}`;
        const { result, error } = await this.history.read(key, [], () => textOf(reopened, name));
        expect(error).toBeUndefined();
        if (!this.isClosed) expect(await textOf(this.levels[level].manager, name)).toBe(result);
        model.set(key, result);
      }
      await reopened.close();
    }
    await this.store.audit?.();
  }

  #open() {
    const loaders = [new TextLoader({ cache: this.usesManager })];
    this.isClosed = false;
    this.levels = this.store
      .open()
      .map((level) => ({ ...level, manager: new ResourceManager(level.container, { loaders }) }));
  }

  async #run(operation, batches) {
    for (let turn = 0; turn < operation.delay; turn++) await this.#turn();
    // Within a batch of an inner archive, one of the outer would have no say in the inner's changes.
    const least = operation.kind === "batch" ? (batches.at(-1)?.level ?? 0) : 0;
    const level = Math.max(least, operation.level % this.levels.length);
    const { error } = await this.#perform(operation, level, batches);
    const excuses = {
      ABORTED: operation.isAborted || batches.length > 0,
      CLOSED: this.isClosed,
      CHANGED: this.store.mayConflict,
      NOT_FOUND: operation.kind === "remove" || operation.kind === "batch",
      SAVE_FAILED: /a folder has that name/.test(error?.message),
    };
    if (error && error !== THROWN && !excuses[error.code]) this.refusals.push(error.message);
  }

  #perform({ kind, name, isAborted, steps, throws }, level, batches) {
    const { container, manager, zip } = this.levels[level];
    const key = `${level}:${name}`;
    const holding = batches.filter((batch) => batch.level <= level);
    if (kind === "read") return this.history.read(key, holding, () => textOf(manager, name));
    if (kind === "batch") {
      const batch = { level };
      const work = async () => {
        for (const [step, isAwaited] of steps) {
          const running = this.start(step, zip ? [...batches, batch] : batches);
          if (isAwaited) await running;
        }
        await this.#turn();
        if (throws) throw THROWN;
      };
      return this.history.record(batch, () => (zip ? zip.batch(work) : work()));
    }

    const controller = new AbortController();
    if (isAborted) this.#started.push(this.#turn().then(() => controller.abort()));
    const options = { signal: controller.signal };
    if (kind === "remove")
      return this.history.change(key, undefined, holding, () =>
        this.usesManager ? manager.removeResource(name, options) : container.remove(name, options),
      );
    const text = `text ${++this.#written}`;
    return this.history.change(key, text, holding, () =>
      this.usesManager
        ? manager.saveResource(name, TextResource, text, options)
        : container.write(name, utf8(text), options),
    );
  }

  #turn() {
    return this.scheduler.schedule(Promise.resolve());
  }
}

const textOf = (manager, name) =>
  manager.getText(name).catch((error) => {
    if (error.code !== "NOT_FOUND") throw error;
  });

const command = (text, run) => ({ check: () => true, run, toString: () => text });
const start = operation.map((operation) =>
  command(JSON.stringify(operation), async (_, session) => void session.start(operation)),
);
const commands = fc.commands(
  [
    ...Array(10).fill(start),
    fc.constant(command("wait", (_, { scheduler }) => scheduler.waitIdle())),
    fc.constant(command("check", (model, session) => session.check(model))),
    fc.constant(
      command("close", async (model, session) => {
        await session.scheduler.waitNext(Math.min(3, session.scheduler.count()));
        session.close();
        await session.check(model);
      }),
    ),
  ],
  { maxCommands: 14, size: "max" },
);
/** Between two of the scheduler's steps, the containers get on with their own. */
const scheduler = fc.scheduler({ act: (step) => step().then(settle) });

describe.each([
  ["containers", false],
  ["a manager with a cache", true],
])("through %s, whatever runs at once", (_, usesManager) => {
  test.each(Object.keys(STORES))("%s holds what resolved and nothing that failed", async (name) => {
    const descriptors = openDescriptors();
    await fc.assert(
      fc.asyncProperty(commands, scheduler, async (commands, scheduler) => {
        const store = STORES[name](() => scheduler.schedule(Promise.resolve()));
        const real = new Session(store, scheduler, usesManager);
        const model = new Map(
          [0, 1].flatMap((level) => NAMES.map((name) => [`${level}:${name}`, undefined])),
        );
        real.begin(model);
        await fc.asyncModelRun(() => ({ model, real }), commands);
        await real.check(model);
        real.close();
        await real.check(model);
      }),
      runs(name.includes("inside") ? 100 : 25),
    );
    expect(openDescriptors()).toBeLessThanOrEqual(descriptors);
  });
});
