// A browser keeps a cache of its own, and across origins it hides most headers of a response and
// asks the server's leave (a preflight) for most headers of a request.

export function isInBrowser(): boolean {
  return globalThis.location?.origin !== undefined && "isSecureContext" in globalThis;
}

export function isOtherOrigin(origin: string): boolean {
  return isInBrowser() && origin !== location.origin;
}

/** Elsewhere there is no cache to pass, and some runtimes refuse the option. */
export function browserCache(mode: RequestCache): RequestCache | undefined {
  return isInBrowser() ? mode : undefined;
}

/** A browser gives one and the same error for a server that is down and for one that forbids the request. */
export function corsAdvice(headerNames: readonly string[]): string {
  const headers =
    headerNames.length > 0 ? `, and Access-Control-Allow-Headers: ${headerNames.join(", ")}` : "";
  return `; if the server is up, it has to send Access-Control-Allow-Origin${headers}`;
}
