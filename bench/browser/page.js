/* global document */
import { BlobReader, Uint8ArrayWriter, ZipReader, configure } from "@zip.js/zip.js";
import { unzipSync } from "fflate";
import { ResourceManager, ZipContainer } from "holdall";
import JSZip from "jszip";

configure({ useWebWorkers: false });

/** Each opens a File, and reads one entry or else all of them in turn. */
const READERS = {
  async Holdall(file, only, use) {
    const manager = new ResourceManager(new ZipContainer(file));
    for (const name of only ? [only] : await manager.listResources())
      use(await manager.getBytes(name));
    await manager.close();
  },
  async fflate(file, only, use) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    Object.values(unzipSync(bytes, { filter: ({ name }) => !only || name === only })).forEach(use);
  },
  async JSZip(file, only, use) {
    const { files } = await JSZip.loadAsync(file);
    for (const name of only ? [only] : Object.keys(files))
      use(await files[name].async("uint8array"));
  },
  async "zip.js"(file, only, use) {
    for (const entry of await new ZipReader(new BlobReader(file)).getEntries())
      if (!only || entry.filename === only) use(await entry.getData(new Uint8ArrayWriter()));
  },
};

const GIVE_UP_MS = 6000;

/** The time, the bytes read, and the longest that the page could not have answered a click. */
globalThis.measure = async (reader, only) => {
  const [file] = document.querySelector("input").files;
  const start = performance.now();
  let [last, stall, bytes] = [start, 0, 0];
  const tick = () => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 4);
  const tooSlow = new Error("too slow");
  const use = ({ length }) => {
    bytes += length;
    if (last - start > GIVE_UP_MS) throw tooSlow;
  };
  await READERS[reader](file, only, use).catch((error) => {
    if (error !== tooSlow) throw error;
    bytes = undefined;
  });
  tick();
  clearInterval(timer);
  return { time: last - start, bytes, stall };
};

document.body.append(Object.assign(document.createElement("input"), { type: "file" }));
