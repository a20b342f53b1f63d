// Takes real documents through the modules that `holdall types` makes of their XSDs.
// The folder has schemas.zip, and cases.tsv, which pairs each document in that with its schema.
import {
  DirectoryContainer,
  ObjectLoader,
  ZipContainer,
  copyResources,
  parseXmlObject,
  type GeneratedSchema,
} from "holdall";
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { assertSameContent } from "./same-content.js";
import { Tally, requireArgument } from "./tally.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const STRICT = `--ignoreConfig --strict --noUnusedLocals --exactOptionalPropertyTypes
  --target es2022 --module es2022 --lib es2022 --noEmit --pretty false`.split(/\s+/);
/** A signature's serial number has 20 digits, and the refusal to round it names this flag. */
const FLAGS: Record<string, string[]> = {
  "UBL-xmldsig-core-schema-2.1.xsd": ["--as-text", "integer"],
};

const folder = requireArgument("the folder with schemas.zip and cases.tsv");
const scratch = mkdtempSync(join(tmpdir(), "holdall-types-"));
const tally = new Tally();
const run = (command: string, ...args: string[]): Promise<{ stdout: string }> =>
  promisify(execFile)(command, args, { cwd: scratch, maxBuffer: 2 ** 28 });

async function twoAtOnce<T>(items: readonly T[], work: (item: T) => Promise<void>): Promise<void> {
  const queue = items.values();
  await Promise.all(
    [0, 1].map(async () => {
      for (const item of queue) await work(item);
    }),
  );
}

/** Has tsc check the files, in two halves, and gives what it says of each. */
async function compile(names: readonly string[]): Promise<(name: string) => string[]> {
  const lines: string[] = [];
  const halves = [0, 1].map((half) => names.filter((_, index) => index % 2 === half));
  await twoAtOnce(halves, async (half) => {
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    const { stdout } = await run(process.execPath, tsc, ...STRICT, ...half).catch((error) => {
      if (!/^\S+\.mts\(/m.test(error.stdout)) throw error;
      return error;
    });
    lines.push(...stdout.split("\n"));
  });
  return (name) => lines.filter((line) => line.startsWith(`${name}(`));
}

/** The schema alone, which is plain data, so that the modules need be compiled only once. */
async function importSchema(module: string): Promise<GeneratedSchema> {
  const text = readFileSync(join(scratch, module), "utf8");
  const data = text.slice(text.indexOf("} = {", text.lastIndexOf("\nexport const schema")) + 4);
  const file = join(scratch, `${module}.data.mjs`);
  writeFileSync(file, `export default ${data}`);
  return (await import(pathToFileURL(file).href)).default;
}

const archive = new ZipContainer(join(folder, "schemas.zip"));
await copyResources(archive, new DirectoryContainer(scratch));
await archive.close();
const cases = readFileSync(join(folder, "cases.tsv"), "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split("\t"));
const xsds = [...new Set(cases.map(([, xsd]) => xsd))];
const moduleOf = (xsd: string): string => `module-${xsds.indexOf(xsd)}.mts`;

await twoAtOnce(xsds, (xsd) => {
  const command = ["types", xsd, "--out", moduleOf(xsd), ...(FLAGS[basename(xsd)] ?? [])];
  return tally.check("generates", xsd, () =>
    run(process.execPath, join(ROOT, "bin/holdall.js"), ...command),
  );
});

/** For each module, a file with its documents as literals, one on each line after the first. */
const literals = new Map(xsds.map((xsd) => [xsd, [] as [document: string, json: string][]]));
await twoAtOnce([...cases.entries()], async ([index, [document, xsd]]) => {
  const saved = `saved-${index}.xml`;
  const read = (name: string): string => readFileSync(join(scratch, name), "utf8");
  await tally.check("loads, and saves after a trip through JSON", document, async () => {
    const schema = await importSchema(moduleOf(xsd));
    const value = parseXmlObject(readFileSync(join(scratch, document)), { schema });
    const json = JSON.stringify(value);
    literals.get(xsd)!.push([document, json]);
    assert.deepEqual(JSON.parse(json), value);
    writeFileSync(join(scratch, saved), await new ObjectLoader({ schema }).save(JSON.parse(json)));
  });
  await tally.check("is saved as xmllint finds valid", document, () =>
    run("xmllint", "--nonet", "--noout", "--schema", xsd, saved),
  );
  await tally.check("is saved with the same content", document, () =>
    assertSameContent(read(document), read(saved)),
  );
});

for (const [xsd, values] of literals) {
  const lines = values.map(([, json]) => `(${json}) satisfies Document;\n`);
  const start = `import type { Document } from "./${moduleOf(xsd).replace(".mts", ".mjs")}";\n`;
  writeFileSync(join(scratch, `use-${moduleOf(xsd)}`), start + lines.join(""));
}
const faultsIn = await compile(xsds.map((xsd) => `use-${moduleOf(xsd)}`));
for (const [xsd, values] of literals) {
  await tally.check("compiles under strict", xsd, () =>
    assert.deepEqual(faultsIn(moduleOf(xsd)), []),
  );
  for (const [index, [document]] of values.entries()) {
    const ownLine = new RegExp(`^[^(]*\\((?:1|${index + 2}),`);
    const faults = faultsIn(`use-${moduleOf(xsd)}`).filter((fault) => ownLine.test(fault));
    await tally.check("satisfies its type as a literal", document, () =>
      assert.deepEqual(faults, []),
    );
  }
}

tally.report();
rmSync(scratch, { recursive: true });
