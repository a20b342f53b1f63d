import { ResourceManager } from "@holdall/core";
import { execFileSync } from "node:child_process";
import { Readable } from "node:stream";
import { utf8 } from "#support/files";
import { GatedContainer } from "#support/gated-container";
import { deferred, failureOf, settle } from "#support/promises";

const never = () => new Promise(() => {});
const managerOver = (stream) => new ResourceManager({ label: "x", open: async () => stream });

test.each([
  ["reads it all", (resource) => resource.text(), undefined],
  ["reads nothing", () => 1, undefined],
  ["reads half", (resource) => resource.chunks()[Symbol.asyncIterator]().next(), undefined],
  ["leaves a read running", (resource) => void resource.bytes(), undefined],
  ["throws", () => JSON.parse("{"), "LOAD_FAILED"],
  ["is aborted and never returns", (_, { abort }) => (abort(), never()), "ABORTED"],
  ["is overtaken by close", (_, { close }) => (close(), never()), "CLOSED"],
])("the stream is closed exactly once when the loader %s", async (_, use, code) => {
  const container = new GatedContainer({ a: "content" });
  const manager = new ResourceManager(container);
  const controller = new AbortController();
  const actions = { abort: () => controller.abort(), close: () => manager.close() };
  const outcome = await manager
    .withResource("a", (resource) => use(resource, actions), controller)
    .then(
      () => undefined,
      (error) => error.code,
    );
  expect([outcome, container.closeCounts]).toEqual([code, [1]]);
  await manager.close();
  expect(container.closeCounts).toEqual([1]);
});

test("the stream is closed when a limit refuses it", async () => {
  const container = new GatedContainer({ a: "content" });
  await failureOf(new ResourceManager(container, { limits: { maxResourceBytes: 1 } }).getText("a"));
  expect(container.closeCounts).toEqual([1]);
});

test("a stream that opens after the abort is closed too", async () => {
  const container = Object.assign(new GatedContainer({ a: "content" }), { isGated: true });
  const controller = new AbortController();
  const loading = new ResourceManager(container).getText("a", controller);
  await settle();
  controller.abort();
  expect((await failureOf(loading)).code).toBe("ABORTED");
  container.release();
  await settle();
  expect(container.closeCounts).toEqual([1]);
});

test("an abort reaches the container and the loader, and ends a read that hangs", async () => {
  const signals = [];
  const reading = deferred();
  const body = {
    [Symbol.asyncIterator]: () => ({ next: () => (reading.resolve(), never()), return: never }),
  };
  const manager = new ResourceManager({
    label: "x",
    open: async (_, options) => (signals.push({ ...options }.signal), { body }),
  });
  const controller = new AbortController();
  const loading = manager.withResource(
    "a",
    (resource) => (signals.push(resource.signal), resource.bytes()),
    controller,
  );
  await reading.promise;
  controller.abort();
  expect([(await failureOf(loading)).code, ...signals.map(({ aborted }) => aborted)]).toEqual([
    "ABORTED",
    true,
    true,
  ]);
});

test("a failure to close is reported, unless something failed first", async () => {
  const manager = managerOver({
    body: utf8("{"),
    close: () => Promise.reject(new Error("cannot close")),
  });
  expect(await failureOf(manager.getText("a"))).toMatchObject({
    code: "IO",
    reason: "cannot close",
  });
  expect((await failureOf(manager.getJson("a"))).message).toContain("not valid JSON");
});

test("a body that ends short of its size is CORRUPT", async () => {
  expect(
    await failureOf(managerOver({ body: Readable.from([utf8("ab")]), size: 3 }).getText("a")),
  ).toMatchObject({ code: "CORRUPT" });
});

test("a body that is read twice, or after the loader returned, is an error rather than empty", async () => {
  const manager = new ResourceManager(new GatedContainer({ a: "content" }));
  const twice = manager.withResource("a", async (resource) => {
    for await (const chunk of resource.chunks()) void chunk;
    return resource.text();
  });
  expect((await failureOf(twice)).message).toContain("already streamed");
  expect(
    (await failureOf((await manager.withResource("a", (resource) => resource)).text())).code,
  ).toBe("CLOSED");
});

test("close is idempotent, closes the container once, and refuses later use", async () => {
  const container = new GatedContainer({ a: "content" });
  const manager = new ResourceManager(container);
  await manager.getText("a");
  await Promise.all([manager.close(), manager[Symbol.asyncDispose]()]);
  expect(container.closeCalls).toBe(1);
  for (const use of [
    manager.getText("a"),
    manager.listResources(),
    manager.getResources([]),
    manager.watch(),
  ].map(failureOf)) {
    expect((await use).code).toBe("CLOSED");
  }
});

test("nothing becomes an unhandled rejection, a stray error event or a warning", () => {
  const script = `
    import { Readable } from "node:stream";
    import { ResourceManager, TextResource } from "holdall";
    process.on("warning", (warning) => console.log(warning.message));
    const open = async () => {
      const body = new Readable({ read() {} });
      setImmediate(() => body.destroy(new Error("late")));
      return { body };
    };
    const manager = new ResourceManager({ label: "x", open });
    await manager.withResource("unread", () => {});
    await manager.withResource("abandoned", (r) => { r.bytes(); r.text(); r.getResource("other", TextResource); });
    const { signal } = new AbortController();
    await Promise.allSettled(Array.from({ length: 50 }, (_, index) => manager.getText(String(index), { signal })));
    await manager.close();
    console.log("done");`;
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" }),
  ).toBe("done\n");
});

test("a small body cannot be read twice either", async () => {
  const twice = managerOver({ body: utf8("small") }).withResource(
    "a",
    async (resource) => (await resource.chunks().next(), resource.bytes()),
  );
  expect((await failureOf(twice)).message).toContain("already streamed");
});
