export interface HttpOptions {
  /** Sent to the base URL's origin, and never to another. */
  headers?: Readonly<Record<string, string>> | Headers | undefined;
  /** Used in place of the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** The longest wait for the headers, and then for each piece of the body. Default: 30,000. */
  timeoutMs?: number | undefined;
  /** Further tries after a reset, 408, 429 or 5xx. Default: 2. */
  retries?: number | undefined;
  /** Requests at once. Default: 8. */
  maxConnections?: number | undefined;
  /** The most that is buffered for the index, or for random access without ranges. Default: 512 MiB. */
  maxDownloadBytes?: number | undefined;
  /** The name of a JSON file that lists the files, as `holdall index` writes it. */
  index?: string | undefined;
  /** Recognises a host's own way of saying "no such file". 404 and 410 always count. */
  isMissing?: ((response: Response, name: string) => boolean | Promise<boolean>) | undefined;
}
