import { JsonResource, ResourceManager, TextResource } from "@holdall/core";
import { GatedContainer } from "#support/gated-container";
import { failureOf, settle } from "#support/promises";

function setUp() {
  const container = new GatedContainer({
    "c.json": "3",
    "a.json": "1",
    "b.json": "oops",
    "d.json": "4",
    "e.txt": "",
  });
  return { container, manager: new ResourceManager(container) };
}

test("loads run a few at a time, report progress, and come back in name order", async () => {
  const { container, manager } = setUp();
  container.isGated = true;
  const progress = [];
  const batch = manager.getResources("*.json", TextResource, {
    concurrency: 2,
    onProgress: (step) => progress.push(step),
  });
  for (const name of ["b.json", "c.json", "d.json", "a.json"]) {
    await settle();
    expect(container.held.length).toBeLessThanOrEqual(2);
    container.release(name);
  }
  expect([...(await batch)]).toEqual([
    ["a.json", "1"],
    ["b.json", "oops"],
    ["c.json", "3"],
    ["d.json", "4"],
  ]);
  expect(progress).toEqual(
    ["b.json", "c.json", "d.json", "a.json"].map((name, index) => ({
      done: index + 1,
      total: 4,
      name,
    })),
  );
});

test("the first failure stops the batch and leaves nothing open", async () => {
  const { container, manager } = setUp();
  container.isGated = true;
  const failure = failureOf(
    manager.getResources(["d.json", "c.json", "b.json", "a.json"], JsonResource, {
      concurrency: 2,
    }),
  );
  await settle();
  container.release("b.json");
  await settle();
  container.release("a.json");
  expect((await failure).resourceName).toBe("b.json");
  expect(container.streams).toEqual([
    { name: "b.json", closes: 1 },
    { name: "a.json", closes: 1 },
  ]);
});

test("onFailure collects every failure, and the batch goes on", async () => {
  const failures = [];
  const onFailure = (error, name) => failures.push([name, error.code]);
  const values = await setUp().manager.getResources(
    ["a.json", "b.json", "gone.json"],
    JsonResource,
    { onFailure, concurrency: 1 },
  );
  expect([[...values], failures]).toEqual([
    [["a.json", 1]],
    [
      ["b.json", "LOAD_FAILED"],
      ["gone.json", "NOT_FOUND"],
    ],
  ]);
});

test("an abort ends the batch, even one that collects failures", async () => {
  const { container, manager } = setUp();
  const controller = new AbortController();
  const options = {
    concurrency: 1,
    signal: controller.signal,
    onProgress: () => controller.abort(),
    onFailure: () => {},
  };
  expect((await failureOf(manager.getResources("*", TextResource, options))).code).toBe("ABORTED");
  expect(container.closeCounts).toEqual([1]);
});

test("a failed batch disposes the uncached values that it had made", async () => {
  const { manager } = setUp();
  const disposed = [];
  manager.addResourceLoader({
    type: JsonResource,
    cache: false,
    load: async (resource) => JSON.parse(await resource.text()),
    dispose: (value) => void disposed.push(value),
  });
  await failureOf(manager.getResources("*.json", JsonResource, { concurrency: 1 }));
  expect(disposed).toEqual([1]);
});
