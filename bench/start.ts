// Whole processes that read one part of a docx, from an install outside the checkout.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { ms, printTable, race } from "./measure.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const DOCX = path.resolve(process.env.DOCX ?? path.join(ROOT, "fixtures/letter.docx"));
const PEERS = ["yauzl", "@xmldom/xmldom", "adm-zip", "fast-xml-parser", "fflate", "txml"];

const PROGRAMS: Record<string, string> = {
  "An empty module": "",
  Holdall: `
    import { ResourceManager, TreeLoader, XmlDocument, ZipContainer } from "holdall";
    const manager = new ResourceManager(new ZipContainer(file));
    manager.addResourceLoader(new TreeLoader());
    try {
      const { root } = await manager.getResource(part, XmlDocument);
      for (const run of root.descendantElements("w:t")) console.log(run.text);
    } finally {
      await manager.close();
    }`,
  "yauzl and xmldom": `
    import { DOMParser } from "@xmldom/xmldom";
    import yauzl from "yauzl";
    const print = (xml) => {
      const document = new DOMParser().parseFromString(xml, "text/xml");
      for (const run of Array.from(document.getElementsByTagName("w:t"))) console.log(run.textContent);
    };
    yauzl.open(file, (_, zip) => zip.on("entry", (entry) => entry.fileName === part &&
      zip.openReadStream(entry, (_, stream) => {
        const chunks = [];
        stream.on("data", (chunk) => chunks.push(chunk)).on("end", () => print(Buffer.concat(chunks).toString()));
      })));`,
  "adm-zip and fast-xml-parser": `
    import AdmZip from "adm-zip";
    import { XMLParser } from "fast-xml-parser";
    const print = (node) => Object.entries(node).forEach(([name, value]) =>
      name === "w:t" ? console.log(value) : typeof value === "object" && print(value));
    print(new XMLParser().parse(new AdmZip(file).readAsText(part)));`,
  "fflate and txml": `
    import { strFromU8, unzipSync } from "fflate";
    import { readFileSync } from "node:fs";
    import { filter, parse } from "txml/txml";
    const xml = strFromU8(unzipSync(readFileSync(file), { filter: ({ name }) => name === part })[part]);
    for (const run of filter(parse(xml), ({ tagName }) => tagName === "w:t")) console.log(run.children[0]);`,
};

const project = fs.mkdtempSync(path.join(tmpdir(), "holdall-start-"));
const npm = (cwd: string, ...args: string[]): unknown =>
  execFileSync("npm", args, { cwd, stdio: "pipe" });
// Settings such as extra certificates slow every start, and only add noise.
const node =
  (...args: string[]) =>
  () =>
    execFileSync(process.execPath, args, { cwd: project, env: {} });
try {
  const { devDependencies } = JSON.parse(
    fs.readFileSync(path.join(ROOT, "bench/package.json"), "utf8"),
  );
  npm(ROOT, "pack", "--pack-destination", project);
  const [tarball] = fs.readdirSync(project);
  fs.writeFileSync(path.join(project, "package.json"), "{}");
  npm(
    project,
    "install",
    "--prefer-offline",
    `./${tarball}`,
    ...PEERS.map((name) => `${name}@${devDependencies[name]}`),
  );

  const contestants: Record<string, () => unknown> = {};
  for (const [index, [name, code]] of Object.entries(PROGRAMS).entries()) {
    const header = `const file = ${JSON.stringify(DOCX)}, part = "word/document.xml";`;
    fs.writeFileSync(path.join(project, `${index}.mjs`), header + code);
    contestants[name] = node(`${index}.mjs`);
  }
  const command = "node_modules/holdall/bin/holdall.js";
  contestants["holdall ls"] = node(command, "ls", DOCX);
  contestants["holdall cat"] = node(command, "cat", DOCX, "word/document.xml");

  const { "An empty module": empty, ...others } = await race(contestants, 41);
  printTable(
    `A whole process, beyond the ${ms(empty)} of an empty module`,
    ["", "Time"],
    Object.entries(others).map(([name, time]) => [name, ms(time - empty)]),
  );
} finally {
  fs.rmSync(project, { recursive: true });
}
