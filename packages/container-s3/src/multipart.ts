import { ResourceError } from "@holdall/core";
import { encodeUtf8 } from "@holdall/core/internal/containers";
import { toResourceError } from "@holdall/core/internal/errors";
import type { Api } from "./api.js";
import { toQuery } from "./key-paths.js";
import { UploadGone } from "./refusals.js";

/** An upload in parts, from its start until it is completed or given up. */
export class Multipart {
  readonly #tags: string[] = [];

  private constructor(
    private readonly api: Api,
    private readonly name: string,
    private readonly uploadId: string,
  ) {}

  /** It takes no signal, since an upload whose id never arrives cannot be given up. */
  static async start(api: Api, name: string): Promise<Multipart> {
    let isInDoubt = false;
    let uploadId: string | undefined;
    const query = toQuery({ uploads: "" });
    const onDoubt = (): void => void (isInDoubt = true);
    try {
      uploadId = await api.send(
        { name, signal: undefined, method: "POST", query, onDoubt },
        ({ document }) => document?.first("InitiateMultipartUploadResult/UploadId"),
      );
      return new Multipart(api, name, uploadId);
    } finally {
      // These cost nothing, and not everybody has the right to list them.
      if (isInDoubt) await sweepEmptyUploads(api, name, uploadId).catch(() => {});
    }
  }

  /** The query and body of the request that completes it. */
  get completion(): { query: string; body: Uint8Array } {
    const escape = (text: string): string =>
      text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    const parts = this.#tags.map(
      (tag, index) =>
        `<Part><PartNumber>${index + 1}</PartNumber><ETag>${escape(tag)}</ETag></Part>`,
    );
    return {
      query: toQuery({ uploadId: this.uploadId }),
      body: encodeUtf8(`<CompleteMultipartUpload>${parts.join("")}</CompleteMultipartUpload>`),
    };
  }

  async send(body: Uint8Array, signal: AbortSignal | undefined): Promise<void> {
    const { name, uploadId } = this;
    const query = toQuery({ partNumber: String(this.#tags.length + 1), uploadId });
    const request = { name, signal, method: "PUT", query, body } as const;
    const tag = await this.api.send(request, ({ response, isEmpty }) => {
      const tag = response.headers.get("etag") ?? undefined;
      if (tag || response.type !== "cors") return isEmpty && tag;
      const reason = "across origins the server has to send Access-Control-Expose-Headers: ETag";
      throw new ResourceError("IO", `a part has no ETag; ${reason}`);
    });
    this.#tags.push(tag);
  }

  /** Gives the error to report for `failure`. Parts that are left behind would be billed for. */
  async giveUp(failure: unknown): Promise<unknown> {
    try {
      await abortUpload(this.api, this.name, this.uploadId);
      return failure;
    } catch {
      const { code, reason, cause } = toResourceError(failure, "SAVE_FAILED", {});
      const remains = "the parts that were sent could not be removed from the bucket";
      return new ResourceError(code, `${reason}; ${remains}`, { cause });
    }
  }
}

async function abortUpload(api: Api, name: string, uploadId: string): Promise<void> {
  try {
    await api.delete({ name, signal: undefined, query: toQuery({ uploadId }) });
  } catch (error) {
    if (!(error instanceof UploadGone)) throw error;
  }
}

/** Gives up what a try without an answer may have started: the key's other uploads that have no part. */
async function sweepEmptyUploads(api: Api, name: string, own: string | undefined): Promise<void> {
  const key = api.paths.prefix + name;
  const query = toQuery({ prefix: key, uploads: "" });
  const root = "ListMultipartUploadsResult";
  const uploads = await api.ask({ name: "", signal: undefined, query }, root);
  const keys = uploads.all(`${root}/Upload/Key`);
  for (const [index, uploadId] of uploads.all(`${root}/Upload/UploadId`).entries()) {
    if (keys[index] !== key || uploadId === own) continue;
    const query = toQuery({ "max-parts": "1", uploadId });
    const parts = await api.ask({ name, signal: undefined, query }, "ListPartsResult");
    if (parts.first("ListPartsResult/Part") === undefined) await abortUpload(api, name, uploadId);
  }
}
