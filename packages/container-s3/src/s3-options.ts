import type { HttpOptions } from "@holdall/container-http";

export interface S3Credentials {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string | undefined;
  /** Until shortly before this, the function that gave them is not called again. */
  readonly expiration?: Date | undefined;
}

export interface S3Options extends Omit<HttpOptions, "index"> {
  /** For a store other than Amazon's. Default: `AWS_ENDPOINT_URL_S3`, then `AWS_ENDPOINT_URL`. */
  endpoint?: string | URL | undefined;
  /** Default: `AWS_REGION`, then `AWS_DEFAULT_REGION`, then "us-east-1". */
  region?: string | undefined;
  /** Default: `AWS_ACCESS_KEY_ID`, `AWS_SECRET_ACCESS_KEY` and `AWS_SESSION_TOKEN`. With none, requests are unsigned. */
  credentials?: S3Credentials | (() => S3Credentials | Promise<S3Credentials>) | undefined;
}

export interface S3Settings extends S3Options {
  readonly label: string;
  readonly bucket: string;
  /** Empty, or a folder with its final slash. */
  readonly prefix: string;
  readonly endpoint: string | undefined;
  readonly region: string;
}

export const REGION = /^[\w-]+$/;

export function resolveSettings(location: string | URL, options: S3Options): S3Settings {
  // As for the AWS command, a key in a string is not percent-encoded.
  const text = typeof location === "string" ? location : decodeURIComponent(location.href);
  const [, bucket, path = ""] = /^s3:\/\/([a-z\d][\w.-]*)(?:\/(.*))?$/is.exec(text) ?? [];
  if (!bucket || /(?:^|\/)\.\.?(?:\/|$)/.test(path))
    throw new TypeError(
      'the location must have the form "s3://bucket/prefix", with no credentials and no "." or ".."',
    );
  const region =
    options.region ?? variable("AWS_REGION") ?? variable("AWS_DEFAULT_REGION") ?? "us-east-1";
  if (!REGION.test(region)) throw new TypeError('the region must be a name such as "eu-west-1"');
  const prefix = path.replace(/([^/])$/, "$1/");
  return {
    ...options,
    label: `s3://${bucket}/${prefix}`,
    bucket,
    prefix,
    region,
    endpoint: checkEndpoint(
      options.endpoint ?? variable("AWS_ENDPOINT_URL_S3") ?? variable("AWS_ENDPOINT_URL"),
    ),
    credentials: options.credentials ?? credentialsInVariables(),
  };
}

function checkEndpoint(endpoint: string | URL | undefined): string | undefined {
  if (endpoint === undefined) return undefined;
  const url = URL.canParse(endpoint) ? new URL(endpoint) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password && !url.search)
    return url.origin + url.pathname.replace(/\/$/, "");
  throw new TypeError(
    'the endpoint must begin with "http://" or "https://", and have no credentials or query',
  );
}

function credentialsInVariables(): S3Credentials | undefined {
  const [accessKeyId, secretAccessKey] = ["AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY"].map(
    variable,
  );
  if (!accessKeyId && !secretAccessKey) return undefined;
  if (!accessKeyId || !secretAccessKey)
    throw new TypeError("AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY must be set together");
  return { accessKeyId, secretAccessKey, sessionToken: variable("AWS_SESSION_TOKEN") };
}

function variable(name: string): string | undefined {
  return globalThis.process?.env?.[name] || undefined;
}
