import {
  DirectoryContainer,
  ResourceManager,
  ZipContainer,
  openContainer,
  readElements,
  streamXml,
  zipStream,
  type Container,
} from "holdall";
import assert from "node:assert/strict";
import { createReadStream, existsSync, readFileSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { MB, inFreshProcess, megabytes, ms, printTable } from "./measure.js";
import { archiveOf } from "./samples.js";

const ROWS_IN_CHUNK = 500;

function* worksheet(isDone: (rows: number, bytes: number) => boolean): Generator<Uint8Array> {
  yield Buffer.from(
    '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>',
  );
  for (let rows = 0, bytes = 0; !isDone(rows, bytes);) {
    let xml = "";
    for (const end = rows + ROWS_IN_CHUNK; rows < end; rows++) {
      xml += `<row r="${rows}">${[..."ABCDE"].map((column) => `<c r="${column}${rows}" t="n"><v>${rows % 1009}</v></c>`).join("")}</row>`;
    }
    bytes += xml.length;
    yield Buffer.from(xml);
  }
  yield Buffer.from("</sheetData></worksheet>");
}

function oneFile(name: string, chunks: Iterable<Uint8Array>): Container {
  async function* body(): AsyncGenerator<Uint8Array> {
    yield* chunks;
  }
  return { label: "generated", list: async () => [name], open: async () => ({ body: body() }) };
}

function* zeros(length: number): Generator<Uint8Array> {
  for (let done = 0; done < length; done += MB) yield new Uint8Array(MB);
}

const archives = {
  sheet: await archiveOf("sheet.xlsx", () =>
    oneFile(
      "sheet.xml",
      worksheet((rows) => rows >= 1_000_000),
    ),
  ),
  film: await archiveOf("film.zip", () => ({
    label: "generated",
    list: async () => ["film.mp4"],
    open: (name) => oneFile(name, zeros(1000 * MB)).open(name),
  })),
  huge: await archiveOf("huge.zip", () => oneFile("zeros.bin", zeros(4500 * MB))),
};

const scratch = dirname(archives.sheet);

const JOBS: Record<string, () => Promise<void>> = {
  async "A 1 GB file through a handler"() {
    await using manager = new ResourceManager(new DirectoryContainer(scratch));
    let elements = 0;
    await manager.withResource("large.xml", (file) =>
      streamXml(file, { startElement: () => elements++ }),
    );
    assert.ok(elements > 40_000_000);
  },
  async "A million rows out of a ZIP, by readElements"() {
    await using manager = new ResourceManager(new ZipContainer(archives.sheet));
    let cells = 0;
    await manager.withResource("sheet.xml", async (sheet) => {
      for await (const row of readElements(sheet, "row")) cells += row.getChildren("c").length;
    });
    assert.equal(cells, 5_000_000);
  },
  async "A ZIP64 entry of 4.5 GB, by chunks()"() {
    await using manager = new ResourceManager(new ZipContainer(archives.huge));
    let length = 0;
    await manager.withResource("zeros.bin", async (entry) => {
      for await (const chunk of entry.chunks()) length += chunk.length;
    });
    assert.equal(length, 4500 * MB);
  },
  async "An upload of 1 GB, by openContainer"() {
    await using manager = new ResourceManager(await openContainer(createReadStream(archives.film)));
    assert.equal((await manager.statResource("film.mp4")).size, 1000 * MB);
  },
  async "A file of 1 GB, by zipStream"() {
    let length = 0;
    for await (const chunk of zipStream(new DirectoryContainer(scratch), { include: "large.xml" }))
      length += chunk.length;
    assert.ok(length > 10 * MB);
  },
};

const [, , job] = process.argv;
if (job) {
  const start = performance.now();
  await JOBS[job]();
  // On Linux, maxRSS starts from the parent process's own.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  const peak = 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
  console.log(JSON.stringify([ms(performance.now() - start), megabytes(peak)]));
} else {
  await writeFile(
    join(scratch, "large.xml"),
    worksheet((_, bytes) => bytes >= 1000 * MB),
  );
  printTable(
    "Streaming",
    ["", "Time", "Peak resident memory"],
    Object.keys(JOBS).map((name) => [name, ...inFreshProcess([name])]),
  );
  await rm(join(scratch, "large.xml"));
}
