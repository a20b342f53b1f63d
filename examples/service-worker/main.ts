/// <reference types="vite/client" />
// Built as a classic script, since a service worker may not use import().
import workerUrl from "./worker.ts?worker&url";

const registration = await navigator.serviceWorker.register(workerUrl);
const worker = registration.active ?? registration.waiting ?? registration.installing!;
while (worker.state !== "activated")
  await new Promise((changed) => worker.addEventListener("statechange", changed, { once: true }));

document.querySelector("iframe")!.src = `${registration.scope}book/OEBPS/Text/High%20water.xhtml`;
