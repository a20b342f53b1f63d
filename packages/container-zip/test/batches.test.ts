import {
  MemoryContainer,
  ResourceManager,
  TextLoader,
  TextResource,
  ZipContainer,
  resourceType,
} from "holdall";
import { spawnSync } from "node:child_process";
import { utf8 } from "#support/files";
import { textsOf } from "#support/other-reader";
import { deferred, failureOf, settle } from "#support/promises";
import { buildZip } from "#support/zip-builder";

const writable = true;
const storedIn = async (zip) => textsOf(await (await zip.toBlob()).arrayBuffer());
const cached = (container, ...loaders) =>
  new ResourceManager(container, { loaders: [new TextLoader({ cache: true }), ...loaders] });

function nested() {
  const outer = new ZipContainer(buildZip({ "i.zip": buildZip({}) }), { writable });
  return { outer, inner: ZipContainer.inside(outer, "i.zip", { writable }) };
}

test.each(["the batch's", "the other"])(
  "of two writes to an inner archive, only the one outside a failed batch stays, with %s first",
  async (first) => {
    const { outer, inner } = nested();
    const go = deferred();
    const outside = () => go.promise.then(() => inner.write("outside", utf8("")));
    const early = first === "the other" && outside();
    const batch = failureOf(
      outer.batch(async () => {
        await go.promise.then(() => inner.write("inside", utf8("")));
        throw new Error();
      }),
    );
    await settle();
    go.resolve();
    await Promise.all([early || outside(), batch]);
    expect(await storedIn(inner)).toEqual(["outside="]);
  },
);

test("a change that comes after its batch has failed is ABORTED", async () => {
  const zip = new ZipContainer(buildZip({ a: "old" }), { writable });
  const later = deferred();
  const changes = [];
  await failureOf(
    zip.batch(() => {
      changes.push(later.promise.then(() => zip.write("b", utf8("new"))));
      changes.push(later.promise.then(() => zip.remove("a")));
      changes.push(later.promise.then(() => cached(zip).saveResource("c", TextResource, "")));
      throw new Error();
    }),
  );
  later.resolve();
  const errors = await Promise.all(changes.map(failureOf));
  expect([errors.map(({ code }) => code), await storedIn(zip)]).toEqual([
    ["ABORTED", "ABORTED", "ABORTED"],
    ["a=old"],
  ]);
});

test("a change that comes after its batch was stored follows it", async () => {
  const zip = new ZipContainer(buildZip({}), { writable });
  let late;
  await zip.batch(async () => {
    await zip.write("a", utf8("first"));
    late = settle().then(() => zip.write("a", utf8("second")));
  });
  await late;
  expect(await storedIn(zip)).toEqual(["a=second"]);
});

test("a nested batch may remove what it has written", async () => {
  const zip = new ZipContainer(buildZip({ a: "" }), { writable });
  await zip.batch(() => zip.batch(() => zip.write("b", utf8("")).then(() => zip.remove("b"))));
  expect(await storedIn(zip)).toEqual(["a="]);
});

test("of two batches that change one inner archive, the later is CHANGED and loses nothing", async () => {
  const { outer, inner } = nested();
  const [written, gate] = [deferred(), deferred()];
  await outer.batch(async () => {
    const slow = outer.batch(() =>
      inner
        .write("slow", utf8(""))
        .then(written.resolve)
        .then(() => gate.promise),
    );
    await written.promise;
    await outer.batch(() => inner.write("quick", utf8("")));
    gate.resolve();
    expect((await failureOf(slow)).code).toBe("CHANGED");
  });
  expect(await storedIn(inner)).toEqual(["quick="]);
});

test.each([
  ["the archive", (zip) => zip],
  [
    "a container of one's own",
    (zip) => ({ label: "own", open: zip.open.bind(zip), write: zip.write }),
  ],
])("over %s, the cache shows a batch's changes within it, and nowhere else", async (_, wrap) => {
  const zip = new ZipContainer(buildZip({ a: "old", link: "a" }), { writable });
  const Link = resourceType("Link");
  const load = async (resource) => resource.getResource(await resource.text(), TextResource);
  const manager = cached(wrap(zip), { type: Link, cache: true, load });
  const read = () => Promise.all([manager.getText("a"), manager.getResource("link", Link)]);
  const turns = [deferred(), deferred()];
  const seen = [];
  const batch = zip.batch(async () => {
    await manager.saveResource("a", TextResource, "new");
    seen.push(await read());
    turns[0].resolve();
    await turns[1].promise;
    seen.push(await read());
  });
  await turns[0].promise;
  seen.push(await read());
  turns[1].resolve();
  await batch;
  expect([...seen, await read()].map(String)).toEqual(["new,new", "old,old", "new,new", "new,new"]);
});

test("what a batch has not changed still comes from the cache", async () => {
  const zip = new ZipContainer(buildZip({ a: "" }), { writable });
  const managers = [cached(zip), cached(new MemoryContainer({ a: "", b: "" }))];
  await Promise.all([managers[0].getText("a"), managers[1].getText("b")]);
  await zip.batch(async () => {
    await zip.write("b", utf8(""));
    await Promise.all([managers[0].getText("a"), managers[1].getText("b")]);
  });
  expect(managers.map(({ stats }) => stats.hits)).toEqual([1, 1]);
});

test("a listener that a failed batch has started is no part of it", async () => {
  const zip = new ZipContainer(buildZip({}), { writable });
  const [memory, saved] = [new MemoryContainer(), deferred()];
  await memory.watch((name) => saved.resolve(zip.write(name, utf8(""))));
  await failureOf(zip.batch(() => memory.write("a", "").then(() => Promise.reject(new Error()))));
  await saved.promise;
  expect(await storedIn(zip)).toEqual(["a="]);
});

test("once its batches are over, a process's promises are no longer tracked", () => {
  const script = `
    import { ZipContainer } from "holdall";
    import { executionAsyncId } from "node:async_hooks";
    const isTracked = async () => (await 0, executionAsyncId() !== 0);
    const zip = new ZipContainer(new Uint8Array(), { writable: true });
    await zip.batch(() => zip.write("a", new Uint8Array()));
    const afterSuccess = await isTracked();
    await zip.batch(() => Promise.reject()).catch(() => {});
    for (let tries = 0; tries < 200 && (await isTracked()); tries++) await new Promise((resolve) => setTimeout(resolve, 10, gc()));
    console.log(afterSuccess, await isTracked());`;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ["--expose-gc", "--input-type=module", "-e", script],
    { encoding: "utf8" },
  );
  expect(stdout + stderr).toBe("false false\n");
});
