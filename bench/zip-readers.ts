import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader, configure } from "@zip.js/zip.js";
import AdmZip from "adm-zip";
import { unzipSync } from "fflate";
import { ResourceManager, ZipContainer } from "holdall";
import JSZip from "jszip";
import StreamZip from "node-stream-zip";
import { readFileSync } from "node:fs";
import yauzl from "yauzl";

/** Opens an archive, reads one entry or else all of them in turn, and closes it. */
export type Reader = (
  path: string,
  only: string | undefined,
  use: (bytes: Uint8Array) => unknown,
) => Promise<void>;

configure({ useWebWorkers: false });

export const READERS: Record<string, Reader> = {
  async Holdall(path, only, use) {
    await using manager = new ResourceManager(new ZipContainer(path));
    for (const name of only ? [only] : await manager.listResources())
      use(await manager.getBytes(name));
  },

  async yauzl(path, only, use) {
    const zip = await yauzl.openPromise(path, { autoClose: false });
    const entries = new Map<string, yauzl.Entry>();
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName, entry);
    for (const entry of only ? [entries.get(only)!] : entries.values()) {
      const chunks: Buffer[] = [];
      for await (const chunk of await zip.openReadStreamPromise(entry))
        chunks.push(chunk as Buffer);
      use(Buffer.concat(chunks));
    }
    zip.close();
  },

  async "adm-zip"(path, only, use) {
    const zip = new AdmZip(path);
    for (const entry of only ? [zip.getEntry(only)!] : zip.getEntries()) use(entry.getData());
  },

  async "node-stream-zip"(path, only, use) {
    const zip = new StreamZip.async({ file: path });
    for (const name of only ? [only] : Object.keys(await zip.entries()))
      use(await zip.entryData(name));
    await zip.close();
  },

  async fflate(path, only, use) {
    Object.values(
      unzipSync(readFileSync(path), { filter: ({ name }) => !only || name === only }),
    ).forEach(use);
  },

  async JSZip(path, only, use) {
    const zip = await JSZip.loadAsync(readFileSync(path));
    for (const name of only ? [only] : Object.keys(zip.files))
      use(await zip.files[name].async("uint8array"));
  },

  async "zip.js"(path, only, use) {
    const zip = new ZipReader(new Uint8ArrayReader(new Uint8Array(readFileSync(path))));
    for (const entry of await zip.getEntries()) {
      if (!entry.directory && (!only || entry.filename === only))
        use(await entry.getData(new Uint8ArrayWriter()));
    }
    await zip.close();
  },
};
