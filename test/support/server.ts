import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";

const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

/** A server on loopback that lasts for one test, and records its requests. */
export async function serve(handle) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    handle(request, response, requests.length);
  });
  servers.push(server.listen(0, "127.0.0.1"));
  await once(server, "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

/** Serves `files`, which may be changed meanwhile. `traits` turn parts of HTTP off. */
export async function serveFiles(files, traits = {}) {
  const { ranges = true, suffixRanges = true, validator = "etag" } = traits;
  const traffic = { bytes: 0 };
  const server = await serve((request, response) => {
    const name = decodeURIComponent(request.url.split("?")[0].slice(1));
    const content = Object.hasOwn(files, name) ? files[name] : undefined;
    if (request.method !== "GET") return response.writeHead(403).end();
    if (content === undefined) return response.writeHead(404).end("no");
    const bytes = Buffer.from(content);
    const digest = createHash("md5").update(bytes).digest();
    const version =
      validator === "etag"
        ? `"${digest.toString("hex")}"`
        : new Date(digest.readUInt32LE() * 100).toUTCString();
    if (validator) response.setHeader(validator, version);
    if ([request.headers["if-none-match"], request.headers["if-modified-since"]].includes(version))
      return response.writeHead(304).end();

    if (ranges) response.setHeader("accept-ranges", "bytes");
    const [range, first, last] =
      (ranges && /^bytes=(\d*)-(\d+)$/.exec(request.headers.range)) || [];
    if (first === "" && suffixRanges === "refused") return response.writeHead(400).end();
    let body = bytes;
    if (range && (first !== "" || suffixRanges === true)) {
      const start = first === "" ? Math.max(0, bytes.length - Number(last)) : Number(first);
      if (start >= bytes.length) return response.writeHead(416).end();
      body = bytes.subarray(start, first === "" ? undefined : Number(last) + 1);
      response.statusCode = 206;
      response.setHeader(
        "content-range",
        `bytes ${start}-${start + body.length - 1}/${bytes.length}`,
      );
    }
    traffic.bytes += body.length;
    response.end(body);
  });
  return { ...server, traffic };
}
