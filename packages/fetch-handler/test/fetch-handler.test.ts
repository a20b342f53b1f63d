import { checkContainer } from "@holdall/core/testing";
import {
  DirectoryContainer,
  HttpContainer,
  MemoryContainer,
  ResourceError,
  ResourceManager,
  TarContainer,
  ZipContainer,
  createFetchHandler,
} from "holdall";
import { pipeline } from "node:stream/promises";
import { expectSameBytes, noise, openDescriptors, temporaryFolder, utf8 } from "#support/files";
import { GatedContainer } from "#support/gated-container";
import { failureOf, until } from "#support/promises";
import { serve } from "#support/server";
import { buildTar } from "#support/tar-builder";
import { buildZip } from "#support/zip-builder";

const FILES = {
  "a.txt": "0123456789",
  "d/High water #1 100%.xhtml": "<p/>",
  "é.css": "a{}",
  empty: "",
  "large.bin": noise(3e6),
};
const ask = (container, path, headers, { method, signal, ...options } = {}) =>
  createFetchHandler(
    container,
    options,
  )(new Request(`http://localhost${path}`, { method, headers, signal }));
const memory = new MemoryContainer(FILES);

async function serveHandler(answer) {
  return serve(async ({ url, method, headers }, response) => {
    const answered = await answer(new Request(`http://localhost${url}`, { method, headers }));
    response.writeHead(answered.status, Object.fromEntries(answered.headers));
    await pipeline(answered.body ?? [], response).catch(() => {});
  });
}

describe.each([
  ["memory", () => memory],
  ["a folder", () => new DirectoryContainer(temporaryFolder(FILES))],
  ["a deflated archive", () => new ZipContainer(buildZip(FILES))],
  [
    "a stored archive",
    () =>
      new ZipContainer(
        buildZip(Object.entries(FILES).map(([name, content]) => ({ name, content, method: 0 }))),
      ),
  ],
  ["a tar archive", () => new TarContainer(buildTar(FILES))],
])("over %s", (_, open) => {
  test("an HttpContainer meets the contract", async () => {
    const index = new MemoryContainer({ index: JSON.stringify(Object.keys(FILES)) });
    const [files, listing] = [open(), index].map((container) =>
      createFetchHandler(container, { base: "/my book" }),
    );
    const { url } = await serveHandler((request) =>
      (request.url.endsWith("/index") ? listing : files)(request),
    );
    await checkContainer(new HttpContainer(`${url}/my%20book/`, { index: "index" }), FILES);
  });

  test.each([
    [0, 9],
    [1_500_000, 2_600_000],
    [2_999_990, 2_999_999],
  ])("the bytes %i to %i are exact", async (first, last) => {
    const [container, before] = [open(), openDescriptors()];
    const response = await ask(container, "/large.bin", { range: `bytes=${first}-${last}` });
    expect([response.status, response.headers.get("content-range")]).toEqual([
      206,
      `bytes ${first}-${last}/3000000`,
    ]);
    expectSameBytes(
      new Uint8Array(await response.arrayBuffer()),
      FILES["large.bin"].subarray(first, last + 1),
    );
    expect(openDescriptors()).toBe(before);
  });
});

test("an archive within a served archive is read by ranges", async () => {
  const { url } = await serveHandler(
    createFetchHandler(new MemoryContainer({ "in.zip": buildZip(FILES) })),
  );
  const manager = new ResourceManager(ZipContainer.inside(new HttpContainer(url), "in.zip"));
  expect(await manager.getText("a.txt")).toBe("0123456789");
  await manager.close();
});

test("HEAD has the headers of GET, and both are a stranger's content", async () => {
  const path = "/d/High%20water%20%231%20100%25.xhtml?v=1";
  const [got, head] = [await ask(memory, path), await ask(memory, path, {}, { method: "HEAD" })];
  expect([await got.text(), head.body, [...head.headers]]).toEqual([
    "<p/>",
    null,
    [...got.headers],
  ]);
  expect(Object.fromEntries(got.headers)).toMatchObject({
    "content-type": "application/xhtml+xml",
    "content-length": "4",
    "x-content-type-options": "nosniff",
    "content-security-policy": expect.stringMatching(/^sandbox (?!.*allow-scripts)/),
  });
});

test.each(["html", "a.constructor", "a.unknown"])("%s has no known media type", async (name) => {
  const { headers } = await ask(new MemoryContainer({ [name]: "" }), `/${name}`);
  expect(headers.get("content-type")).toBe("application/octet-stream");
});

test("headers are added, and replace or remove a default", async () => {
  const headers = { "Cache-Control": "max-age=60", "content-security-policy": "", "x-mine": "1" };
  const response = await ask(memory, "/a.txt", {}, { headers });
  expect(
    ["cache-control", "content-security-policy", "x-mine"].map((name) =>
      response.headers.get(name),
    ),
  ).toEqual(["max-age=60", null, "1"]);
});

test.each([
  [{ "if-none-match": "TAG" }, 304, ""],
  [{ "if-none-match": '"other", W/TAG', range: "bytes=1-2" }, 304, ""],
  [{ "if-none-match": '"other"' }, 200, "0123456789"],
  [{ "if-match": '"other"' }, 412, "Precondition Failed"],
  [{ range: "bytes=7-" }, 206, "789"],
  [{ range: "bytes=-2" }, 206, "89"],
  [{ range: "bytes=-20" }, 206, "0123456789"],
  [{ range: "bytes=8-20", "if-range": "TAG" }, 206, "89"],
  [{ range: "bytes=8-20", "if-range": "W/TAG" }, 200, "0123456789"],
  [{ range: "bytes=10-" }, 416, "Range Not Satisfiable"],
  [{ range: "bytes=-0" }, 416, "Range Not Satisfiable"],
  [{ range: "bytes=1-2,4-5" }, 200, "0123456789"],
  [{ range: "bytes=5-2" }, 200, "0123456789"],
])("%j is answered by %i, and the file is closed once", async (conditions, status, body) => {
  const container = new GatedContainer(FILES);
  const etag = (await ask(container, "/a.txt", {}, { method: "HEAD" })).headers.get("etag");
  const headers = Object.entries(conditions).map(([name, value]) => [
    name,
    value.replace("TAG", etag),
  ]);
  const response = await ask(container, "/a.txt", headers);
  expect([response.status, await response.text(), container.closeCounts]).toEqual([
    status,
    body,
    [1, 1],
  ]);
});

test("other content under the same name has another ETag", async () => {
  const containers = ["1", "2"].flatMap((a) => [
    new MemoryContainer({ a }),
    new TarContainer(buildTar({ a })),
    new ZipContainer(buildZip({ a })),
  ]);
  const tagOf = async (container) =>
    (await ask(container, "/a", {}, { method: "HEAD" })).headers.get("etag");
  const tags = await Promise.all(containers.map(tagOf));
  await containers[0].write("a", utf8("3"));
  expect(new Set([...tags, await tagOf(containers[0])]).size).toBe(7);
});

test.each([
  ["/book/absent", 404],
  ["/book/", 404],
  ["/book", 404],
  ["/book/d", 404],
  ["/book/a.txt/", 404],
  ["/booka.txt", 404],
  ["/a.txt", 404],
  ["/book/d/..%2Fa.txt", 400],
  ["/book/d%5C..%5Ca.txt", 400],
  ["/book/a%00", 400],
])("%s is %i", async (path, status) => {
  expect((await ask(memory, path, {}, { base: "/book/" })).status).toBe(status);
});

test("another method is refused", async () => {
  const { status, headers } = await ask(memory, "/a.txt", {}, { method: "PUT" });
  expect([status, headers.get("allow")]).toEqual([405, "GET, HEAD"]);
});

test.each([
  ["ACCESS_DENIED", 403],
  ["CORRUPT", 500],
  ["IO", 500],
  ["UNSUPPORTED", 501],
  ["CLOSED", 503],
  ["TIMEOUT", 504],
])("%s is %i, and only onError learns more", async (code, status) => {
  const errors = [];
  const container = {
    label: "/secret",
    open: () => Promise.reject(new ResourceError(code, "secret")),
  };
  const response = await ask(
    container,
    "/secret",
    {},
    { onError: (error) => errors.push(error.code) },
  );
  expect(JSON.stringify([...response.headers, await response.text()])).not.toContain("secret");
  expect([response.status, errors]).toEqual([status, status >= 500 ? [code] : []]);
});

test("a damaged entry never arrives whole", async () => {
  const zip = new ZipContainer(
    buildZip([
      { name: "small", content: "a", crc: 1 },
      { name: "large", content: noise(9e6), crc: 1 },
    ]),
  );
  const errors = [];
  const { url } = await serveHandler(
    createFetchHandler(zip, { onError: ({ code }) => errors.push(code) }),
  );
  expect((await fetch(`${url}/small`)).status).toBe(500);
  await failureOf((await fetch(`${url}/large`)).arrayBuffer());
  expect(errors).toEqual(["CORRUPT", "CORRUPT"]);
});

test("a body that is cancelled unread, and a request that is aborted, close their files", async () => {
  const container = new GatedContainer(FILES);
  await (await ask(container, "/a.txt")).body.cancel();
  const [early, late] = [new AbortController(), new AbortController()];
  const response = await ask(container, "/a.txt", {}, { signal: late.signal });
  late.abort();
  expect((await failureOf(response.text())).code).toBe("ABORTED");
  container.isGated = true;
  const asking = ask(container, "/a.txt", {}, { signal: early.signal });
  await until(() => container.held.length > 0);
  early.abort();
  expect((await asking).status).toBe(503);
  container.release();
  await until(() => container.closeCounts.join() === "1,1,1");
});
