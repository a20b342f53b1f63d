// The archive of the ZIP benchmark as a File that the user has picked, in Chromium.
import { ZipContainer } from "holdall";
import assert from "node:assert/strict";
import { median, ms, printTable, times } from "./measure.js";
import { sourceArchive } from "./samples.js";

interface Sample {
  readonly time: number;
  /** `undefined` if the reader was stopped for taking too long. */
  readonly bytes: number | undefined;
  readonly stall: number;
}

interface Page {
  setInputFiles(selector: string, path: string): Promise<void>;
  requestGC(): Promise<void>;
  evaluate(expression: string): Promise<Sample>;
}

const READERS = ["Holdall", "fflate", "JSZip", "zip.js"];

const { launch, visit } = await import(
  new URL("../../scripts/browser/harness.js", import.meta.url).href
);
const path = await sourceArchive();
const zip = new ZipContainer(path);
const names = await zip.list().finally(() => zip.close());

/** The readers take turns. One that is far behind after the first round is not run again. */
async function race(page: Page, only: string | undefined, rounds: number): Promise<Sample[][]> {
  const samples = READERS.map((): Sample[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, reader] of READERS.entries()) {
      if (samples[index][0]?.time > 3000) continue;
      // Nobody is to pay for another's garbage.
      await page.requestGC();
      samples[index].push(await page.evaluate(`measure(...${JSON.stringify([reader, only])})`));
    }
  }
  assert.equal(new Set(samples.flat().flatMap(({ bytes }) => bytes ?? [])).size, 1);
  return samples;
}

const timeOf = (samples: Sample[]): number => median(samples.map(({ time }) => time));

const browser = await launch();
await visit(browser, "bench/browser", { isStrict: false }, async (page: Page) => {
  await page.setInputFiles("input", path);
  const races = [await race(page, names[names.length >> 1], 9), await race(page, undefined, 5)];
  const cell = (time: number, own: number): string => `${ms(time)} (${times(time / own)})`;
  printTable(
    `${names.length} source files in Chromium: time, and its ratio to Holdall's`,
    ["", "One entry, first time", "One entry", "Every entry", "Longest block"],
    READERS.map((reader, index) => [
      reader,
      cell(races[0][index][0].time, races[0][0][0].time),
      ...races.map(
        (samples) =>
          (samples[index][0].bytes ? "" : "over ") +
          cell(timeOf(samples[index]), timeOf(samples[0])),
      ),
      ms(Math.max(...races.flatMap((samples) => samples[index].map(({ stall }) => stall)))),
    ]),
  );
}).finally(() => browser.close());
