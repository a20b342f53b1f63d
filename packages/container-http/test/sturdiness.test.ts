import { HttpContainer } from "@holdall/container-http";
import { ResourceManager, resourceType } from "@holdall/core";
import { inspect } from "node:util";
import { expectSameBytes, noise } from "#support/files";
import { failureOf, until } from "#support/promises";
import { serve } from "#support/server";

const managerAt = (url, options) => new ResourceManager(new HttpContainer(url, options));

test.each([
  ["a reset", (request) => request.socket.destroy()],
  [
    "a reset in mid-body",
    (request, response) => response.write("par", () => request.socket.destroy()),
  ],
  ["429", (_, response) => response.writeHead(429).end()],
  ["503", (_, response) => response.writeHead(503).end()],
])("%s is retried", async (_, fail) => {
  const { url } = await serve((request, response, count) =>
    count === 1 ? fail(request, response) : response.end("whole"),
  );
  expect(await managerAt(url).getText("a")).toBe("whole");
});

test("retries end, and the message says how many there were", async () => {
  const { url, requests } = await serve((_, response) => response.writeHead(500).end());
  expect([
    (await failureOf(managerAt(url, { retries: 1 }).getText("a"))).reason,
    requests.length,
  ]).toEqual(["the server answered 500 (tried 2 times)", 2]);
});

test("Retry-After is waited for, unless it is longer than the timeout", async () => {
  const arrivals = [];
  const { url } = await serve((_, response) =>
    response
      .writeHead(429, { "retry-after": arrivals.push(Date.now()) === 1 ? "1" : "3600" })
      .end(),
  );
  expect((await failureOf(managerAt(url).getText("a"))).reason).toContain("pause longer than");
  expect(arrivals).toHaveLength(2);
  expect(arrivals[1] - arrivals[0]).toBeGreaterThan(990);
});

test("connections are bounded", async () => {
  let [open, most] = [0, 0];
  const { url } = await serve((_, response) => {
    most = Math.max(most, ++open);
    setTimeout(() => (open--, response.end()), 20);
  });
  const manager = managerAt(url, { maxConnections: 3 });
  await Promise.all(Array.from({ length: 20 }, (_, index) => manager.getText(String(index))));
  expect(most).toBe(3);
});

test("one connection does not deadlock a loader that holds a large body and waits for a dependency", async () => {
  const { url } = await serve((_, response) => response.end(noise(2_000_000)));
  const Pair = resourceType("Pair");
  const load = async (resource) =>
    (resource.name === "a" ? await resource.getResource("b", Pair) : 0) +
    (await resource.bytes()).length;
  expect(
    await managerAt(url, { maxConnections: 1 })
      .addResourceLoader({ type: Pair, cache: false, load })
      .getResource("a", Pair),
  ).toBe(4_000_000);
});

test.each(["abort", "close"])("%s ends the request at the server too", async (how) => {
  const { url, requests } = await serve((_, response) => response.write("start"));
  const manager = managerAt(url);
  const controller = new AbortController();
  const failure = failureOf(manager.getText("a", controller));
  await until(() => requests.length > 0);
  await (how === "abort" ? controller.abort() : manager.close());
  expect((await failure).code).toBe(how === "abort" ? "ABORTED" : "CLOSED");
  await until(() => requests[0].socket.destroyed);
});

test("the caller's headers follow a redirect within the origin, and never to another", async () => {
  const other = await serve((_, response) =>
    response.writeHead(302, { location: `${home.url}/back` }).end(),
  );
  const hops = { "/a": "/b", "/b": `${other.url}/c` };
  const home = await serve(({ url }, response) =>
    hops[url] ? response.writeHead(307, { location: hops[url] }).end() : response.end("done"),
  );
  const withCredentials = home.url.replace("//", "//me:p%40ss@");
  expect(await managerAt(withCredentials, { headers: { "x-api-key": "key" } }).getText("a")).toBe(
    "done",
  );
  const sent = ({ headers }) => [headers["x-api-key"], headers.authorization];
  const secrets = ["key", `Basic ${btoa("me:p@ss")}`];
  expect([...home.requests, ...other.requests].map(sent)).toEqual([
    secrets,
    secrets,
    [undefined, undefined],
    [undefined, undefined],
  ]);
});

test("a redirect loop ends", async () => {
  const { url } = await serve((_, response) =>
    response.writeHead(302, { location: "/again" }).end(),
  );
  expect((await failureOf(managerAt(url, { headers: { a: "b" } }).getText("a"))).reason).toContain(
    "redirects more than",
  );
});

test("no credential or signed query appears in a message, a label or a cause", async () => {
  const { url } = await serve((request, response) =>
    request.url.startsWith("/reset") ? request.socket.destroy() : response.writeHead(403).end(),
  );
  const base = `${url.replace("//", "//me:SECRET-1@")}/?sig=SECRET-2`;
  const options = { retries: 0, headers: { authorization: "Bearer SECRET-3" } };
  const talkative = (target, init) =>
    Promise.reject(
      Object.assign(new Error(`${target} with SECRET-3`, { cause: new Error(base) }), {
        init,
        target,
      }),
    );
  const errors = await Promise.all(
    [
      managerAt(base, options).getText("denied"),
      managerAt(base, options).getText("reset"),
      managerAt(base, { ...options, fetch: talkative }).getText("a"),
      () => new HttpContainer("htp://me:SECRET-1@[/?sig=SECRET-2"),
      () => new HttpContainer(url, { headers: { token: "SECRET-3\r\nx: y" } }),
    ].map(failureOf),
  );
  expect(inspect(errors, { depth: 10 })).not.toContain("SECRET");
  expect(errors[0].container).toBe(`${url}/`);
});

test.each([
  ["by a range", true, '"v1"', undefined],
  ["from the start, where ranges are ignored", false, '"v1"', undefined],
  ["but not into another version", true, '"v2"', "CHANGED"],
])("a long body that breaks off is resumed %s", async (_, servesRanges, laterTag, code) => {
  const content = noise(3_000_000);
  const { url } = await serve((request, response, count) => {
    if (count === 1)
      return response
        .writeHead(200, { etag: '"v1"', "content-length": content.length })
        .write(content.subarray(0, 1_500_000), () => request.socket.end());
    const start = servesRanges ? Number(/\d+/.exec(request.headers.range)[0]) : 0;
    response
      .writeHead(servesRanges ? 206 : 200, {
        etag: laterTag,
        "content-range": `bytes ${start}-2999999/3000000`,
      })
      .end(content.subarray(start));
  });
  expect(
    await managerAt(url)
      .getBytes("a")
      .then(
        (bytes) => expectSameBytes(bytes, content),
        (error) => error.code,
      ),
  ).toBe(code);
});
