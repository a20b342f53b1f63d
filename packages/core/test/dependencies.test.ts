import { ResourceManager, resourceType } from "@holdall/core";
import { GatedContainer } from "#support/gated-container";
import { failureOf, settle } from "#support/promises";

const Page = resourceType("Page");
const Fresh = resourceType("Fresh");

/** Replaces each {name} by that page, {!name} by an uncached one, and {?name} by one that may be missing. */
async function expand(resource) {
  const parts = (await resource.text()).split(/[{}]/).map((part, index) => {
    if (index % 2 === 0) return part;
    const included = resource.getResource(
      part.replace(/^[!?]/, ""),
      part[0] === "!" ? Fresh : Page,
    );
    return part[0] === "?" ? included.catch(() => "none") : included;
  });
  return (await Promise.all(parts)).join("");
}

function setUp(files, cache = true, options = {}) {
  const container = new GatedContainer(files);
  const loaders = [
    { type: Page, cache, load: expand },
    { type: Fresh, cache: false, load: expand },
  ];
  const manager = new ResourceManager(container, { ...options, loaders });
  return { container, manager, get: (name) => manager.getResource(name, Page) };
}

test("a name resolves from the asking resource, or from the root with a slash", async () => {
  const { get } = setUp({
    "ui/main": "{../img/a} {b} {/c}",
    "img/a": "A",
    "ui/b": "B",
    c: "C",
    out: "{../x}",
  });
  expect(await get("ui/main")).toBe("A B C");
  expect((await failureOf(get("out"))).code).toBe("INVALID_NAME");
});

test("invalidation reaches what was built from a resource, also through an uncached one", async () => {
  const { container, manager, get } = setUp({
    top: "{!middle}",
    middle: "{leaf}",
    leaf: "old",
    other: "x",
  });
  await Promise.all([get("top"), get("other")]);
  await container.write("leaf", "new");
  manager.invalidate("leaf");
  expect([await get("top"), manager.peekResource("other", Page)]).toEqual(["new", "x"]);
});

test("an edge outlives the eviction of the dependency", async () => {
  const { container, manager, get } = setUp(
    { top: "{middle}", middle: "{leaf}", leaf: "old" },
    true,
    { cache: { maxEntries: 1 } },
  );
  await get("top");
  await container.write("leaf", "new");
  manager.invalidate("leaf");
  expect(await get("top")).toBe("new");
});

test("a dependant that is still loading when its dependency changes is not cached", async () => {
  const { container, manager, get } = setUp({ top: "{a}{b}", a: "old", b: "" });
  await get("a");
  container.isGated = true;
  const loading = get("top");
  await settle();
  container.release("top");
  await settle();
  manager.invalidate("a");
  container.release();
  await loading;
  expect(manager.peekResource("top", Page)).toBeUndefined();
});

test("a missing dependency is LOAD_FAILED, caused by NOT_FOUND", async () => {
  const error = await failureOf(setUp({ top: "{gone}" }).get("top"));
  expect(error).toMatchObject({
    code: "LOAD_FAILED",
    resourceName: "top",
    cause: { code: "NOT_FOUND", resourceName: "gone" },
  });
});

test("revalidation checks dependencies too, even one that was missing", async () => {
  const { container, get } = setUp(
    { top: "{!middle} {?extra}", middle: "{leaf}", leaf: "old" },
    { revalidate: true },
  );
  expect([await get("top"), await get("top"), container.streams.length]).toEqual([
    "old none",
    "old none",
    3,
  ]);
  await container.write("leaf", "new");
  expect(await get("top")).toBe("new none");
  await container.write("extra", "here");
  expect(await get("top")).toBe("new here");
});

test.each([true, false, { revalidate: true }])(
  "a cycle is CYCLE with its chain, with cache: %j",
  async (cache) => {
    const error = await failureOf(setUp({ a: "{b}", b: "{c}", c: "{a}" }, cache).get("a"));
    expect(error).toMatchObject({
      code: "CYCLE",
      message: expect.stringContaining('"a" → "b" → "c" → "a"'),
    });
  },
);

test("a cycle entered from both ends at once fails both callers", async () => {
  const { container, get } = setUp({ a: "{b}", b: "{a}" });
  const errors = await Promise.all([failureOf(get("a")), failureOf(get("b"))]);
  expect([errors.map(({ code }) => code), container.closeCounts]).toEqual([
    ["CYCLE", "CYCLE"],
    [1, 1],
  ]);
});

test("a diamond is no cycle, and loads its tip once", async () => {
  const { container, get } = setUp({ top: "{l}{r}", l: "{tip}", r: "{tip}", tip: "x" });
  expect([await get("top"), container.streams.length]).toEqual(["xx", 4]);
});

test("a long chain overflows no stack, and a batch of one at a time does not deadlock on it", async () => {
  const files = Object.fromEntries(
    Array.from({ length: 20_000 }, (_, index) => [index, `{${index + 1}}`]),
  );
  const { manager } = setUp({ ...files, 20000: "end" });
  expect([...(await manager.getResources(["0"], Page, { concurrency: 1 })).values()]).toEqual([
    "end",
  ]);
  manager.invalidate("20000");
  expect(manager.stats.entries).toBe(0);
});

test("the abort of a long chain overflows no stack either", async () => {
  const controller = new AbortController();
  const { manager } = setUp(
    Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [index, ""])),
  );
  const load = (resource) =>
    resource.name === "4999"
      ? new Promise(() => controller.abort())
      : resource.getResource(String(+resource.name + 1), Page);
  manager.addResourceLoader({ type: Page, cache: true, load });
  expect((await failureOf(manager.getResource("0", Page, controller))).code).toBe("ABORTED");
  await manager.close();
});

test("a dependant is disposed before what it was built from", async () => {
  const disposed = [];
  const { manager, get } = setUp({ top: "top {leaf}", leaf: "leaf" });
  manager.addResourceLoader({
    type: Page,
    cache: true,
    load: expand,
    dispose: (page) => void disposed.push(page),
  });
  await get("top");
  manager.invalidate("leaf");
  expect(disposed).toEqual(["top leaf", "leaf"]);
});
