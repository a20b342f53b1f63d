import {
  BytesResource,
  JsonResource,
  MemoryContainer,
  ResourceManager,
  TextResource,
  resourceType,
} from "@holdall/core";
import { utf8 } from "#support/files";
import { deferred, failureOf, settle } from "#support/promises";

test("a save is seen by the next get", async () => {
  const manager = new ResourceManager(new MemoryContainer({ a: "old" }));
  await manager.getText("a");
  await manager.saveResource("./a", JsonResource, { n: 1 });
  expect(await manager.getText("a")).toBe('{\n  "n": 1\n}\n');
});

test("saves land in call order, even if the first is slow to serialise", async () => {
  const Slow = resourceType("Slow");
  const manager = new ResourceManager(new MemoryContainer(), {
    loaders: [{ type: Slow, cache: false, load: () => {}, save: ({ promise }) => promise }],
  });
  const slow = deferred();
  const bytes = utf8("second");
  const saves = [
    manager.saveResource("a", Slow, slow),
    manager.saveResource("a", BytesResource, bytes),
  ];
  bytes.fill(0);
  await settle();
  slow.resolve("first");
  await Promise.all(saves);
  expect(await manager.getText("a")).toBe("second");
});

test("a failed save changes nothing and holds up no other, and close waits for saves", async () => {
  const container = new MemoryContainer();
  const manager = new ResourceManager(container);
  const failures = [
    manager.saveResource("a", JsonResource, 1n),
    manager.saveResource("a", TextResource, "\ud800"),
  ].map(failureOf);
  const saving = manager.saveResource("a", TextResource, "last");
  await manager.close();
  expect((await container.open("a")).body).toEqual(utf8("last"));
  expect((await Promise.all(failures)).map(({ code }) => code)).toEqual([
    "SAVE_FAILED",
    "SAVE_FAILED",
  ]);
  await saving;
});

test("a change invalidates first and then tells each listener, whatever the others do", async () => {
  const container = new MemoryContainer({ a: "old" });
  const errors = [];
  const manager = new ResourceManager(container, { onError: (error) => errors.push(error.reason) });
  const heard = [];
  await manager.watch(() => Promise.reject(new Error("listener broke")));
  const stop = await manager.watch((name) =>
    heard.push([name, manager.peekResource(name, TextResource)]),
  );
  await manager.getText("a");
  await container.write("a", "new");
  await stop();
  await container.write("b", "unheard");
  await settle();
  expect([heard, errors]).toEqual([[["a", undefined]], ["listener broke", "listener broke"]]);
});
