import { MemoryContainer, ResourceManager, TextResource } from "holdall";
import { printTable, race, times } from "./measure.js";

const CALLS = 1_000_000;
const names = Array.from({ length: 1000 }, (_, index) => `assets/${index}.txt`);
const map = new Map(names.map((name) => [name, name]));
const manager = new ResourceManager(new MemoryContainer(Object.fromEntries(map)));
const getFromMap = async (name: string): Promise<unknown> => map.get(name);

const { baseline, hit } = await race(
  {
    async baseline() {
      for (let call = 0; call < CALLS; call++) await getFromMap(names[call % names.length]);
    },
    async hit() {
      for (let call = 0; call < CALLS; call++)
        await manager.getResource(names[call % names.length], TextResource);
    },
  },
  9,
);
const each = (total: number): string => `${Math.round((total * 1e6) / CALLS)} ns`;
printTable(
  "A cache hit, over 1,000 names",
  ["getResource", "awaited Map.get", "Cost"],
  [[each(hit), each(baseline), times(hit / baseline)]],
);
