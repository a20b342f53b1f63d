import { HttpContainer } from "@holdall/container-http";
import { MemoryContainer, ResourceManager, TextLoader, copyResources } from "@holdall/core";
import { checkContainer } from "@holdall/core/testing";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { latin1, noise } from "#support/files";
import { failureOf } from "#support/promises";
import { serve, serveFiles } from "#support/server";

const managerAt = (url, options) =>
  new ResourceManager(new HttpContainer(url, { retries: 0, ...options }));

test("it meets the container contract", async () => {
  const files = {
    "a.txt": "alpha",
    "d/é #?%.bin": noise(100),
    empty: "",
    "large.bin": noise(1_200_000),
  };
  const { url } = await serveFiles({ ...files, "index.json": JSON.stringify(Object.keys(files)) });
  await expect(
    checkContainer(new HttpContainer(url, { index: "index.json" }), files),
  ).resolves.toBeUndefined();
});

test.each(["/base", "/base/"])(
  "names are encoded by segment under %s, and the query is kept",
  async (path) => {
    const { url } = await serve((request, response) => response.end(request.url));
    expect(await managerAt(`${url}${path}?sig=a%2Fb#part`).getText("a b/#?%2e%2e/x:y")).toBe(
      "/base/a%20b/%23%3F%252e%252e/x%3Ay?sig=a%2Fb",
    );
  },
);

test.each([
  [404, "NOT_FOUND"],
  [410, "NOT_FOUND"],
  [401, "ACCESS_DENIED"],
  [403, "ACCESS_DENIED"],
  [400, "IO"],
  [206, "IO"],
])("%i is %s, and is not retried", async (status, code) => {
  const { url, requests } = await serve((_, response) => response.writeHead(status).end("page"));
  expect([
    (await failureOf(managerAt(url, { retries: 3 }).getText("a"))).code,
    requests.length,
  ]).toEqual([code, 1]);
});

test("the charset is honoured, and a compressed length is not taken for the size", async () => {
  const body = gzipSync(latin1("\x80".repeat(2_000_000)));
  const headers = {
    "content-type": "text/plain; charset=windows-1252",
    "content-encoding": "gzip",
    "content-length": body.length,
  };
  const { url } = await serve((_, response) => response.writeHead(200, headers).end(body));
  expect(
    await managerAt(url).withResource("a", async (resource) => [
      resource.size,
      (await resource.text()) === "€".repeat(2_000_000),
    ]),
  ).toEqual([undefined, true]);
});

test.each([
  ["with a length", "Content-Length: 10\r\n\r\nhello"],
  ["in chunks", "Transfer-Encoding: chunked\r\n\r\n5\r\nhello\r\n"],
  [
    "in chunks on a closing connection",
    "Transfer-Encoding: chunked\r\nConnection: close\r\n\r\n5\r\nhello\r\n",
  ],
  ["after a megabyte", `Content-Length: 3000000\r\n\r\n${"x".repeat(2_000_000)}`],
])("a body that is cut off %s is an error", async (_, rest) => {
  const { url } = await serve((request) => request.socket.end(`HTTP/1.1 200 OK\r\n${rest}`));
  expect((await failureOf(managerAt(url).getText("a"))).code).toBe("IO");
});

test.each([5, 3_000_000])(
  "a whole chunked body of %i bytes on a closing connection is read",
  async (length) => {
    const { url } = await serve(
      (_, response) => (
        response.writeHead(200, { connection: "close" }).write(noise(length)),
        response.end()
      ),
    );
    const manager = managerAt(url);
    for (const bytes of await Promise.all(Array.from({ length: 10 }, () => manager.getBytes("a"))))
      expect(bytes.length).toBe(length);
  },
);

test.each([
  ["headers", () => {}],
  ["body", (_, response) => response.write("start")],
])("the timeout covers stalled %s", async (_, stall) => {
  const { url } = await serve(stall);
  expect(await failureOf(managerAt(url, { timeoutMs: 100 }).getText("a"))).toMatchObject({
    code: "TIMEOUT",
    message: expect.stringContaining("timeoutMs"),
  });
});

test("isMissing recognises a 403, or an HTML page with 200", async () => {
  const { url } = await serve((request, response) =>
    response
      .writeHead(request.url === "/denied" ? 403 : 200)
      .end(request.url === "/real" ? "data" : "<html>"),
  );
  const manager = managerAt(url, {
    isMissing: async (response) => (await response.text()).startsWith("<html"),
  });
  for (const name of ["denied", "fallback"])
    expect((await failureOf(manager.getText(name))).code).toBe("NOT_FOUND");
  expect(await manager.getText("real")).toBe("data");
});

test.each(["etag", "last-modified"])(
  "revalidation asks by %s, and downloads only a change",
  async (validator) => {
    const files = { a: "old" };
    const { url, traffic } = await serveFiles(files, { validator });
    const manager = managerAt(url).addResourceLoader(
      new TextLoader({ cache: { revalidate: true } }),
    );
    expect([await manager.getText("a"), await manager.getText("a"), traffic.bytes]).toEqual([
      "old",
      "old",
      3,
    ]);
    files.a = "new";
    expect(await manager.getText("a")).toBe("new");
    delete files.a;
    expect((await failureOf(manager.getText("a"))).code).toBe("NOT_FOUND");
  },
);

describe("listing", () => {
  const listWith = async (index) =>
    managerAt((await serveFiles({ index })).url, { index: "index" }).listResources();

  test("is UNSUPPORTED without an index", async () => {
    expect((await failureOf(managerAt((await serveFiles({})).url).listResources())).code).toBe(
      "UNSUPPORTED",
    );
  });

  test("reads a version 1 index, also with a byte-order mark", async () => {
    const names = ["levels/harbour.xml", "levels/lighthouse.xml", "prices.csv"];
    expect(
      await listWith(`\ufeff${readFileSync("fixtures/formats/index-v1.json", "utf8")}`),
    ).toEqual(names);
  });

  test.each([
    ["<html>", "CORRUPT"],
    ["null", "CORRUPT"],
    ['{"files":[1]}', "CORRUPT"],
    ['["../x"]', "CORRUPT"],
    ['{"version":2}', "UNSUPPORTED"],
    [undefined, "NOT_FOUND"],
  ])("refuses the index %j as %s", async (index, code) =>
    expect((await failureOf(listWith(index))).code).toBe(code),
  );
});

test("a date in the second of the response is not trusted for revalidation", async () => {
  const date = new Date().toUTCString();
  const { url } = await serve((_, response, count) =>
    response.writeHead(200, { date, "last-modified": date }).end(`edition ${count}`),
  );
  const manager = managerAt(url).addResourceLoader(new TextLoader({ cache: { revalidate: true } }));
  expect([await manager.getText("a"), await manager.getText("a")]).toEqual([
    "edition 1",
    "edition 2",
  ]);
});

test("408 is tried again", async () => {
  const { url } = await serve((_, response, count) =>
    response.writeHead(count === 1 ? 408 : 200).end("in time"),
  );
  expect(await managerAt(url, { retries: 1 }).getText("a")).toBe("in time");
});

test.each([
  ["aws-chunked", 5],
  ["utf-8", 5],
  ["", 5],
  ["gzip, aws-chunked", 5],
  ["GZIP", undefined],
])("with Content-Encoding: %s, the size is %s", async (encoding, size) => {
  const { url } = await serve((_, response) =>
    response.writeHead(200, { "content-encoding": encoding, "content-length": 5 }).end("alpha"),
  );
  expect((await new HttpContainer(url).stat("a")).size).toBe(size);
});

test.each([
  ["leaves", readFileSync("fixtures/codecs/mixed-no-check.zst"), 0],
  ["undoes", "content", 1],
])(
  "where `fetch` %s zstd, a copy warns only if its bytes are not the stored",
  async (_, body, count) => {
    const fetch = async (url) =>
      url.endsWith("/index")
        ? new Response('["x.zst"]')
        : new Response(body, { headers: { "content-encoding": "zstd" } });
    const from = new HttpContainer("http://server.invalid", { index: "index", fetch });
    const warnings = [];
    await copyResources(from, new MemoryContainer(), {
      onWarning: (warning) => warnings.push(warning),
    });
    expect(warnings).toHaveLength(count);
  },
);
