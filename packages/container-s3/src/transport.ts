import { concatBytes } from "@holdall/core/internal/containers";
import { Document } from "./documents.js";
import { rootOf, type KeyPaths } from "./key-paths.js";
import { Refusal } from "./refusals.js";
import { REGION, type S3Settings } from "./s3-options.js";
import { Signer } from "./signer.js";

const MAX_ERROR_BYTES = 64 * 1024;
/** Answers that the HTTP container asks for, and deals with. */
const EXPECTED = [304, 416];

/** Stands in for `fetch` under the HTTP container: it signs each try, finds the region, and reads S3's errors. */
export class Transport {
  readonly #signer: Signer | undefined;
  #region: string;

  constructor(
    private readonly settings: S3Settings,
    private readonly paths: KeyPaths,
  ) {
    this.#signer = settings.credentials && new Signer(settings.credentials, paths.secrets);
    this.#region = settings.region;
  }

  readonly fetch = async (path: string, init: RequestInit): Promise<Response> => {
    const send = this.settings.fetch ?? fetch;
    for (let corrections = 0; ; corrections++) {
      const region = this.#region;
      const url = rootOf(this.settings, region) + path;
      const headers = (await this.#signer?.sign(url, init, region)) ?? init.headers;
      // A signature is never sent on to where a redirect leads.
      const response = await send(url, { ...init, headers, redirect: "manual" });
      if (response.ok || EXPECTED.includes(response.status)) return response;

      const body = await readStart(response);
      const refusal = new Refusal(response, Document.parse(body));
      if (corrections < 2 && this.#correct(refusal, region)) continue;
      if (refusal.code === "AccessDenied" && this.settings.isMissing && !init.method)
        return new Response(body as BodyInit, response);
      throw refusal.toError(this.paths);
    }
  };

  /** True if the request is worth sending again at once. */
  #correct(refusal: Refusal, usedRegion: string): boolean {
    const { region } = refusal;
    if (region === undefined || region === usedRegion || !REGION.test(region))
      return refusal.blamesCredentials && (this.#signer?.forget() ?? false);
    this.#region = region;
    return true;
  }
}

async function readStart({ body }: Response): Promise<Uint8Array> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  for (let length = 0; reader && length < MAX_ERROR_BYTES; length += chunks.at(-1)!.length) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
  }
  await reader?.cancel();
  return concatBytes(chunks);
}
