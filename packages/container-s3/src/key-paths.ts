import { BaseUrl } from "@holdall/container-http/internal";
import { ResourceError } from "@holdall/core";
import type { S3Settings } from "./s3-options.js";

/** As a signature needs it: everything but letters, digits and "-._~" is encoded. */
function encodeStrictly(text: string): string {
  if (!text.isWellFormed())
    throw new ResourceError("INVALID_NAME", "a key cannot hold half a surrogate pair");
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function toQuery(parameters: Readonly<Record<string, string | undefined>>): string {
  const pairs = Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encodeStrictly(value)}`,
  );
  return `?${pairs.join("&")}`;
}

/** The URL of the bucket, without a final slash. */
export function rootOf({ endpoint, bucket }: S3Settings, region: string): string {
  if (endpoint) return `${endpoint}/${bucket}`;
  const host = `s3.${region}.amazonaws.com${region.startsWith("cn-") ? ".cn" : ""}`;
  // Amazon's certificate covers no dot in a bucket's name, and a host name no capital or underscore.
  return /^[a-z\d-]+$/.test(bucket) ? `https://${bucket}.${host}` : `https://${host}/${bucket}`;
}

/** Turns names into paths within the bucket. The transport adds the bucket's URL, which depends on its region. */
export class KeyPaths extends BaseUrl {
  override readonly label: string;
  override readonly isSigned: boolean;
  override readonly keepsEncodings: boolean = true;
  override readonly queryForStoredBytes: string | undefined;
  readonly prefix: string;

  constructor(settings: S3Settings) {
    super(rootOf(settings, settings.region));
    this.label = settings.label;
    this.isSigned = settings.credentials !== undefined;
    // S3 refuses this in a request that is not signed.
    this.queryForStoredBytes = this.isSigned ? "?response-content-encoding=identity" : undefined;
    this.prefix = settings.prefix;
  }

  /** The empty name is the bucket itself. */
  override resolve(name: string): string {
    return name && `/${(this.prefix + name).split("/").map(encodeStrictly).join("/")}`;
  }
}
