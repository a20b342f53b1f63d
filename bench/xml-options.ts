// What `keepFormat`, `external` and `recover` cost.
import {
  DirectoryContainer,
  ResourceManager,
  TreeLoader,
  XmlDocument,
  parseXml,
  readXml,
  toXmlBytes,
} from "holdall";
import { readdirSync } from "node:fs";
import { inFreshProcess, ms, printTable, race, retainedBy, times } from "./measure.js";
import { xmlSamples } from "./samples.js";

const CLDR = "/usr/share/unicode/cldr";
const KEEP = { keepFormat: true };

const prose = `<book>${`<p>${"The tide turns at the harbour mouth. ".repeat(20)}</p>\n`.repeat(3000)}</book>`;
const samples = [...xmlSamples(), ["long paragraphs", Buffer.from(prose)] as const];
if (process.argv[2]) {
  const [, bytes] = samples[Number(process.argv[2])];
  const keepFormat = process.argv[3] === "kept";
  parseXml("<a/>", { keepFormat });
  // The copy of the source lies outside the heap.
  console.log(
    `[${retainedBy(() => parseXml(bytes, { keepFormat })) + (keepFormat ? bytes.length : 0)}]`,
  );
  process.exit();
}

/** Spreads the faults that feeds have over the file, each before an end tag. */
function withFaults(bytes: Buffer): Buffer {
  const faults = ["R & D", "&nbsp;", "<br>", "\x07", "\xe9"];
  let text = bytes.toString("latin1");
  for (let count = 1; count <= 20; count++) {
    const at = text.indexOf("</", (text.length * count) / 22);
    text = text.slice(0, at) + faults[count % faults.length] + text.slice(at);
  }
  return Buffer.from(text, "latin1");
}

const rows: string[][] = [];
for (const [index, [name, bytes]] of samples.entries()) {
  const [plain, kept] = [parseXml(bytes), parseXml(bytes, KEEP)];
  const faulty = withFaults(bytes);
  const parse = await race(
    {
      plain: () => parseXml(bytes),
      kept: () => parseXml(bytes, KEEP),
      recover: () => parseXml(bytes, { recover: true }),
      faulty: () => parseXml(faulty, { recover: true }),
    },
    11,
    2,
    () => gc!(),
  );
  let edits = 0;
  const saveEdited = ({ root }: XmlDocument): Uint8Array =>
    toXmlBytes(root.getChildren().at(-1)!.setAttribute("edit", ++edits).document!);
  const write = await race(
    { plain: () => saveEdited(plain), kept: () => saveEdited(kept) },
    7,
    1,
    gc,
  );
  const memoryOf = (kind: string): number => Number(inFreshProcess([`${index}`, kind])[0]);
  const memory = memoryOf("kept") / memoryOf("plain");
  rows.push([
    name,
    ...[
      parse.kept / parse.plain,
      memory,
      write.kept / write.plain,
      parse.recover / parse.plain,
      parse.faulty / parse.plain,
    ].map(times),
  ]);
}
printTable(
  "As multiples of the same without the option",
  [
    "",
    "keepFormat: parse",
    "memory",
    "save after an edit",
    "recover: well-formed",
    "with 20 faults",
  ],
  rows,
);

const names = readdirSync(`${CLDR}/common/main`).sort().slice(0, 800);
const loadAll = (external: boolean) => async () => {
  const manager = new ResourceManager(new DirectoryContainer(CLDR), {
    loaders: [new TreeLoader({ external })],
  });
  for (const name of names) await manager.getResource(`common/main/${name}`, XmlDocument);
  await manager.close();
};
const cldr = await race({ without: loadAll(false), with: loadAll(true) }, 5);
printTable(
  "800 CLDR files",
  ["Without their DTD", "With it", "Ratio"],
  [[ms(cldr.without), ms(cldr.with), times(cldr.with / cldr.without)]],
);

const BROKEN = [
  "<b>",
  "</b>",
  "x & <y ",
  '<b c="',
  "<b c='1>",
  '<b c="1"x" ',
  "<!DOCTYPE [",
  "<? ",
  "&#7;",
  "\xff",
  "<p:b c=1 c=2/>",
];
const growth: string[][] = [];
for (const piece of BROKEN) {
  const read = (count: number) => {
    const bytes = Buffer.from(`<a>${piece.repeat(count)}`, "latin1");
    return () =>
      readXml(bytes, {}, { recover: true, onWarning() {}, limits: { maxDepth: Infinity } });
  };
  const { small, large } = await race({ small: read(10_000), large: read(100_000) }, 3);
  growth.push([JSON.stringify(piece), ms(small), ms(large), times(large / small)]);
}
printTable("recover, on one fault repeated", ["", "10,000", "100,000", "Ratio"], growth);
