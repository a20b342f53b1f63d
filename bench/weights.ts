// Holds each built-in loader's estimate against the heap that its cached values really keep.
import {
  BagLoader,
  DomLoader,
  JsonLoader,
  MemoryContainer,
  ObjectLoader,
  ResourceManager,
  TextLoader,
  TreeLoader,
  XmlBag,
  parseXmlObject,
  type ResourceLoader,
  type XmlDocument,
} from "holdall";
import { setImmediate } from "node:timers/promises";
import { heapUsed, printTable } from "./measure.js";
import { xmlSamples } from "./samples.js";

type Samples = [name: string, content: Uint8Array | string][];

const repeat = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
const prose = (sentence: string): string =>
  `<book>${repeat(2000, (index) => `<p>${index} ${sentence.repeat(20)}</p>`).join("\n")}</book>`;

function bagOf(count: number, valueOf: (index: number) => string | number): string {
  const bag = new XmlBag();
  for (let index = 0; index < count; index++) bag.setItem(`key ${index}`, valueOf(index));
  return bag.toString();
}

const XML: Samples = [
  ...xmlSamples(),
  ["English prose", prose("The tide turns at the harbour mouth. ")],
  ["Japanese prose", prose("港の入り口で潮の流れが変わる。")],
  ["empty elements", `<a>${"<b/>".repeat(50_000)}</a>`],
];
const BAGS: Samples = [
  ["numbers", bagOf(20_000, (index) => index)],
  ["long texts", bagOf(2000, (index) => `${index} `.repeat(200))],
];
const JSONS: Samples = [
  ...xmlSamples().map(([name, bytes]): Samples[0] => [name, JSON.stringify(parseXmlObject(bytes))]),
  ["points", JSON.stringify(repeat(50_000, (index) => [index / 7, index / 3]))],
  [
    "records",
    JSON.stringify(
      repeat(20_000, (id) => ({ id, price: id / 7, tags: ["new"], name: `Article ${id}` })),
    ),
  ],
  [
    "translations",
    JSON.stringify(
      Object.fromEntries(repeat(20_000, (id) => [`menu.${id}`, `Položka číslo ${id}`])),
    ),
  ],
];

function readAll(document: XmlDocument): void {
  for (const node of document.descendants()) if (node.kind === "element") void node.attributes;
}

async function memoryInUse(): Promise<number> {
  await setImmediate();
  // The engine holds on to whatever a regular expression matched last.
  /./.test("a");
  // Node keeps long strings outside the heap proper.
  return heapUsed() + process.memoryUsage().external;
}

async function ratio<T>(
  loader: ResourceLoader<T>,
  content: Samples[0][1],
  use?: (value: T) => void,
): Promise<number> {
  const names = ["a", "b", "c"];
  const container = new MemoryContainer(Object.fromEntries(names.map((name) => [name, content])));
  const manager = new ResourceManager(container, { cache: { maxBytes: Infinity } });
  manager.addResourceLoader(loader);
  await manager
    .getResources(names, loader.type)
    .then((values) => values.forEach((value) => use?.(value)));
  const { bytes } = manager.stats;
  const full = await memoryInUse();
  manager.invalidate();
  return (full - (await memoryInUse())) / bytes;
}

const cache = true;
const rows: string[][] = [];
async function measure<T>(
  title: string,
  loader: ResourceLoader<T>,
  samples: Samples,
  use?: (value: T) => void,
): Promise<void> {
  const ratios: number[] = [];
  for (const [, content] of samples) ratios.push(await ratio(loader, content, use));
  if (ratios.some((found) => !(found >= 0.5 && found <= 1.5))) process.exitCode = 1;
  rows.push([
    title,
    ratios.map((found, index) => `${found.toFixed(2)} ${samples[index][0]}`).join("; "),
  ]);
}

await measure("Tree", new TreeLoader({ cache }), XML);
await measure("Tree, all read", new TreeLoader({ cache }), XML, readAll);
await measure("DOM", new DomLoader({ cache }), XML);
await measure("Objects", new ObjectLoader({ cache }), XML);
await measure("Objects in order", new ObjectLoader({ cache, preserveOrder: true }), XML);
await measure("Bag", new BagLoader({ cache }), BAGS);
await measure("JSON", new JsonLoader({ cache }), JSONS);
await measure("Text", new TextLoader(), XML);
printTable("Retained memory as a multiple of stats.bytes", ["Loader", "Ratios"], rows);
