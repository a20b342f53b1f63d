import { redact } from "@holdall/container-http/internal";
import { ResourceError } from "@holdall/core";
import { AwsV4Signer } from "aws4fetch";
import type { S3Credentials, S3Options } from "./s3-options.js";

const RENEW_EARLY_MS = 60_000;
/** Enough for the credentials in use and the few before them. */
const REMEMBERED_SECRETS = 30;

/** Signs requests with Signature Version 4. */
export class Signer {
  readonly #signingKeys = new Map<string, ArrayBuffer>();
  #lasting: S3Credentials | undefined;
  #fetching: Promise<S3Credentials> | undefined;

  constructor(
    private readonly source: NonNullable<S3Options["credentials"]>,
    /** What no message may show. Credentials are added as they come. */
    private readonly secrets: string[],
  ) {}

  /** True if asking again may give other credentials. */
  forget(): boolean {
    this.#lasting = undefined;
    return typeof this.source === "function";
  }

  async sign(
    url: string,
    { method = "GET", headers, body }: RequestInit,
    region: string,
  ): Promise<Headers> {
    const { accessKeyId, secretAccessKey, sessionToken } = await this.#credentials();
    const all = new Headers(headers);
    // The others need no signature, and `fetch` may change them.
    const own = [...all].filter(([name]) => name.startsWith("x-amz-"));
    const digest = await crypto.subtle.digest(
      "SHA-256",
      (body ?? new Uint8Array(0)) as BufferSource,
    );
    own.push([
      "x-amz-content-sha256",
      Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join(""),
    ]);
    const request = { url, method, headers: own, region, service: "s3", cache: this.#signingKeys };
    const signed = await new AwsV4Signer({
      ...request,
      accessKeyId,
      secretAccessKey,
      sessionToken,
    }).sign();
    for (const [name, value] of signed.headers) all.set(name, value);
    return all;
  }

  async #credentials(): Promise<S3Credentials> {
    if (Number(this.#lasting?.expiration) - RENEW_EARLY_MS > Date.now()) return this.#lasting!;
    return (this.#lasting = await (this.#fetching ??= this.#fetch().finally(
      () => (this.#fetching = undefined),
    )));
  }

  async #fetch(): Promise<S3Credentials> {
    let credentials: S3Credentials;
    try {
      credentials = typeof this.source === "function" ? await this.source() : this.source;
    } catch (error) {
      const cause = redact(error, this.secrets);
      throw new ResourceError(
        "ACCESS_DENIED",
        `the \`credentials\` function failed: ${cause.message}`,
        { cause },
      );
    }
    const { accessKeyId, secretAccessKey, sessionToken } = credentials ?? {};
    const values = [accessKeyId, secretAccessKey, ...(sessionToken ? [sessionToken] : [])];
    if (!values.every((value) => typeof value === "string" && /^[ -~]+$/.test(value)))
      throw new ResourceError(
        "ACCESS_DENIED",
        "the `credentials` need an accessKeyId and a secretAccessKey, each one line of ASCII",
      );
    const fresh = values.filter((value) => !this.secrets.includes(value));
    if (fresh.length > 0) this.#signingKeys.clear();
    this.secrets.unshift(...fresh);
    this.secrets.splice(REMEMBERED_SECRETS);
    return credentials;
  }
}
