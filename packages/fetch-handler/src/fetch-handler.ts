import type { Container, ResourceError } from "@holdall/core";

export interface FetchHandlerOptions {
  /** The path under which the files are served. Of a whole URL, only the path counts. Default: "/". */
  base?: string | URL | undefined;
  /** Added to every answer, in place of a default of the same name. An empty value removes one. */
  headers?: Headers | Record<string, string> | [string, string][] | undefined;
  /** Hears why an answer is 500 or above, or breaks off. Default: `process.emitWarning`, or the console. */
  onError?: ((error: ResourceError) => void) | undefined;
}

/** Answers `GET` and `HEAD` with a container's files. It never rejects, and never closes the container. */
export function createFetchHandler(
  container: Container,
  options: FetchHandlerOptions = {},
): (request: Request) => Promise<Response> {
  const settings = {
    container,
    base: new URL(options.base ?? "/", "http://localhost").pathname,
    headers: new Headers(options.headers),
    onError: options.onError,
  };
  return async (request) => (await import("./answer.js")).answer(request, settings);
}
