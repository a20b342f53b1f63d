// Compiles every TypeScript sample in the docs, each as a module of its own, and follows their links.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

process.chdir(path.join(import.meta.dirname, ".."));
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...fs
    .readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...fs.readdirSync("packages").map((name) => `packages/${name}/README.md`),
];
const folder = ".cache/doc-samples";
fs.rmSync(folder, { recursive: true, force: true });
fs.mkdirSync(folder, { recursive: true });

let samples = 0;
for (const page of pages) {
  const text = fs.readFileSync(page, "utf8");
  // The recipes need packages and generated files, so check-recipes.js compiles them.
  const programs = page === "docs/recipes.md" ? [] : text.matchAll(/^```ts\n(.*?)^```/gms);
  for (const { 1: code, index } of programs) {
    const line = text.slice(0, index).split("\n").length;
    fs.writeFileSync(`${folder}/${page.replaceAll("/", "-")}-${line}.mts`, code);
    samples++;
  }
  for (const [, target] of text
    .replace(/^```.*?^```|`[^`\n]*`/gms, "")
    .matchAll(/\]\((?!https?:)([^)#]+)/g)) {
    if (!fs.existsSync(path.join(path.dirname(page), target)))
      throw new Error(`${page} links to ${target}, which does not exist`);
  }
}

const paths = {
  "@holdall/core/testing": ["../../packages/core/dist/testing.d.mts"],
  "@holdall/*": ["../../packages/*/dist/index.d.mts"],
};
const compilerOptions = { noEmit: true, noUnusedLocals: false, noUnusedParameters: false, paths };
fs.writeFileSync(
  `${folder}/tsconfig.json`,
  JSON.stringify({ extends: "../../tsconfig.base.json", compilerOptions }),
);
const { status } = spawnSync(
  process.execPath,
  ["node_modules/typescript/bin/tsc", "--project", folder],
  { stdio: "inherit" },
);
console.log(
  `${samples} samples ${status === 0 ? "compile" : "were checked, and some do not compile"}`,
);
process.exitCode = status === 0 && samples > 0 ? 0 : 1;
