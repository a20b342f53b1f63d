import { jest } from "@jest/globals";
import {
  MemoryContainer,
  ResourceManager,
  TextLoader,
  TextResource,
  resourceType,
} from "@holdall/core";
import { GatedContainer } from "#support/gated-container";
import { failureOf, settle } from "#support/promises";

const Box = resourceType("Box");

function setUp(loader = {}, options = {}) {
  const container = new GatedContainer({ a: "aaaa", b: "bbbb", c: "cccc", big: "x".repeat(100) });
  const manager = new ResourceManager(container, options);
  manager.addResourceLoader({
    type: Box,
    cache: true,
    load: async (resource) => ({ text: await resource.text() }),
    ...loader,
  });
  return { container, manager, get: (name, signal) => manager.getResource(name, Box, { signal }) };
}

afterEach(() => jest.restoreAllMocks());

function stopClock() {
  const clock = { now: 0 };
  jest.spyOn(performance, "now").mockImplementation(() => clock.now);
  return clock;
}

test("a value is cached by type and normalised name", async () => {
  const { manager, get } = setUp();
  expect(await get("./a")).toBe(await get("x/../a"));
  expect(await manager.getText("a")).toBe("aaaa");
  expect(manager.stats).toEqual({ hits: 1, misses: 2, entries: 2, bytes: 2008 });
});

test("loadResource neither reads nor fills the cache", async () => {
  const { manager, get } = setUp();
  await manager.loadResource("a", Box);
  expect(manager.peekResource("a", Box)).toBeUndefined();
  const cached = await get("a");
  expect(await manager.loadResource("a", Box)).not.toBe(cached);
  expect(manager.peekResource("/a", Box)).toBe(cached);
});

test("concurrent requests share a load only if the loader caches", async () => {
  for (const cache of [true, false]) {
    const { get } = setUp({ cache });
    const [first, second] = await Promise.all([get("a"), get("a")]);
    expect(first === second).toBe(cache);
  }
});

test.each([undefined, null, 0])("%p is a value", async (value) => {
  const { container, get } = setUp({ load: () => value });
  expect([await get("a"), await get("a"), container.streams.length]).toEqual([value, value, 1]);
});

test("a failure is not cached", async () => {
  const { container, get } = setUp();
  await failureOf(get("later"));
  await container.write("later", "here");
  expect(await get("later")).toEqual({ text: "here" });
});

test.each([{ maxBytes: 2008 }, { maxEntries: 2 }, { maxBytes: Infinity, maxEntries: 2 }])(
  "%j evicts the value used least recently",
  async (cache) => {
    const { manager, get } = setUp({}, { cache });
    for (const name of "abac") await get(name);
    expect([..."abc"].filter((name) => manager.peekResource(name, Box))).toEqual(["a", "c"]);
  },
);

test.each([
  [{ maxBytes: 50_000 }, 50],
  [{ maxEntries: 0 }, 0],
  [{ maxEntries: 10_001 }, 10_001],
])("%j holds for many empty values", async (cache, entries) => {
  const names = Array.from({ length: entries + 5 }, (_, index) => `${index}`);
  const container = new MemoryContainer(Object.fromEntries(names.map((name) => [name, ""])));
  const manager = new ResourceManager(container, { cache });
  manager.addResourceLoader({ type: Box, cache: true, load: () => 0 });
  for (const name of names) await manager.getResource(name, Box);
  expect(manager.stats).toMatchObject({ entries, bytes: entries * 1000 });
  expect(manager.peekResource("4", Box)).toBeUndefined();
});

test("a value larger than the cache is returned, and evicts nothing", async () => {
  const { manager, get } = setUp({}, { cache: { maxBytes: 1099 } });
  await get("a");
  expect((await get("big")).text).toHaveLength(100);
  expect(manager.stats).toMatchObject({ entries: 1, bytes: 1004 });
});

test("sizeOf weighs a value, and nonsense from it is an error", async () => {
  const { manager, get } = setUp({ sizeOf: ({ text }) => (text === "aaaa" ? 1000 : NaN) });
  await get("a");
  expect(manager.stats.bytes).toBe(2000);
  expect((await failureOf(get("b"))).message).toContain("sizeOf gave NaN");
});

test("a value expires after ttlMs", async () => {
  const clock = stopClock();
  const { manager, get } = setUp({ cache: { ttlMs: 100 } });
  const first = await get("a");
  clock.now = 99;
  expect(await get("a")).toBe(first);
  clock.now = 100;
  expect(manager.peekResource("a", Box)).toBeUndefined();
  expect(await get("a")).not.toBe(first);
});

test("revalidation reloads only what has changed, and waits for ttlMs", async () => {
  const clock = stopClock();
  const { container, get } = setUp({ cache: { revalidate: true, ttlMs: 100 } });
  const first = await get("a");
  clock.now = 100;
  expect(await get("a")).toBe(first);
  await container.write("a", "new");
  clock.now = 199;
  expect(await get("a")).toBe(first);
  clock.now = 200;
  expect(await get("a")).toEqual({ text: "new" });
});

test("a failed revalidation is reported, and a container that cannot tell is read again", async () => {
  const { container, get } = setUp({ cache: { revalidate: true } });
  const first = await get("a");
  container.isCurrent = () => Promise.reject(new Error("offline"));
  expect(await failureOf(get("a"))).toMatchObject({ code: "IO", reason: "offline" });
  container.isCurrent = undefined;
  expect(await get("a")).not.toBe(first);
});

test("one caller's abort fails no other", async () => {
  const { container, get } = setUp();
  container.isGated = true;
  const controller = new AbortController();
  const [leaving, staying] = [get("a", controller.signal), get("a")];
  await settle();
  controller.abort("bored");
  expect(await failureOf(leaving)).toMatchObject({ code: "ABORTED", cause: "bored" });
  container.release();
  expect(await staying).toEqual({ text: "aaaa" });
});

test("a request after the last caller's abort starts afresh", async () => {
  const { get } = setUp();
  const controller = new AbortController();
  const aborted = failureOf(get("a", controller.signal));
  controller.abort();
  expect(await get("a")).toEqual({ text: "aaaa" });
  expect((await aborted).code).toBe("ABORTED");
  expect((await failureOf(get("a", controller.signal))).code).toBe("ABORTED");
});

test("a load that an invalidation overtakes is neither joined nor cached", async () => {
  const { container, manager, get } = setUp();
  container.isGated = true;
  const old = get("a");
  await settle();
  await container.write("a", "new");
  manager.invalidate("a");
  container.isGated = false;
  expect(await get("a")).toEqual({ text: "new" });
  container.release();
  expect(await old).toEqual({ text: "aaaa" });
  expect(await get("a")).toEqual({ text: "new" });
});

test("a second loader for a type drops that type's values and no others", async () => {
  const { manager, get } = setUp();
  await Promise.all([get("a"), manager.getText("a")]);
  manager.addResourceLoader({ type: Box, cache: true, load: () => "second" });
  expect([await get("a"), manager.peekResource("a", TextResource)]).toEqual(["second", "aaaa"]);
});

test("where the container ignores case, so does invalidation", async () => {
  const container = Object.assign(new MemoryContainer({ "É.txt": "old" }), { ignoreCase: true });
  const manager = new ResourceManager(container, { loaders: [new TextLoader()] });
  await manager.getText("É.txt");
  manager.invalidate("e\u0301.TXT");
  expect(manager.stats.entries).toBe(0);
});

describe("dispose", () => {
  test("is never called for space, and once on invalidation or close", async () => {
    const disposed = [];
    const { manager, get } = setUp(
      { dispose: ({ text }) => void disposed.push(text) },
      { cache: { maxBytes: 4 } },
    );
    for (const name of "abc") await get(name);
    expect([disposed, manager.stats.entries]).toEqual([[], 3]);
    manager.invalidate("b");
    manager.invalidate("b");
    expect(disposed).toEqual(["bbbb"]);
    await manager.close();
    await manager.close();
    expect(disposed.sort()).toEqual(["aaaa", "bbbb", "cccc"]);
  });

  test("waits until close for an overtaken value, which its caller is using", async () => {
    const dispose = jest.fn();
    const { container, manager, get } = setUp({ dispose });
    container.isGated = true;
    const loading = get("a");
    await settle();
    manager.invalidate("a");
    container.release();
    const value = await loading;
    expect(dispose).not.toHaveBeenCalled();
    await manager.close();
    expect(dispose.mock.calls).toEqual([[value]]);
  });

  test("is called for a value that arrives after everyone has left", async () => {
    const dispose = jest.fn();
    const controller = new AbortController();
    const { get } = setUp({
      dispose,
      load: async () => (controller.abort(), await settle(), "late"),
    });
    await failureOf(get("a", controller.signal));
    await settle();
    expect(dispose.mock.calls).toEqual([["late"]]);
  });

  test("may fail without harm: onError hears of it, or else close does", async () => {
    const dispose = () => Promise.reject(new Error("stuck"));
    const onError = jest.fn();
    const heard = setUp({ dispose }, { onError });
    await heard.get("a");
    await heard.manager.close();
    expect(onError.mock.calls).toMatchObject([[{ resourceName: "a", reason: "stuck" }]]);

    const unheard = setUp({ dispose });
    await unheard.get("a");
    unheard.manager.invalidate();
    expect((await failureOf(unheard.manager.close())).reason).toBe("stuck");
    expect(unheard.container.closeCalls).toBe(1);
  });
});

test("with revalidate, a caller who joins a running load does not get what has changed since", async () => {
  const { container, get } = setUp({ cache: { revalidate: true } });
  container.isGated = true;
  const early = get("a");
  await settle();
  await container.write("a", "new");
  const late = get("a");
  container.isGated = false;
  container.release();
  expect([await early, await late]).toEqual([{ text: "aaaa" }, { text: "new" }]);
});
