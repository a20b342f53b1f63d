// Debian's docbook-xsl on a generated book, beside xsltproc.
import { DirectoryContainer, ResourceManager, Stylesheet, XsltLoader, parseXml } from "holdall";
import { docBook } from "holdall-conformance/dist/docbook-book.js";
import { spawnSync } from "node:child_process";
import { heapUsed, median, megabytes, ms, printTable, times } from "./measure.js";

const DOCBOOK = "/usr/share/xml/docbook/stylesheet/docbook-xsl";
const ROUNDS = 3;

/** What it reports for applying the stylesheet and saving the result, so without compiling and parsing. */
function timeXsltproc(name: string, input: string): number {
  const { stderr } = spawnSync("xsltproc", ["--nonet", "--timing", `${DOCBOOK}/${name}`, "-"], {
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const parts = [...stderr.matchAll(/^(?:Applying stylesheet|Saving result) took (\d+) ms/gm)];
  if (parts.length !== 2) throw new Error(stderr);
  return Number(parts[0][1]) + Number(parts[1][1]);
}

async function time(work: () => Promise<unknown>): Promise<number> {
  gc!();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const [small, large] = [docBook(10), docBook(100)];
const rows: string[][] = [];
for (const name of ["xhtml/docbook.xsl", "fo/docbook.xsl"]) {
  const manager = new ResourceManager(new DirectoryContainer(DOCBOOK), {
    loaders: [new XsltLoader()],
  });
  const before = heapUsed();
  const compiling = await time(() => manager.getResource(name, Stylesheet));
  const weight = (heapUsed() - before) / manager.stats.bytes;
  const stylesheet = await manager.getResource(name, Stylesheet);
  const timeOurs = (input: string): Promise<number> => {
    const document = parseXml(input);
    return time(async () => (await stylesheet.transform(document)).bytes);
  };
  const runs: number[][] = [];
  for (let round = 0; round < ROUNDS; round++)
    runs.push([
      await timeOurs(large),
      timeXsltproc(name, large),
      await timeOurs(small),
      timeXsltproc(name, small),
    ]);
  const [ours, theirs, oursSmall, theirsSmall] = runs[0].map((_, column) =>
    median(runs.map((run) => run[column])),
  );
  rows.push([
    name,
    ms(compiling),
    times(weight),
    ms(runs[0][0]),
    ms(ours),
    ms(theirs),
    times(ours / theirs),
    `${times(ours / oursSmall)} (xsltproc ${times(theirs / theirsSmall)})`,
  ]);
  await manager.close();
}
printTable(
  `A DocBook book of ${megabytes(Buffer.byteLength(large))}`,
  [
    "",
    "Compiling",
    "Heap / stats.bytes",
    "First transform",
    "Median",
    "xsltproc",
    "Ratio",
    "Against a tenth of the book",
  ],
  rows,
);
