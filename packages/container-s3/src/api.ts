import { type HttpClient, type HttpRequest } from "@holdall/container-http/internal";
import { ResourceError } from "@holdall/core";
import { isBytes } from "@holdall/core/internal/containers";
import { Document } from "./documents.js";
import type { KeyPaths } from "./key-paths.js";
import { Refusal } from "./refusals.js";

/** A page of a thousand keys, each as long as can be and encoded, has a quarter of this. */
const MAX_DOCUMENT_BYTES = 16 * 1024 * 1024;

export interface Answer {
  readonly headers: Headers;
  readonly document: Document | undefined;
}

/** The requests that are S3's own, with the retries and time-outs of the HTTP container. */
export class Api {
  constructor(
    private readonly client: HttpClient,
    private readonly paths: KeyPaths,
  ) {}

  send(request: HttpRequest): Promise<Answer> {
    return this.client.request(request, async (exchange) => {
      const body = await exchange.takeBody(MAX_DOCUMENT_BYTES);
      if (!isBytes(body)) throw notS3();
      const document = Document.parse(body);
      // The end of an upload may fail after its status has been sent.
      const refusal = new Refusal(exchange.response, document);
      if (refusal.code) throw refusal.toError(this.paths);
      return { headers: exchange.response.headers, document };
    });
  }
}

export function notS3(): ResourceError {
  return new ResourceError("IO", "the server does not answer as S3 does; check `endpoint`");
}
