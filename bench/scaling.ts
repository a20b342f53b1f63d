// Work that must grow in step with its input: ten times the size should cost about ten times the time.
import { XmlBag, XmlReader, parseDom, parseXml, readXml, select, toXml } from "holdall";
import { ms, printTable, race, times } from "./measure.js";

const repeat = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join("");

function inChunks(open: string, close: string): (size: number) => () => void {
  return (size) => () => {
    const reader = new XmlReader({}).write(open);
    for (let chunk = 0; chunk < size; chunk++)
      reader.write("sixty-four characters that go on and on without any markup in it");
    reader.write(close).end();
  };
}

function reading(
  make: (size: number) => string,
  read: (xml: string) => unknown = (xml) => readXml(xml, {}),
): (size: number) => () => unknown {
  return (size) => read.bind(undefined, make(size));
}

function query(expression: string): (size: number) => () => unknown {
  return (size) =>
    select.bind(
      undefined,
      parseXml(`<r>${repeat(size, (index) => `<a n="${index}"><b/></a>`)}</r>`),
      expression,
    );
}

function withBag(
  work: (bag: XmlBag, file: string, size: number) => unknown,
): (size: number) => () => unknown {
  return (size) => {
    const bag = new XmlBag();
    for (let index = 0; index < size; index++)
      bag.setItem(`key ${index}`, index % 2 ? index : `word ${index}`);
    return work.bind(undefined, bag, bag.toString(), size);
  };
}

const attributes = (size: number): string => `<r${repeat(size, (index) => ` a${index}="1"`)}/>`;
const declarations = (size: number): string =>
  `<r${repeat(size, (index) => ` xmlns:p${index}="urn:${index}" p${index}:a="1"`)}/>`;

const CASES: Record<string, (size: number) => () => unknown> = {
  "Chunks of one text": inChunks("<r>", "</r>"),
  "Chunks of one attribute": inChunks('<r a="', '"/>'),
  "Chunks of one comment": inChunks("<r><!--", "--></r>"),
  "Attributes, to events": reading(attributes),
  "Attributes, to a DOM": reading(attributes, parseDom),
  "Namespaces, to events": reading(declarations),
  "Namespaces, to a tree and back": reading(declarations, (xml) => toXml(parseXml(xml))),
  "Siblings, /r/a": query("/r/a"),
  "Siblings, //a/b": query("//a/b"),
  "Siblings, //a[@n] and //b united": query("//a[@n] | //b"),
  "Siblings, //b/..": query("//b/.."),
  "Siblings, following:: and preceding::": query("/r/a[1]/following::a, /r/a[last()]/preceding::a"),
  "Bag items, load": withBag((_, file) => XmlBag.parse(file)),
  "Bag items, save": withBag((bag) => bag.toString()),
  "Bag items, change and query": withBag((bag) => bag.setItem("key 0", 0).findItems(". > 5")),
  "Bag items, get, remove and set each": withBag((bag, _, size) => {
    for (let index = 0; index < size; index++) {
      const value = bag.getItem(`key ${index}`)!;
      bag.removeItem(`key ${index}`);
      bag.setItem(`key ${index}`, value);
    }
  }),
};

const rows: string[][] = [];
for (const [name, prepare] of Object.entries(CASES)) {
  const [runSmall, runLarge] = [prepare(10_000), prepare(100_000)];
  // The small case runs ten times to a turn, so that both meet as much garbage collection.
  const { small, large } = await race(
    { small: () => Array.from({ length: 10 }, () => void runSmall()), large: runLarge },
    3,
  );
  rows.push([name, ms(small / 10), ms(large), times((10 * large) / small)]);
}
printTable("Growth", ["", "10,000", "100,000", "Ratio"], rows);
