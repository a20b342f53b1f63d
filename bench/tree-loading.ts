// From bytes to a tree as an app gets there: through a manager, whose DOM loader shares the reader's code.
import {
  DomDocument,
  DomLoader,
  MemoryContainer,
  ResourceManager,
  TreeLoader,
  XmlDocument,
} from "holdall";
import { parse as parseWithTxml } from "txml/txml";
import { inFreshProcess, median, printTable, race, times } from "./measure.js";
import { catalogue, xmlSamples } from "./samples.js";

const samples = xmlSamples();
const manager = new ResourceManager(
  new MemoryContainer({ ...Object.fromEntries(samples), small: catalogue(3) }),
  { loaders: [new TreeLoader(), new DomLoader({ extensions: [] })] },
);

const contestantsFor = ([name, bytes]: [string, Buffer]): Record<string, () => unknown> => ({
  holdall: () => manager.getResource(name, XmlDocument),
  txml: () => parseWithTxml(new TextDecoder().decode(bytes), { selfClosingTags: [] }),
});

const STATES = {
  async first(sample: [string, Buffer], side: string): Promise<number> {
    await manager.getResource("small", DomDocument);
    const start = performance.now();
    await contestantsFor(sample)[side]();
    return performance.now() - start;
  },
  async collected(sample: [string, Buffer]): Promise<number> {
    for (const [name] of samples) await manager.getResource(name, DomDocument);
    const { holdall, txml } = await race(contestantsFor(sample), 21, 2, gc);
    return txml / holdall;
  },
};

const [, , state, index, side] = process.argv;
if (state) {
  const result = await STATES[state as keyof typeof STATES](samples[Number(index)], side);
  console.log(JSON.stringify([result]));
} else {
  const measure = (...args: unknown[]): number => Number(inFreshProcess(args.map(String))[0]);
  const firstParse = (index: number): number => {
    const runs: Record<string, number[]> = { holdall: [], txml: [] };
    for (let round = 0; round < 11; round++)
      for (const side of round % 2 ? ["txml", "holdall"] : ["holdall", "txml"])
        runs[side].push(measure("first", index, side));
    return median(runs.txml) / median(runs.holdall);
  };
  printTable(
    "A tree through the manager, as a multiple of txml's speed",
    ["", ...samples.map(([name]) => name)],
    [
      ["First parse", ...samples.map((_, index) => times(firstParse(index)))],
      ["After a collection", ...samples.map((_, index) => times(measure("collected", index)))],
    ],
  );
}
