import { ZipContainer } from "@holdall/container-zip";
import { BytesResource, MemoryContainer, OverlayContainer, ResourceManager } from "@holdall/core";
import { checkContainer } from "@holdall/core/testing";
import { HttpContainer } from "holdall";
import { gzipSync } from "node:zlib";
import { expectSameBytes, noise, openDescriptors, temporaryFile } from "#support/files";
import { failureOf } from "#support/promises";
import { serve, serveFiles } from "#support/server";
import { buildZip } from "#support/zip-builder";

const FILES = { "a.txt": "alpha", large: noise(1_300_000), "z.txt": "omega" };
const ARCHIVE = buildZip(FILES);
const remote = (url, options) =>
  ZipContainer.inside(new HttpContainer(url, { retries: 0, ...options }), "a.zip");

describe("nested", () => {
  test.each([0, 8])(
    "an inner archive with method %i meets the contract, and closes the outer",
    async (method) => {
      const before = openDescriptors();
      await checkContainer(
        ZipContainer.inside(
          new ZipContainer(
            temporaryFile("o.zip", buildZip([{ name: "lib/i.jar", content: ARCHIVE, method }])),
          ),
          "lib/i.jar",
        ),
        FILES,
      );
      expect(openDescriptors()).toBe(before);
    },
  );

  test("a stored one is read in place, and a compressed one is buffered up to a limit", async () => {
    const outer = new ZipContainer(
      buildZip([
        { name: "stored", content: ARCHIVE, method: 0 },
        { name: "deflated", content: ARCHIVE },
      ]),
    );
    const options = { limits: { maxBufferedBytes: 1000 }, leaveOpen: true };
    const stored = new ResourceManager(ZipContainer.inside(outer, "stored", options));
    expect(await stored.getText("a.txt")).toBe("alpha");
    await stored.close();
    expect(await failureOf(ZipContainer.inside(outer, "deflated", options).list())).toMatchObject({
      code: "LIMIT_EXCEEDED",
      message: expect.stringContaining("maxBufferedBytes"),
    });
  });

  test("any container can hold one, and a missing one is not a missing entry", async () => {
    const memory = new MemoryContainer({ "a.zip": ARCHIVE });
    const outer = new OverlayContainer([{ label: "plain", open: (name) => memory.open(name) }]);
    expect(await ZipContainer.inside(outer, "a.zip").list()).toEqual(Object.keys(FILES));
    expect(await failureOf(ZipContainer.inside(outer, "b.zip").open("a.txt"))).toMatchObject({
      code: "IO",
      cause: { code: "NOT_FOUND" },
    });
  });

  test("nesting is limited", () => {
    const nest = (depth, limits) =>
      depth === 1
        ? new ZipContainer(ARCHIVE)
        : ZipContainer.inside(nest(depth - 1, limits), "a", { limits });
    expect(() => nest(17)).toThrow("raise limits.maxNesting");
    expect(nest(17, { maxNesting: 17 }).label).toContain("!/a!/a");
  });
});

describe("over HTTP", () => {
  const ENTRY_BYTES = 3300;
  const pool = noise(20_000);
  const nameOf = (index) => `src/module-${String(index).padStart(5, "0")}.js`;
  const contentOf = (index) => pool.subarray(index, index + ENTRY_BYTES);
  const big = buildZip(
    Array.from({ length: 15_000 }, (_, index) => ({
      name: nameOf(index),
      content: contentOf(index),
      method: 0,
    })),
  );

  test("one entry of 15,000 in 50 MB takes 3 requests, and 128 KiB beyond the directory and the entry", async () => {
    const { url, requests, traffic } = await serveFiles({ "a.zip": big });
    expectSameBytes(await new ResourceManager(remote(url)).getBytes(nameOf(7000)), contentOf(7000));
    expect([big.length > 50e6, requests.length]).toEqual([true, 3]);
    expect(traffic.bytes - big.readUInt32LE(big.length - 10) - ENTRY_BYTES).toBeLessThanOrEqual(
      128 * 1024,
    );
  });

  test("a large entry takes one request of its own", async () => {
    const { url, requests } = await serveFiles({ "a.zip": ARCHIVE });
    expectSameBytes(await new ResourceManager(remote(url)).getBytes("large"), FILES.large);
    expect(requests).toHaveLength(2);
  });

  test.each([1, 16, 1000])(
    "neighbouring entries, %i at a time, share requests",
    async (concurrency) => {
      const { url, requests } = await serveFiles({ "a.zip": big });
      const indices = Array.from({ length: 1000 }, (_, index) => 2000 + index);
      const manager = new ResourceManager(remote(url));
      const values = await manager.getResources(indices.map(nameOf), BytesResource, {
        concurrency,
      });
      for (const index of indices) expectSameBytes(values.get(nameOf(index)), contentOf(index));
      expect(requests.length).toBeLessThan(15);
    },
  );

  test.each([
    {},
    { suffixRanges: "refused" },
    { suffixRanges: "ignored" },
    { validator: null },
    { ranges: false },
  ])("it meets the contract on a server with %j", async (traits) => {
    await expect(
      checkContainer(remote((await serveFiles({ "a.zip": ARCHIVE }, traits)).url), FILES),
    ).resolves.toBeUndefined();
  });

  test("a server that ignores ranges gets one bounded download", async () => {
    const { url, requests } = await serveFiles({ "a.zip": ARCHIVE }, { ranges: false });
    await new ResourceManager(remote(url)).getResources("*.txt");
    expect(requests).toHaveLength(1);
    expect(await failureOf(remote(url, { maxDownloadBytes: 1000 }).list())).toMatchObject({
      code: "LIMIT_EXCEEDED",
      message: expect.stringContaining("maxDownloadBytes"),
    });
  });

  test("ranges of a compressed response are not trusted", async () => {
    const body = gzipSync(ARCHIVE);
    const { url } = await serve(({ headers }, response) => {
      const range = headers.range && { "content-range": `bytes 0-99/${body.length}` };
      response
        .writeHead(range ? 206 : 200, { "content-encoding": "gzip", ...range })
        .end(range ? body.subarray(0, 100) : body);
    });
    expect(await new ResourceManager(remote(url)).getText("a.txt")).toBe("alpha");
  });

  test.each(["etag", "last-modified", null])(
    "a replacement of the same size is CHANGED, with the validator %s, and the next load sees it",
    async (validator) => {
      const version = (text) =>
        buildZip([
          { name: "a.txt", content: text, method: 0 },
          { name: "filler", content: noise(200_000) },
        ]);
      const files = { "a.zip": version("old") };
      const manager = new ResourceManager(remote((await serveFiles(files, { validator })).url));
      await manager.listResources();
      files["a.zip"] = version("new");
      expect([
        (await failureOf(manager.getText("a.txt"))).code,
        await manager.getText("a.txt"),
      ]).toEqual(["CHANGED", "new"]);
    },
  );
});

test("a batch reads a remote archive in the order of its entries, not of their names", async () => {
  const content = noise(3000);
  const archive = buildZip(
    Array.from({ length: 3000 }, (_, index) => ({
      name: String((index * 7919) % 3000),
      content,
      method: 0,
    })),
  );
  const { url, requests, traffic } = await serveFiles({ "a.zip": archive });
  const values = await new ResourceManager(remote(url)).getResources("*", BytesResource);
  expect([...values.keys()].slice(0, 3)).toEqual(["0", "1", "10"]);
  expect([requests.length < 20, traffic.bytes < 1.1 * archive.length]).toEqual([true, true]);
});

test("invalidation has a remote archive checked again", async () => {
  const files = { "a.zip": buildZip({ a: "old" }) };
  const manager = new ResourceManager(remote((await serveFiles(files)).url));
  await manager.getText("a");
  files["a.zip"] = buildZip({ a: "new" });
  manager.invalidate("a");
  expect(await manager.getText("a")).toBe("new");
});

test.each([
  ["a small entry", {}, noise(3000)],
  ["a long local extra field", { localExtra: Buffer.alloc(9000) }, noise(40_000)],
  ["a large entry", {}, noise(1_500_000)],
])("with a directory under 64 kB, %s takes 2 requests", async (_, traits, content) => {
  const filler = (start) =>
    Array.from({ length: 500 }, (_, index) => ({
      name: `file-${start + index}.dat`,
      content: noise(300),
    }));
  const entries = [...filler(1000), { name: "wanted", content, ...traits }, ...filler(2000)];
  for (const prefix of [0, 5000]) {
    const archive = Buffer.concat([Buffer.alloc(prefix), buildZip(entries, { offset: prefix })]);
    const { url, requests } = await serveFiles({ "a.zip": archive });
    expectSameBytes(await new ResourceManager(remote(url)).getBytes("wanted"), content);
    expect(requests).toHaveLength(2);
  }
});

test("a long range that breaks off is resumed", async () => {
  let hasBroken = false;
  const { url } = await serveFiles({ "a.zip": ARCHIVE });
  const breakOnce = async (url, init) => {
    const response = await fetch(url, init);
    if (hasBroken || Number(response.headers.get("content-length")) < 1e6) return response;
    hasBroken = true;
    return new Response((await response.arrayBuffer()).slice(0, 500_000), response);
  };
  const manager = new ResourceManager(remote(url, { fetch: breakOnce, retries: 1 }));
  expectSameBytes(await manager.getBytes("large"), FILES.large);
  expect(hasBroken).toBe(true);
});
