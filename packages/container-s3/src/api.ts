import {
  TransientError,
  type HttpClient,
  type HttpRequest,
} from "@holdall/container-http/internal";
import { ResourceError } from "@holdall/core";
import { isBytes } from "@holdall/core/internal/containers";
import { Document } from "./documents.js";
import type { KeyPaths } from "./key-paths.js";
import { Refusal } from "./refusals.js";

/** A page of a thousand keys, each as long as can be and encoded, has a quarter of this. */
const MAX_DOCUMENT_BYTES = 16 * 1024 * 1024;

export interface Answer {
  readonly response: Response;
  readonly isEmpty: boolean;
  readonly document: Document | undefined;
}

type Reading<T> = T | false | undefined;

/** The requests that are S3's own, with the retries and time-outs of the HTTP container. */
export class Api {
  constructor(
    private readonly client: HttpClient,
    readonly paths: KeyPaths,
  ) {}

  /**
   * A status of 200 proves nothing: a proxy's page has it too, and so has an answer that breaks off.
   * `read` takes what is wanted from a real answer. If it gives nothing, the request is tried again.
   */
  send<T>(
    request: HttpRequest,
    read: (answer: Answer) => Reading<T> | Promise<Reading<T>>,
  ): Promise<T> {
    return this.client.request(request, async (exchange) => {
      const { response } = exchange;
      const body = await exchange.takeBody(MAX_DOCUMENT_BYTES);
      const document = isBytes(body) ? Document.parse(body) : undefined;
      // The end of an upload may fail after its status has been sent.
      const refusal = new Refusal(response, document);
      if (refusal.code) throw refusal.toError(this.paths);
      const result = await read({
        response,
        document,
        isEmpty: isBytes(body) && body.length === 0,
      });
      if (!result) throw new TransientError(notS3().reason);
      return result;
    });
  }

  /** For a request whose answer is a document with this root. */
  ask(request: HttpRequest, root: string): Promise<Document> {
    return this.send(request, ({ document }) => document?.first(root) !== undefined && document);
  }

  /** S3 answers 204. Some stores answer 200, as a proxy would, and `isGone` then decides. */
  async delete(request: HttpRequest, isGone = async (): Promise<boolean> => true): Promise<void> {
    await this.send(
      { ...request, method: "DELETE" },
      ({ response, isEmpty }) => isEmpty && (response.status === 204 || isGone()),
    );
  }
}

export function notS3(): ResourceError {
  return new ResourceError("IO", "the server does not answer as S3 does; check `endpoint`");
}
