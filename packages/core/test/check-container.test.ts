import { MemoryContainer } from "@holdall/core";
import { checkContainer } from "@holdall/core/testing";
import { utf8 } from "#support/files";
import { failureOf } from "#support/promises";

const FILES = { "a.txt": "alpha", "d/b.bin": Uint8Array.of(1, 2, 3), empty: "" };
const shared = utf8("alpha");
const opening = (change) => (good) => ({
  open: async (...args) => change(await good.open(...args), args[0]),
});

test("the memory container passes", async () => {
  await expect(
    checkContainer(new MemoryContainer(FILES), FILES, { write: true }),
  ).resolves.toBeUndefined();
});

test.each([
  ["holds a credential", () => ({ label: "https://user:pass@example.com/" })],
  [
    "not a ResourceError",
    (good) => ({
      open: (...args) => good.open(...args).catch(() => Promise.reject(new Error("ENOENT"))),
    }),
  ],
  [
    "instead of failing with INVALID_NAME",
    (good) => ({
      open: (name, options) => good.open(name.includes("outside") ? "a.txt" : name, options),
    }),
  ],
  ["instead of failing with ABORTED", (good) => ({ open: (name) => good.open(name) })],
  ["wrong byte", opening((stream) => ({ ...stream, body: stream.body.reverse() }))],
  ["size is 9", opening((stream) => ({ ...stream, size: 9 }))],
  [
    "after the reader changed its bytes",
    opening((stream, name) => (name.endsWith("a.txt") ? { ...stream, body: shared } : stream)),
  ],
  [
    'leaves out "empty", has the unexpected "d/"',
    () => ({ list: async () => ["a.txt", "d/", "d/b.bin"] }),
  ],
  ["true for another version", () => ({ isCurrent: async (name) => name in FILES })],
  ["write of a new file", () => ({ write: async () => {} })],
  ["watch: no answer", () => ({ watch: async () => async () => {} })],
  [
    "openRandomAccess",
    () => ({ openRandomAccess: async () => ({ size: 5, read: async () => utf8("alpha") }) }),
  ],
])("it reports: %s", async (breach, sabotage) => {
  const container = new MemoryContainer(FILES);
  Object.assign(container, sabotage({ open: container.open.bind(container) }));
  expect(
    (await failureOf(checkContainer(container, FILES, { write: true, timeoutMs: 200 }))).message,
  ).toContain(breach);
});

test("it reports every breach, not only the first", async () => {
  const { errors } = await failureOf(
    checkContainer(
      Object.assign(new MemoryContainer(FILES), { label: "", list: async () => [] }),
      FILES,
    ),
  );
  expect(errors.map(({ message }) => message.split(":")[0])).toEqual(["label", "list"]);
});
