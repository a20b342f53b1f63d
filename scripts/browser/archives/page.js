/* global Worker, location */
import * as holdall from "holdall";
import { checkContainer } from "holdall/testing";
import { probe } from "./probe.js";

Object.assign(globalThis, {
  holdall,
  checkContainer,
  probeInPage: () => probe(location.origin),
  probeInWorker: () =>
    new Promise((resolve, reject) => {
      const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    }),
});
