// Runs Debian's docbook-xsl, unchanged and out of a ZIP, and compares each result with xsltproc's.
import {
  DirectoryContainer,
  ResourceManager,
  Stylesheet,
  XsltLoader,
  ZipContainer,
  packZip,
  parseXml,
  readXml,
} from "holdall";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { docBook } from "./docbook-book.js";
import { Tally } from "./tally.js";

const DOCBOOK = "/usr/share/xml/docbook/stylesheet/docbook-xsl";
const PARAMS: Record<string, string>[] = [
  {},
  {
    "section.autolabel": "1",
    "l10n.gentext.language": "de",
    "toc.section.depth": "3",
    "paper.type": "A4",
  },
];

/**
 * One line for each event. As in exclusive canonicalisation, a namespace counts only where a name
 * uses it. Generated ids are numbered as they first appear.
 */
function canonicalize(bytes: Uint8Array): string[] {
  const lines: string[] = [];
  const ids = new Map<string, number>();
  const renumber = (id: string): string => `id${ids.get(id) ?? ids.set(id, ids.size).get(id)}`;
  readXml(bytes, {
    startElement({ name, namespaceUri }, attributes) {
      const spelled = attributes
        .filter(({ name }) => !name.name.startsWith("xmlns"))
        .map(({ name, value }) => `{${name.namespaceUri}}${name.name}=${value}`)
        .sort();
      lines.push(
        `<{${namespaceUri}}${name} ${spelled.join(" ").replace(/\bid[mp]?\d+/g, renumber)}`,
      );
    },
    endElement: () => lines.push(">"),
    text: (text) => lines.push(text),
    comment: (text) => lines.push(`<!--${text}`),
    processingInstruction: (target, data) => lines.push(`<?${target} ${data}`),
  });
  return lines;
}

const scratch = fs.mkdtempSync(path.join(tmpdir(), "holdall-docbook-"));
await packZip(new DirectoryContainer(DOCBOOK), path.join(scratch, "docbook.zip"), {
  include: "{VERSION*,common/**,lib/**,html/**,xhtml/**,fo/**}",
});
const manager = new ResourceManager(new ZipContainer(path.join(scratch, "docbook.zip")), {
  loaders: [new XsltLoader()],
});
const tally = new Tally();

const inputs = {
  book: docBook(5),
  article: docBook(1)
    .replace(/<preface>.*<\/preface>/, "")
    .replace(/(?<=<\/?)book/g, "article")
    .replace(/(?<=<\/?)chapter/g, "section"),
};
for (const name of ["xhtml/docbook.xsl", "fo/docbook.xsl"]) {
  for (const [kind, input] of Object.entries(inputs)) {
    for (const params of PARAMS) {
      await tally.check(
        `${name} gives what xsltproc does`,
        `${kind} ${JSON.stringify(params)}`,
        async () => {
          const flags = Object.entries(params).flatMap((pair) => ["--stringparam", ...pair]);
          const expected = canonicalize(
            execFileSync("xsltproc", ["--nonet", ...flags, `${DOCBOOK}/${name}`, "-"], {
              input,
              stdio: "pipe",
              maxBuffer: Infinity,
            }),
          );
          const stylesheet = await manager.getResource(name, Stylesheet);
          const found = canonicalize(
            (await stylesheet.transform(parseXml(input), { params })).bytes,
          );
          const index = [...expected, ""].findIndex((line, at) => line !== (found[at] ?? ""));
          if (index >= 0)
            throw new Error(`event ${index} is\n${found[index]}, not\n${expected[index]}`);
        },
      );
    }
  }
}

await manager.close();
fs.rmSync(scratch, { recursive: true });
tally.report();
