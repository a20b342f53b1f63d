import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import path from "node:path";

const MEDIA_TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/**
 * A static host on loopback, with ranges, validators and an hour of caching. It answers no
 * preflight. `files` lie over `folder`, and may be changed meanwhile.
 */
export class Site {
  /** The method, path and body size of each answer. */
  log = [];
  #server = createServer((request, response) => this.#answer(request, response));
  #settings;

  static async start(settings) {
    const site = new Site();
    site.#settings = { files: {}, routes: {}, headers: {} };
    for (const [key, value] of Object.entries(settings)) if (value) site.#settings[key] = value;
    await once(site.#server.listen(0, "127.0.0.1"), "listening");
    site.url = `http://127.0.0.1:${site.#server.address().port}`;
    return site;
  }

  stop() {
    this.#server.close().closeAllConnections();
  }

  #answer(request, response) {
    const { folder, files, routes, headers, refusesHead, isChunked } = this.#settings;
    const name = decodeURIComponent(new URL(request.url, this.url).pathname.slice(1));
    if (routes[name]) return routes[name](response);
    const send = (status, more, body = "") => {
      this.log.push({
        method: request.method,
        name,
        bytes: request.method === "GET" ? body.length : 0,
      });
      const length = !isChunked && status !== 304 && { "content-length": body.length };
      response.writeHead(status, { ...headers, ...length, ...more }).end(body);
    };
    if (request.method !== "GET" && (request.method !== "HEAD" || refusesHead)) return send(405);
    const onDisk = folder && path.join(folder, name);
    const content = files[name] ?? (fs.existsSync(onDisk) ? fs.readFileSync(onDisk) : undefined);
    if (content === undefined) return send(404);

    const bytes = Buffer.from(content);
    const about = {
      "content-type": MEDIA_TYPES[path.extname(name)] ?? "application/octet-stream",
      "cache-control": "max-age=3600",
      etag: `"${createHash("md5").update(bytes).digest("hex")}"`,
    };
    if (request.headers["if-none-match"] === about.etag) return send(304, about);
    const [range, first, last] = /^bytes=(\d*)-(\d*)$/.exec(request.headers.range) ?? [];
    if (!range) return send(200, about, bytes);
    const start = first ? Number(first) : Math.max(0, bytes.length - last);
    if (start >= bytes.length) return send(416);
    const part = bytes.subarray(start, first && last ? Number(last) + 1 : undefined);
    const contentRange = `bytes ${start}-${start + part.length - 1}/${bytes.length}`;
    send(206, { ...about, "content-range": contentRange }, part);
  }
}
