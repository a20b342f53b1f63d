import { DirectoryContainer, MemoryContainer, packZip, zipStream } from "holdall";
import fs from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { expectSameBytes, noise, openDescriptors, temporaryFolder } from "#support/files";
import { GatedContainer } from "#support/gated-container";
import { textsOf } from "#support/other-reader";
import { failureOf, settle, until } from "#support/promises";
import { joined } from "#support/streams";

/** One file, whose body the test supplies. */
function containerOf(name, body) {
  const record = { opens: 0, closes: 0 };
  const open = async () => (record.opens++, { body, close: () => void record.closes++ });
  return { record, container: { label: "test", list: async () => [name], open } };
}

test("the stream has the bytes that packZip stores, and yauzl reads them", async () => {
  const files = {
    "b.txt": "beta",
    mimetype: "a/b",
    "d/é.png": "png",
    empty: "",
    large: noise(3e6),
  };
  const container = new GatedContainer(files);
  const progress = [];
  const bytes = await joined(
    zipStream(container, { onProgress: ({ done }) => progress.push(done) }),
  );
  const path = join(temporaryFolder(), "packed.zip");
  await packZip(container, path);
  expectSameBytes(bytes, fs.readFileSync(path));
  expect((await textsOf(bytes)).slice(0, 4)).toEqual([
    "mimetype=a/b",
    "b.txt=beta",
    "d/é.png=png",
    "empty=",
  ]);
  expect([progress, container.closeCalls, new Set(container.closeCounts)]).toEqual([
    [1, 2, 3, 4, 5],
    0,
    new Set([1]),
  ]);
});

test("nothing to include gives an empty archive", async () => {
  expect(
    await textsOf(await joined(zipStream(new MemoryContainer({ a: "" }), { include: "*.b" }))),
  ).toEqual([]);
});

test("nothing is read until it is asked for, and the first bytes wait for no file", async () => {
  const { container, record } = containerOf("a.mp4", new PassThrough());
  const reader = zipStream(container).getReader();
  await settle();
  expect([...(await reader.read()).value, record.opens]).toEqual([0x50, 0x4b, 0]);
  await reader.cancel();
});

test("a reader that pauses holds the source back", async () => {
  let given = 0;
  async function* endless() {
    for (;;) yield noise(100_000, ++given);
  }
  const { container, record } = containerOf("a.txt", endless());
  const reader = zipStream(container).getReader();
  for (let read = 0; read < 50; read++) await reader.read();
  for (let turn = 0; turn < 200; turn++) await settle();
  expect(given).toBeLessThan(80);
  await reader.cancel();
  expect(record).toEqual({ opens: 1, closes: 1 });
});

describe.each(["cancel", "abort"])("a %s", (way) => {
  function start(container) {
    const aborter = new AbortController();
    const reader = zipStream(container, { signal: aborter.signal }).getReader();
    const reading = (async () => {
      while (!(await reader.read()).done);
    })();
    return async () => {
      if (way === "cancel") return Promise.all([reader.cancel(), reading]);
      aborter.abort("enough");
      expect(await failureOf(reading)).toMatchObject({ code: "ABORTED", cause: "enough" });
    };
  }

  test.each([10, 3e6])("closes a file that is stuck after %i bytes", async (length) => {
    const body = new PassThrough();
    body.write(noise(length));
    const { container, record } = containerOf("a.txt", body);
    const stop = start(container);
    await until(() => record.opens > 0 && body.readableLength === 0);
    await stop();
    expect([record.closes, body.destroyed]).toEqual([1, true]);
  });

  test("closes a file that opens only afterwards", async () => {
    const container = Object.assign(new GatedContainer({ a: "alpha" }), { isGated: true });
    const stop = start(container);
    await until(() => container.held.length > 0);
    await stop();
    container.release();
    await until(() => container.closeCounts[0] === 1);
  });
});

test("an abort closes the file of a stream that nobody is reading", async () => {
  const [before, aborter] = [openDescriptors(), new AbortController()];
  const folder = new DirectoryContainer(temporaryFolder({ large: noise(9e6) }));
  const reader = zipStream(folder, { signal: aborter.signal }).getReader();
  while (openDescriptors() === before) await reader.read();
  aborter.abort();
  expect((await failureOf(reader.closed)).code).toBe("ABORTED");
  expect(openDescriptors()).toBe(before);
});

test("a file that fails errors the stream, and what came is no archive", async () => {
  async function* breaking() {
    yield noise(3e6);
    throw new Error("a bad sector");
  }
  const { container, record } = containerOf("a.txt", breaking());
  const chunks = [];
  const error = await failureOf(async () => {
    for await (const chunk of zipStream(container)) chunks.push(chunk);
  });
  expect([error.message, record.closes]).toEqual(['"a.txt" in test: a bad sector', 1]);
  expect((await failureOf(textsOf(Buffer.concat(chunks)))).message).toContain("central directory");
});
