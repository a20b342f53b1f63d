import AdmZip from "adm-zip";
import { ZipContainer, copyResources, DirectoryContainer, packZip } from "holdall";
import JSZip from "jszip";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MB, inFreshProcess, megabytes, ms, printTable, race, times } from "./measure.js";
import { sourceArchive } from "./samples.js";

const CONTENT = Buffer.from("new content\n".repeat(100));

async function replace(path: string, name: string): Promise<void> {
  const zip = new ZipContainer(path, { writable: true });
  await zip.write(name, CONTENT);
  await zip.close();
}

async function raceWriters(folder: string): Promise<void> {
  const path = join(folder, "sources.zip");
  copyFileSync(await sourceArchive(), path);
  const zip = new ZipContainer(path);
  const names = await zip.list().finally(() => zip.close());
  const name = names[names.length >> 1];
  const result = await race(
    {
      Holdall: () => replace(path, name),
      "adm-zip"() {
        const zip = new AdmZip(path);
        zip.updateFile(name, CONTENT);
        zip.writeZip(join(folder, "adm.zip"));
      },
      async JSZip() {
        const zip = (await JSZip.loadAsync(readFileSync(path))).file(name, CONTENT);
        const options = { type: "nodebuffer", compression: "DEFLATE" } as const;
        writeFileSync(join(folder, "jszip.zip"), await zip.generateAsync(options));
      },
    },
    7,
    1,
    // Nobody is to pay for another's garbage.
    gc,
  );
  printTable(`Open, replace one of ${names.length} entries and save`, Object.keys(result), [
    Object.values(result).map((time) => `${ms(time)} (${times(time / result.Holdall)})`),
  ]);
}

async function measureMemory(folder: string): Promise<void> {
  const rows: string[][] = [];
  for (const size of [100, 1000]) {
    async function* body(): AsyncGenerator<Uint8Array> {
      for (let count = 0; count < size; count++) yield new Uint8Array(MB);
    }
    const path = join(folder, "film.zip");
    await packZip(
      { label: "zeros", list: async () => ["film.mp4"], open: async () => ({ body: body() }) },
      path,
    );
    const peaks = ["write", "copy"].flatMap((work) => inFreshProcess([work, path]));
    rows.push([megabytes(statSync(path).size), ...peaks]);
  }
  printTable("Peak resident memory", ["Archive", "Add an entry", "Copy to a folder"], rows);
}

const [work, path] = process.argv.slice(2);
if (work) {
  if (work === "write") await replace(path, "note.txt");
  else await copyResources(new ZipContainer(path), new DirectoryContainer(`${path}.out`));
  console.log(JSON.stringify([megabytes(process.resourceUsage().maxRSS * 1024)]));
} else {
  const folder = mkdtempSync(join(tmpdir(), "holdall-bench-"));
  // Memory first: a child process starts with its parent's peak.
  await measureMemory(folder)
    .then(() => raceWriters(folder))
    .finally(() => rmSync(folder, { recursive: true }));
}
