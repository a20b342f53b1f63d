import { createHash } from "node:crypto";
import { serve } from "./server.js";

const tagOf = (bytes) => `"${createHash("md5").update(bytes).digest("hex")}"`;
const xml = (root, content, status = 200) => ({ status, body: `<${root}>${content}</${root}>` });
export const refusal = (status, code) => xml("Error", `<Code>${code}</Code>`, status);

/** One bucket that answers as Amazon documents, with the conditions and uploads that S3rver lacks. */
export class FakeBucket {
  objects = new Map();
  uploads = new Map();
  #uploadsMade = 0;

  constructor(files = {}) {
    for (const [key, content] of Object.entries(files)) this.objects.set(key, Buffer.from(content));
  }

  /** For the option `fetch`. */
  fetch = async (url, { method = "GET", headers, body }) => {
    const request = { method, url, headers: Object.fromEntries(new Headers(headers)) };
    const answer = this.answer(request, Buffer.from(body ?? ""));
    return new Response(answer.body?.length && method !== "HEAD" ? answer.body : null, answer);
  };

  /** Serves it on loopback. `intercept` gives the answer, or nothing to have the connection cut. */
  async serve(intercept = (carryOut) => carryOut()) {
    return serve(async (request, response, count) => {
      const body = await request.toArray().then(Buffer.concat, () => undefined);
      const answer = body && intercept(() => this.answer(request, body), request, count);
      if (answer) response.writeHead(answer.status, answer.headers).end(answer.body);
      else response.destroy();
    });
  }

  answer({ method, url, headers }, body) {
    const { pathname, searchParams: query } = new URL(url, "http://bucket.invalid");
    const key = decodeURIComponent(pathname.replace(/^\/bucket\/?/, ""));
    if (key === "") return this.#list(query);
    if (query.has("uploads")) {
      this.uploads.set(String(++this.#uploadsMade), { key, parts: [] });
      return xml("InitiateMultipartUploadResult", `<UploadId>${this.#uploadsMade}</UploadId>`);
    }
    if (query.has("uploadId")) return this.#continueUpload(method, query, headers, body);
    if (method === "PUT") return this.#put(key, headers, body);
    if (method !== "DELETE") return this.#get(key, headers);
    this.objects.delete(key);
    return { status: 204 };
  }

  #list(query) {
    if (query.has("uploads")) {
      const uploads = [...this.uploads].map(
        ([id, { key }]) => `<Upload><Key>${key}</Key><UploadId>${id}</UploadId></Upload>`,
      );
      return xml("ListMultipartUploadsResult", uploads.join(""));
    }
    const contents = [...this.objects].map(
      ([key, { length }]) => `<Contents><Key>${key}</Key><Size>${length}</Size></Contents>`,
    );
    return xml("ListBucketResult", contents.join(""));
  }

  #get(key, headers) {
    const bytes = this.objects.get(key);
    if (!bytes) return refusal(404, "NoSuchKey");
    const etag = tagOf(bytes);
    if (headers["if-none-match"] === etag) return { status: 304, headers: { etag } };
    const [range, first, last] = /^bytes=(\d*)-(\d*)$/.exec(headers.range) ?? [];
    if (!range)
      return { status: 200, headers: { etag, "content-length": bytes.length }, body: bytes };
    const start = first ? Number(first) : Math.max(0, bytes.length - Number(last));
    const body = bytes.subarray(start, first && last ? Number(last) + 1 : undefined);
    if (body.length === 0) return refusal(416, "InvalidRange");
    const part = `bytes ${start}-${start + body.length - 1}/${bytes.length}`;
    return { status: 206, headers: { etag, "content-range": part }, body };
  }

  #put(key, headers, bytes) {
    const old = this.objects.get(key);
    if (headers["if-match"] && !old) return refusal(404, "NoSuchKey");
    if (old && (headers["if-none-match"] || (headers["if-match"] ?? tagOf(old)) !== tagOf(old)))
      return refusal(412, "PreconditionFailed");
    this.objects.set(key, bytes);
    return { status: 200, headers: { etag: tagOf(bytes) } };
  }

  #continueUpload(method, query, headers, body) {
    const id = query.get("uploadId");
    const { key, parts } = this.uploads.get(id) ?? {};
    if (!parts) return refusal(404, "NoSuchUpload");
    if (method === "GET") return xml("ListPartsResult", "<Part/>".repeat(parts.length));
    if (method === "PUT") {
      parts[Number(query.get("partNumber")) - 1] = body;
      return { status: 200, headers: { etag: tagOf(body) } };
    }
    const answer = method === "POST" ? this.#put(key, headers, Buffer.concat(parts)) : {};
    if (answer.status >= 400) return answer;
    this.uploads.delete(id);
    return method === "POST" ? xml("CompleteMultipartUploadResult", "") : { status: 204 };
  }
}
