// Whole runs of `holdall types`. XSD names a real schema to add, such as UBL-Invoice-2.1.xsd.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { megabytes, ms, printTable, race } from "./measure.js";

const COMMAND = fileURLToPath(new URL("../../bin/holdall.js", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "holdall-types-"));

/** Each type extends the first, and has an element in that one's substitution group. */
function writeSchema(types: number): string {
  const definition = (index: number): string => `
    <element name="e${index}" type="t:T${index}" substitutionGroup="t:e"/>
    <complexType name="T${index}"><complexContent><extension base="t:T"><sequence>
      <element name="n" type="int"/><element name="next" type="t:T${(index + 1) % types}" minOccurs="0"/>
    </sequence></extension></complexContent></complexType>`;
  const file = join(scratch, `${types} generated types.xsd`);
  writeFileSync(
    file,
    `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t">
    <element name="all"><complexType><sequence><element ref="t:e" maxOccurs="unbounded"/></sequence></complexType></element>
    <element name="e" type="t:T"/><complexType name="T"><attribute name="id" type="ID"/></complexType>
    ${Array.from({ length: types }, (_, index) => definition(index)).join("")}</schema>`,
  );
  return file;
}

try {
  const { XSD } = process.env;
  if (!XSD) console.log("\nFor a real schema, set XSD to its path.");
  const out = join(scratch, "module.ts");
  const rows: string[][] = [];
  for (const xsd of [...(XSD ? [XSD] : []), writeSchema(2000), writeSchema(20_000)]) {
    const run = (): unknown =>
      execFileSync(process.execPath, [COMMAND, "types", xsd, "--out", out], { env: {} });
    const { run: time } = await race({ run }, 3, 0);
    rows.push([basename(xsd), ms(time), megabytes(statSync(out).size)]);
  }
  printTable("`holdall types`, as a whole process", ["", "Time", "Module"], rows);
} finally {
  rmSync(scratch, { recursive: true });
}
