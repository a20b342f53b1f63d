// After `pnpm test --coverage`, fails if too few lines of the source ran. Jest sees what runs in its
// own processes. The command, and programs that tests start, run the built files in others.
import { TraceMap, eachMapping } from "@jridgewell/trace-mapping";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

const FLOOR = { all: 95, eachPackage: 85 };
/** Only a browser runs this one. `pnpm check:browser` tests it. */
const EXEMPT = ["container-file-system"];

const folder = path.resolve(".cache/coverage");
const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));

/** For each built file, by its URL: which of its characters ran in some child process. */
function readChildren(built) {
  const ran = new Map(built.map(({ url, text }) => [url, new Uint8Array(text.length)]));
  for (const name of fs.readdirSync(path.join(folder, "children"))) {
    for (const { url, functions } of readJson(path.join(folder, "children", name)).result) {
      const all = ran.get(url);
      if (!all) continue;
      // V8 lists a range before those within it.
      const here = new Uint8Array(all.length);
      for (const { count, startOffset, endOffset } of functions.flatMap(({ ranges }) => ranges))
        here.fill(count > 0 ? 1 : 0, startOffset, endOffset);
      for (let offset = 0; offset < all.length; offset++) all[offset] |= here[offset];
    }
  }
  return ran;
}

/** Whether each line that holds code has run, by "file:line". */
function measure() {
  const built = fs
    .readdirSync("dist", { recursive: true })
    .filter((name) => name.endsWith(".cjs.map"))
    .map((name) => path.resolve("dist", name.slice(0, -".map".length)))
    .map((file) => ({ file, url: pathToFileURL(file).href, text: fs.readFileSync(file, "utf8") }));
  const children = readChildren(built);
  const lines = new Map();
  for (const { file, url, text } of built) {
    const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    eachMapping(new TraceMap(readJson(`${file}.map`)), (mapping) => {
      if (!mapping.source) return;
      const key = `${path.resolve(path.dirname(file), mapping.source)}:${mapping.originalLine}`;
      const offset = starts[mapping.generatedLine - 1] + mapping.generatedColumn;
      lines.set(key, lines.get(key) || children.get(url)[offset] === 1);
    });
  }
  for (const [file, { s, statementMap }] of Object.entries(
    readJson(`${folder}/coverage-final.json`),
  ))
    for (const [id, { start }] of Object.entries(statementMap))
      if (s[id] > 0 && lines.has(`${file}:${start.line}`)) lines.set(`${file}:${start.line}`, true);
  return lines;
}

const byPackage = new Map([["all", []]]);
const missed = [];
for (const [key, hasRun] of measure()) {
  const [top, name] = path.relative(".", key).split(path.sep);
  if (top !== "packages" || EXEMPT.includes(name)) continue;
  if (!byPackage.has(name)) byPackage.set(name, []);
  for (const group of ["all", name]) byPackage.get(group).push(hasRun);
  if (!hasRun) missed.push(path.relative(".", key));
}
fs.writeFileSync(path.join(folder, "missed.txt"), missed.sort().join("\n"));
for (const [name, lines] of [...byPackage].sort()) {
  const percent = (100 * lines.filter(Boolean).length) / lines.length;
  const floor = name === "all" ? FLOOR.all : FLOOR.eachPackage;
  const holds = percent >= floor;
  console.log(`${percent.toFixed(1).padStart(6)}% of ${name}${holds ? "" : `, below ${floor}%`}`);
  if (!holds) process.exitCode = 1;
}
console.log("The lines that did not run are in .cache/coverage/missed.txt");
