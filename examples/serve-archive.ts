// An EPUB's files behind a Node server.
import { ZipContainer, createFetchHandler } from "holdall";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { pipeline } from "node:stream/promises";
import { fixture } from "./fixture.js";

const book = new ZipContainer(fixture("book.epub"));
const answer = createFetchHandler(book, { base: "/book/" });

const server = createServer(async ({ url, method, headers }, response) => {
  try {
    const init = { method, headers: headers as Record<string, string> };
    const {
      status,
      headers: fields,
      body,
    } = await answer(new Request(`http://localhost${url}`, init));
    await pipeline(body ?? [], response.writeHead(status, Object.fromEntries(fields)));
  } catch {
    // The client has gone or sent nonsense, or the file broke off.
    response.destroy();
  }
});

await once(server.listen(0, "127.0.0.1"), "listening");
const { port } = server.address() as AddressInfo;
const style = await fetch(`http://127.0.0.1:${port}/book/OEBPS/Styles/book.css`);
console.log(style.status, style.headers.get("content-type"), (await style.text()).length);
server.close();
await book.close();
