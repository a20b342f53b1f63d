import { MemoryContainer, ResourceManager } from "@holdall/core";
import { TypesLoader } from "@holdall/xsd-types";
import { transformSync } from "@swc/core";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** The body begins on line 2. */
export const xsd = (body, attributes = "") =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>\n${body}</xs:schema>`;
export const target = (uri) =>
  `targetNamespace="${uri}" xmlns="${uri}" elementFormDefault="qualified"`;
/** Declares the element r, of a type with this content. */
export const root = (content, attributes = "") =>
  `<xs:element name="r"><xs:complexType ${attributes}>${content}</xs:complexType></xs:element>`;
export const element = (name, type = "xs:int", more = "") =>
  `<xs:element name="${name}" type="${type}" ${more}/>`;
export const sequence = (...items) => `<xs:sequence>${items.join("")}</xs:sequence>`;

/** `files` is an object that has "main.xsd", or the body of that. */
export const filesOf = (files) => (typeof files === "string" ? { "main.xsd": xsd(files) } : files);

export function generate(files, options = {}) {
  const loader = new TypesLoader(options);
  const manager = new ResourceManager(new MemoryContainer(filesOf(files)), { loaders: [loader] });
  return manager.getResource("main.xsd", loader.type);
}

export function exportsOf(module) {
  const jsc = { parser: { syntax: "typescript" }, target: "es2022" };
  const { code } = transformSync(module, { jsc, module: { type: "commonjs" } });
  const exports = {};
  new Function("exports", code)(exports);
  return exports;
}

export const schemaOf = async (files, options) => exportsOf(await generate(files, options)).schema;

/** Runs a program in a folder of these files, and gives all that it prints. */
export function runAmong(files, program, ...args) {
  const cwd = mkdtempSync(join(tmpdir(), "holdall-xsd-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: "utf8" });
  rmSync(cwd, { recursive: true });
  if (error) throw error;
  return { status, output: stdout + stderr };
}

export function compile(files) {
  const flags = "--ignoreConfig --strict --noEmit --noUnusedLocals --target es2022 --lib es2022";
  const tsc = join(process.cwd(), "node_modules/typescript/bin/tsc");
  return runAmong(files, process.execPath, tsc, ...flags.split(" "), ...Object.keys(files));
}
