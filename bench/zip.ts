import { XMLParser } from "fast-xml-parser";
import { ResourceManager, TreeLoader, XmlDocument, ZipContainer } from "holdall";
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { basename } from "node:path";
import { inFreshProcess, median, megabytes, ms, printTable, race, times } from "./measure.js";
import { sourceArchive, xmlArchive } from "./samples.js";
import { READERS } from "./zip-readers.js";

const path = await sourceArchive();
const [freshReader, freshName] = process.argv.slice(2);
if (freshReader) {
  const start = performance.now();
  await READERS[freshReader](path, freshName, () => {});
  console.log(JSON.stringify([String(performance.now() - start)]));
  process.exit();
}

const listed = new ResourceManager(new ZipContainer(path));
const names = await listed.listResources();
await listed.close();

/** Also checks that all readers give the same number of bytes. */
async function raceReaders(
  only: string | undefined,
  rounds: number,
  warmUps: number,
): Promise<Record<string, number>> {
  const totals = new Set<number>();
  const contestants = Object.entries(READERS).map(([name, read]) => [
    name,
    async () => {
      let total = 0;
      await read(path, only, (bytes) => (total += bytes.length));
      assert.equal(totals.add(total).size, 1, `${name} read another number of bytes`);
    },
  ]);
  return race(Object.fromEntries(contestants) as Record<string, () => unknown>, rounds, warmUps);
}

async function longestStall(read: (manager: ResourceManager) => Promise<unknown>): Promise<string> {
  await using manager = new ResourceManager(new ZipContainer(path));
  await manager.getBytes(names[0]);
  gc!();
  let last = performance.now();
  let longest = 0;
  const tick = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await read(manager);
  tick();
  clearInterval(timer);
  return ms(longest);
}

async function inTurn(share: readonly string[], manager: ResourceManager): Promise<void> {
  for (const name of share) await manager.getBytes(name);
}
const shares = Array.from({ length: 16 }, (_, worker) =>
  names.filter((_, index) => index % 16 === worker),
);
printTable(
  "Longest wait of the event loop while every entry is read",
  ["One at a time", "16 at a time"],
  [
    [
      await longestStall((manager) => inTurn(names, manager)),
      await longestStall((manager) => Promise.all(shares.map((share) => inTurn(share, manager)))),
    ],
  ],
);

const first = await raceReaders(names[names.length >> 1], 5, 1);
const all = await raceReaders(undefined, 3, 0);
printTable(
  `A ${megabytes(statSync(path).size)} archive of ${names.length} source files: time, and its ratio to Holdall's`,
  ["", "Open and read one entry", "Read every entry"],
  Object.keys(READERS).map((name) => [
    name,
    ...[first, all].map(
      (result) => `${ms(result[name])} (${times(result[name] / result.Holdall)})`,
    ),
  ]),
);

async function afterCollection(reader: string, only: string | undefined): Promise<number> {
  const read = (): Promise<void> => READERS[reader](path, only, () => {});
  return (await race({ read }, 3, 0, () => (gc!(), gc!()))).read;
}

const inFresh = (reader: string, only: string | undefined): number =>
  median([0, 1, 2].map(() => Number(inFreshProcess(only ? [reader, only] : [reader]))));

const states: string[][] = [];
for (const [state, measure] of Object.entries({
  "After a collection": afterCollection,
  "In a fresh process": inFresh,
})) {
  const row = [state];
  for (const only of [names[names.length >> 1], undefined]) {
    const [own, peer] = [await measure("Holdall", only), await measure("fflate", only)];
    row.push(`${ms(own)} (${times(peer / own)})`);
  }
  states.push(row);
}
printTable(
  "Holdall's time, and fflate's ratio to it",
  ["", "Open and read one entry", "Read every entry"],
  states,
);

const xmlPath = await xmlArchive();
const { holdall, glue } = await race(
  {
    async holdall() {
      await using manager = new ResourceManager(new ZipContainer(xmlPath), {
        loaders: [new TreeLoader()],
      });
      for (const name of await manager.listResources())
        await manager.getResource(name, XmlDocument);
    },
    glue() {
      const parser = new XMLParser({ preserveOrder: true, ignoreAttributes: false });
      return READERS.yauzl(xmlPath, undefined, (bytes) => parser.parse(bytes));
    },
  },
  3,
  0,
);
printTable(
  `800 XML files from ${basename(xmlPath)} into trees`,
  ["Holdall", "yauzl with fast-xml-parser", "Ratio"],
  [[ms(holdall), ms(glue), times(glue / holdall)]],
);
