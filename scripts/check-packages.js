// Installs the packages outside the checkout, as users would, and runs the main job from each install.
// The install from git takes the last commit.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { install, pack, root, run, scratch, step } from "./installing.js";
import { otherNodes } from "./other-nodes.js";

const LARGEST_INSTALL = 8_000_000;
const JEST = [
  "jest@30",
  "jest-environment-jsdom@30",
  "ts-jest@29",
  "typescript@5",
  "@types/jest@30",
];

const docx = path.join(root, "fixtures/letter.docx");

/** `sources` says which package each name comes from. */
async function tryAsUser(project, sources, nodes) {
  const job = `
    const manager = new ResourceManager(new ZipContainer(${JSON.stringify(docx)}));
    manager.addResourceLoader(new DomLoader());
    manager.getResource("word/document.xml", DomDocument).then((document) => {
      console.log(document.getElementsByTagName("w:t")[0].textContent);
      return manager.close();
    });`;
  const header = (format) =>
    Object.entries(sources)
      .map(([names, from]) => format(names, from))
      .join("\n");
  const imports = header((names, from) => `import { ${names} } from "${from}";`);
  fs.writeFileSync(path.join(project, "job.mjs"), imports + job);
  fs.writeFileSync(
    path.join(project, "job.cjs"),
    header((names, from) => `const { ${names} } = require("${from}");`) + job,
  );
  for (const name of ["typed.mts", "typed.cts"])
    fs.writeFileSync(path.join(project, name), imports + job);

  for (const node of nodes) {
    for (const script of ["job.mjs", "job.cjs"])
      assert.equal(await run(project, node, script), "Dear reader,\n");
  }
  const tsc = [
    process.execPath,
    path.join(root, "node_modules/typescript/bin/tsc"),
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "false",
    "--target",
    "es2022",
  ];
  for (const mode of ["node16", "nodenext"])
    await run(project, ...tsc, "--module", mode, "typed.mts", "typed.cts");
  await run(project, ...tsc, "--module", "esnext", "--moduleResolution", "bundler", "typed.mts");
}

async function tryAllInOne(specifier, nodes) {
  const project = await install(specifier);
  await tryAsUser(
    project,
    {
      "DomDocument, DomLoader, ResourceManager, ZipContainer": "holdall",
      checkContainer: "holdall/testing",
    },
    nodes,
  );
  assert.equal(
    await run(
      project,
      "node_modules/.bin/holdall",
      "query",
      docx,
      "word/document.xml",
      "count(//w:p)",
    ),
    "2\n",
  );
  await run(project, "node_modules/.bin/holdall", "pack", docx, "repacked.zip");
}

function checkInstalledLinks(folder) {
  const pages = fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => /^(?!node_modules).*\.md$/.test(file));
  assert.ok(pages.includes("README.md"));
  for (const page of pages) {
    const prose = fs
      .readFileSync(path.join(folder, page), "utf8")
      .replace(/^```.*?^```|`[^`\n]*`/gms, "");
    for (const [, target] of prose.matchAll(/\]\((?!https?:)([^)#]+)/g))
      assert.ok(
        fs.existsSync(path.join(folder, path.dirname(page), target)),
        `${folder}: ${page} links to ${target}`,
      );
  }
}

function checkInstalledSize(folder) {
  const bytes = fs
    .readdirSync(folder, { recursive: true })
    .map((file) => fs.statSync(path.join(folder, file)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
  console.log(`holdall takes ${(bytes / 1e6).toFixed(1)} MB when installed`);
  assert.ok(bytes <= LARGEST_INSTALL);
}

async function tryInProject(tarball, nodes) {
  const project = await install(tarball, ...JEST);
  fs.cpSync(path.join(import.meta.dirname, "user-project"), project, { recursive: true });
  fs.copyFileSync(docx, path.join(project, "letter.docx"));
  checkInstalledLinks(path.join(project, "node_modules/holdall"));
  checkInstalledSize(path.join(project, "node_modules/holdall"));
  for (const node of nodes) await run(project, node, "loading.mjs");
  await run(project, process.execPath, "--enable-source-maps", "stack-trace.mjs");
  const jest = (...args) => run(project, "node_modules/.bin/jest", "--runInBand", ...args);
  await jest("plain");
  await jest("plain", "--env", "jsdom");
  await jest("typed", "--preset", "ts-jest");
}

function withDependencies(names) {
  const all = new Set(names);
  for (const name of all) {
    const { dependencies } = JSON.parse(
      fs.readFileSync(path.join(root, "packages", name, "package.json"), "utf8"),
    );
    for (const [scope, needed] of Object.keys(dependencies ?? {}).map((key) => key.split("/")))
      if (scope === "@holdall") all.add(needed);
  }
  return [...all];
}

async function lint(tarball, { hasTypes }) {
  await run(import.meta.dirname, "node_modules/.bin/publint", "run", "--strict", tarball);
  if (hasTypes) await run(import.meta.dirname, "node_modules/.bin/attw", tarball);
}

async function checkTarballs() {
  const nodes = [process.execPath, ...(await otherNodes())];
  const versions = await Promise.all(nodes.map((node) => run(root, node, "--version")));

  const allInOne = await pack(root, "npm");
  const scoped = new Map();
  // pnpm, which runs this script, turns `workspace:` ranges into versions.
  for (const name of fs.readdirSync(path.join(root, "packages"))) {
    scoped.set(
      name,
      await pack(path.join(root, "packages", name), process.execPath, process.env.npm_execpath),
    );
  }
  await step(
    `holdall from a tarball, on Node ${versions.map((line) => line.trim()).join(", ")}`,
    () => tryAllInOne(allInOne, nodes),
  );
  await step("loading on demand, stack traces, the installed docs, Jest, jsdom and ts-jest", () =>
    tryInProject(allInOne, nodes),
  );
  await step("core, ZIP and DOM alone", async () => {
    const names = withDependencies(["core", "container-zip", "loader-dom"]);
    const project = await install(...names.map((name) => scoped.get(name)));
    for (const name of names)
      checkInstalledLinks(path.join(project, "node_modules/@holdall", name));
    await tryAsUser(
      project,
      {
        ResourceManager: "@holdall/core",
        ZipContainer: "@holdall/container-zip",
        "DomDocument, DomLoader": "@holdall/loader-dom",
      },
      [process.execPath],
    );
  });
  await step("publint and are-the-types-wrong", async () => {
    for (const [name, tarball] of [["holdall", allInOne], ...scoped])
      await lint(tarball, { hasTypes: name !== "cli" });
  });
}

await Promise.all([
  checkTarballs(),
  step("holdall from a git URL", () =>
    tryAllInOne(`git+${pathToFileURL(root)}`, [process.execPath]),
  ),
]);
fs.rmSync(scratch, { recursive: true });
