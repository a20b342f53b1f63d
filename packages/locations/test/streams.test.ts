import { ResourceManager, openContainer } from "holdall";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { openDescriptors, temporaryFile, temporaryFolder } from "#support/files";
import { textsOf } from "#support/other-reader";
import { deferred, failureOf, until } from "#support/promises";
import { serve } from "#support/server";
import { inPieces } from "#support/streams";
import { buildTar } from "#support/tar-builder";
import { buildZip } from "#support/zip-builder";

const zip = buildZip({ "a.txt": "alpha" });
const large = buildZip([
  { name: "zeros", content: Buffer.alloc(20e6), method: 0 },
  { name: "a.txt", content: "alpha" },
]);

async function read(source, options) {
  const manager = new ResourceManager(await openContainer(source, options));
  return manager.getText("a.txt").finally(() => manager.close());
}

async function* inOneBuffer(bytes) {
  const buffer = new Uint8Array(100);
  for await (const piece of inPieces(bytes, 100)) {
    buffer.set(piece);
    yield buffer.subarray(0, piece.length);
  }
}

describe.each([
  ["ZIP", zip],
  ["tar", buildTar({ "a.txt": "alpha" })],
  ["gzipped tar", gzipSync(buildTar({ "a.txt": "alpha" }))],
])("a %s archive", (_, bytes) => {
  test.each(
    Object.entries({
      "a view": () => Buffer.concat([Buffer.alloc(3), bytes]).subarray(3),
      "an ArrayBuffer": () => new Uint8Array(bytes).buffer,
      "a Response": () => new Response(bytes),
      "a web stream": () => new Blob([bytes]).stream(),
      "a Node stream": () => fs.createReadStream(temporaryFile("archive", bytes)),
      "single bytes": () => inPieces(bytes, 1),
      "chunks that share a buffer": () => inOneBuffer(bytes),
      "a data: URL": () => `data:application/zip;base64,${bytes.toString("base64")}`,
    }),
  )("opens from %s", async (_, make) => expect(await read(make())).toBe("alpha"));
});

test("a long stream is kept in a file without a name, until the container closes", async () => {
  const before = openDescriptors();
  const container = await openContainer(inPieces(large, 65_536));
  expect(openDescriptors()).toBe(before + 1);
  expect(await container.list()).toEqual(["zeros", "a.txt"]);
  await container.close();
  expect(openDescriptors()).toBe(before);
});

test("a stream's archive can be edited while an entry is being read", async () => {
  const before = openDescriptors();
  const container = await openContainer(inPieces(large, 65_536), { writable: true });
  const reading = await container.open("zeros");
  await container.remove("zeros");
  expect(Buffer.concat(await Readable.from(reading.body).toArray())).toHaveLength(20e6);
  await reading.close();
  expect(await textsOf(await (await container.toBlob()).arrayBuffer())).toEqual(["a.txt=alpha"]);
  await container.close();
  expect(openDescriptors()).toBe(before);
});

test("a stream that breaks gives its cause, and leaves nothing open", async () => {
  const [before, cause] = [openDescriptors(), new Error("the cable was pulled")];
  async function* breaking() {
    yield large;
    throw cause;
  }
  const error = await failureOf(openContainer(breaking()));
  expect(error).toMatchObject({
    code: "IO",
    cause,
    message: expect.stringContaining(cause.message),
  });
  expect(openDescriptors()).toBe(before);
});

test("a Node stream that has failed before it is read gives its cause", async () => {
  const error = await failureOf(
    openContainer(fs.createReadStream(join(temporaryFolder(), "none.zip"))),
  );
  expect(error.message).toContain("ENOENT");
});

describe.each(
  Object.entries({
    web(ended) {
      return new ReadableStream({
        start: (controller) => controller.enqueue(large),
        cancel: ended,
      });
    },
    Node(ended) {
      const stream = new PassThrough().on("close", ended);
      stream.write(large);
      return stream;
    },
  }),
)("a stalled %s stream is ended", (_, stall) => {
  test("by an abort", async () => {
    const [before, ended, aborter] = [openDescriptors(), deferred(), new AbortController()];
    const opening = openContainer(stall(ended.resolve), { signal: aborter.signal });
    await until(() => openDescriptors() > before);
    aborter.abort("enough");
    expect(await failureOf(opening)).toMatchObject({ code: "ABORTED", cause: "enough" });
    await ended.promise;
    expect(openDescriptors()).toBe(before);
  });

  test.each([
    [{ signal: AbortSignal.abort() }, "aborted"],
    [{ limits: { maxStreamBytes: 1000 } }, "raise limits.maxStreamBytes"],
    [{ limits: { maxStreamBytes: NaN } }, "must be a number"],
  ])("by %j", async (options, message) => {
    const ended = deferred();
    expect((await failureOf(openContainer(stall(ended.resolve), options))).message).toContain(
      message,
    );
    await ended.promise;
  });
});

test.each([
  [404, "NOT_FOUND"],
  [403, "ACCESS_DENIED"],
  [500, "IO"],
])("an answer of %i is %s, and its connection is dropped", async (status, code) => {
  const { url, requests } = await serve((_, response) => response.writeHead(status).write("no"));
  const error = await failureOf(openContainer(await fetch(`${url}/a.zip?key=secret`)));
  expect([error.code, error.message]).toEqual([
    code,
    `${url}/a.zip: the server answered ${status}`,
  ]);
  const [message] = await once(get(url), "response");
  expect((await failureOf(openContainer(message))).code).toBe(code);
  await until(() => requests.every(({ socket }) => socket.destroyed));
});

test("a Response that announces too much is refused before its body comes", async () => {
  const { url } = await serve((_, response) =>
    response.writeHead(200, { "content-length": 1e12 }).flushHeaders(),
  );
  expect((await failureOf(openContainer(await fetch(url)))).code).toBe("LIMIT_EXCEEDED");
});

test("a docx that is downloaded ignores case, as one on disk does", async () => {
  const { url } = await serve((_, response) => response.end(zip));
  expect((await openContainer(await fetch(`${url}/my%20letter.docx?v=1`))).ignoreCase).toBe(true);
});

test.each([
  ["text", () => Readable.from(["PK"]), "gives text"],
  ["a promise", () => Promise.resolve(zip), "must be awaited"],
  ["an object", () => ({ file: zip }), "takes a path"],
  ["nothing", () => undefined, "takes a path"],
  [
    "other bytes",
    () => Buffer.from("%PDF-1.7 private words, and more of them"),
    /^(?!.*private).*PDF file/,
  ],
])("%s in place of an archive is named", async (_, make, message) => {
  expect((await failureOf(read(make()))).message).toMatch(message);
});

test("a Response that has been read is named", async () => {
  const response = new Response(zip);
  await response.arrayBuffer();
  expect((await failureOf(openContainer(response))).message).toContain("read already");
});

describe("the command", () => {
  const nested = buildZip({ "inner.jar": zip });
  const run = (...args) =>
    execFileSync(process.execPath, ["bin/holdall.js", ...args], {
      input: nested,
      encoding: "utf8",
      stdio: "pipe",
    });

  test.each(["-", "/dev/stdin"])("reads standard input as %s", (location) => {
    expect(run("ls", location)).toBe("inner.jar\n");
  });

  test("steps into standard input", () => {
    expect(run("cat", "--", "-!/inner.jar", "a.txt")).toBe("alpha");
  });

  test("reads a pipe by its path", () => {
    const pipe = join(temporaryFolder(), "pipe");
    execFileSync("mkfifo", [pipe]);
    spawn("cp", [temporaryFile("a.zip", nested), pipe]);
    expect(run("cat", `${pipe}!/inner.jar`, "a.txt")).toBe("alpha");
  });

  test("refuses a change that could not be stored", () => {
    expect(() => run("rm", "-", "inner.jar")).toThrow("it is a pipe");
  });
});
