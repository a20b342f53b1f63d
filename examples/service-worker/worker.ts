// Answers for an EPUB's files, so that a chapter finds its stylesheet and images by itself.
import { createFetchHandler, openContainer } from "holdall";
import bookUrl from "../../fixtures/book.epub?url";

declare const self: {
  registration: ServiceWorkerRegistration;
  onfetch(event: { request: Request; respondWith(response: Promise<Response>): void }): void;
};

const base = `${self.registration.scope}book/`;
const opening = openContainer(new URL(bookUrl, base)).then((book) =>
  createFetchHandler(book, { base }),
);

self.onfetch = (event) => {
  if (event.request.url.startsWith(base))
    event.respondWith(opening.then((answer) => answer(event.request)));
};
