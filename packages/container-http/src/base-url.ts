import { ResourceError } from "@holdall/core";

/** Makes URLs from names, and holds the parts of the base that no message may show. */
export class BaseUrl {
  readonly label: string;
  readonly origin: string;
  /** A user name and password in the URL, which `fetch` would refuse there. */
  readonly authorization: string | undefined;
  readonly secrets: string[];
  /** True if every request gets headers for which a browser needs a preflight. */
  readonly isSigned: boolean = false;
  /** True for a store, whose Content-Encoding tells how a file is kept rather than how it is sent. */
  readonly keepsEncodings: boolean = false;
  /** Has a store send a file without its Content-Encoding. */
  readonly queryForStoredBytes: string | undefined = undefined;
  readonly #query: string;
  #file: { name: string; url: string } | undefined;

  constructor(base: string | URL) {
    const url = parseHttpUrl(base);
    this.origin = url.origin;
    this.label = url.origin + url.pathname.replace(/\/?$/, "/");
    this.#query = url.search;
    const credentials =
      url.username || url.password ? `${url.username}:${url.password}` : undefined;
    this.authorization = credentials && `Basic ${btoa(percentDecodeToBytes(credentials))}`;
    this.secrets = [
      url.search.slice(1),
      url.password,
      percentDecodeToBytes(url.password),
      ...url.searchParams.values(),
    ];
  }

  /** For the URL of one file. Its path is sent exactly as given, since a signature may cover it. */
  static around(fileUrl: string | URL): { base: BaseUrl; name: string } {
    const url = parseHttpUrl(fileUrl);
    const exact = url.origin + url.pathname + url.search;
    const name = url.pathname.slice(url.pathname.lastIndexOf("/") + 1) || "(index)";
    url.pathname = url.pathname.replace(/[^/]*$/, "");
    const base = new BaseUrl(url);
    base.#file = { name, url: exact };
    return { base, name };
  }

  resolve(name: string): string {
    if (name === this.#file?.name) return this.#file.url;
    // Beside that file, such as its other parts. Their names are made from its own, which is encoded already.
    if (this.#file) return this.label + name + this.#query;
    if (!name.isWellFormed())
      throw new ResourceError("INVALID_NAME", "a URL cannot hold half a surrogate pair");
    return this.label + name.split("/").map(encodeURIComponent).join("/") + this.#query;
  }
}

function parseHttpUrl(base: string | URL): URL {
  const page = globalThis.document?.baseURI ?? globalThis.location?.href;
  // The platform's own error would quote the URL, secrets and all.
  const url = URL.canParse(base, page) ? new URL(base, page) : undefined;
  if (url?.protocol === "http:" || url?.protocol === "https:") return url;
  throw new TypeError('the base URL must be a valid URL that begins with "http://" or "https://"');
}

function percentDecodeToBytes(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}
