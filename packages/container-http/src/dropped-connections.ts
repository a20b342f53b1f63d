// Node's fetch takes the end of a connection for the end of a body whenever the server has said
// "Connection: close", even if the body is chunked and its last chunk never came. The diagnostics
// channels of undici, its HTTP client, show when that has happened. Browsers report it themselves.

interface UndiciRequest {
  readonly origin: string;
  readonly path: string;
}

const REMEMBERED = 1000;

/** The URLs of responses that ended only because their connection did, and when. */
const endings = new Map<string, number>();
let isListening = false;

/** Call before a request. The result says whether its response has lost its last chunk. */
export function watchForDrop(): (response: Response) => boolean {
  if (!isListening) listen();
  const start = performance.now();
  return ({ headers, url }) =>
    /chunked/i.test(headers.get("transfer-encoding") ?? "") && (endings.get(url) ?? -1) >= start;
}

function listen(): void {
  isListening = true;
  const channels = globalThis.process?.getBuiltinModule?.("node:diagnostics_channel");
  const sockets = new WeakMap<UndiciRequest, { readableEnded: boolean; destroyed: boolean }>();
  channels?.subscribe("undici:client:sendHeaders", (message) => {
    const { request, socket } = message as { request: UndiciRequest; socket: never };
    sockets.set(request, socket);
  });
  channels?.subscribe("undici:request:trailers", (message) => {
    const { request } = message as { request: UndiciRequest };
    const socket = sockets.get(request);
    if (!socket?.readableEnded && !socket?.destroyed) return;
    const url = request.origin + request.path;
    endings.delete(url);
    endings.set(url, performance.now());
    if (endings.size > REMEMBERED) endings.delete(endings.keys().next().value!);
  });
}
