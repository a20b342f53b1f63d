// Bundles a server app with each tool, given no configuration, and runs it where there is no node_modules.
import { transformFileSync } from "@swc/core";
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { EXPECTED, SAMPLES } from "./browser/samples.js";
import { Site } from "./browser/site.js";
import { env, install, pack, root, run, scratch, step } from "./installing.js";

const TOOLS = [
  "esbuild@0",
  "webpack@5",
  "webpack-cli@7",
  "@vercel/ncc@0",
  "@vercel/nft@1",
  "postject",
];
const ANSWERS = {
  ...EXPECTED,
  glob: ["a.xsd", "a.xsl"],
  cached: 1,
  keptFormat: true,
  select: ["AHOY"],
  xpath: "x",
  xslt: "Ahoy!",
  dom: "1",
  objects: [{ a: "1" }, [{ a: [{ "#text": "1" }] }]],
  typed: [{ n: [1] }, { n: true }],
  savedObject: "true",
  commentedJson: [1, 2],
  recovered: "Ž & ",
  codePage: "表",
  bag: [1, 2],
  validation: 2,
  packed: [["all.zip"], 4],
  bucket: "alpha",
};

const project = await install(await pack(root, "npm"), ...TOOLS);
const inProject = (...steps) => path.join(project, ...steps);
const tool = (name, ...args) => run(project, `node_modules/.bin/${name}`, ...args);
const node = (script) => [process.execPath, script];
const esbuild = (...args) => tool("esbuild", "--bundle", "--platform=node", ...args);

async function makeExecutable(main, out, assets = {}) {
  const [config, output, executable] = ["sea.json", "sea.blob", "app"].map((name) =>
    path.join(out, name),
  );
  fs.writeFileSync(
    config,
    JSON.stringify({ main, output, assets, disableExperimentalSEAWarning: true }),
  );
  await run(project, process.execPath, "--experimental-sea-config", config);
  fs.copyFileSync(process.execPath, executable);
  const fuse = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";
  await tool("postject", executable, "NODE_SEA_BLOB", output, "--sentinel-fuse", fuse);
  for (const file of [config, output, main]) fs.rmSync(file);
  return [executable];
}

/** Each puts an app into the folder `out`, and gives the command that runs it there. */
const BUNDLERS = {
  esbuild: (app, out) => esbuild(app, `--outfile=${out}/app.cjs`).then(() => node("app.cjs")),
  "esbuild --format=esm": (app, out) =>
    esbuild(app, "--format=esm", `--outfile=${out}/app.mjs`).then(() => node("app.mjs")),
  async webpack(app, out) {
    const flags = ["--target=node", "--mode=production", "--fail-on-warnings"];
    await tool("webpack", `./${app}`, ...flags, `--output-path=${out}`);
    return node("main.js");
  },
  ncc: (app, out) => tool("ncc", "build", app, "--out", out).then(() => node("index.js")),
  async nft(app, out) {
    const { nodeFileTrace } = createRequire(inProject(app))("@vercel/nft");
    const { fileList } = await nodeFileTrace([inProject(app)], { base: project });
    for (const file of fileList) fs.cpSync(inProject(file), path.join(out, file));
    return node(app);
  },
  async "a single executable"(app, out) {
    await esbuild(app, `--outfile=${out}/app.cjs`);
    return makeExecutable(`${out}/app.cjs`, out);
  },
};

/** The same app twice: in `import/` as it is written, and in `require/` as CommonJS. */
function writeApps() {
  for (const [folder, type] of Object.entries({ import: "module", require: "commonjs" })) {
    fs.mkdirSync(inProject(folder));
    fs.writeFileSync(inProject(folder, "package.json"), JSON.stringify({ type }));
    for (const source of ["server-app/app.js", "browser/archives/probe.js"]) {
      const module = { type: type === "module" ? "es6" : type };
      const { code } = transformFileSync(path.join(import.meta.dirname, source), {
        module,
        jsc: { target: "es2023" },
      });
      fs.writeFileSync(inProject(folder, path.basename(source)), code);
    }
  }
}

async function runAlone(bundle) {
  const out = fs.mkdtempSync(path.join(scratch, "deployed-"));
  const printed = await run(out, ...(await bundle(out)));
  fs.rmSync(out, { recursive: true });
  return printed;
}

async function checkExamples() {
  fs.cpSync(inProject("node_modules/holdall/examples/one-file"), inProject("one-file"), {
    recursive: true,
  });
  fs.copyFileSync(path.join(root, "fixtures/assets.zip"), inProject("one-file/assets.zip"));
  const titles = "Café by the harbour\nThe lighthouse\n";
  const imported = await runAlone(async (out) => {
    const flags = ["--target=node20", "--loader:.zip=binary"];
    await esbuild("one-file/imported.ts", ...flags, `--outfile=${out}/app.cjs`);
    assert.doesNotMatch(fs.readFileSync(`${out}/app.cjs`, "latin1"), /libxml2|fontoxpath|xmldom/);
    return node("app.cjs");
  });
  const embedded = await runAlone(async (out) => {
    await esbuild("one-file/executable.ts", `--outfile=${out}/app.cjs`);
    return makeExecutable(`${out}/app.cjs`, out, { "assets.zip": "one-file/assets.zip" });
  });
  assert.deepEqual([imported, embedded], [titles, titles]);
}

const site = await Site.start({ files: { ...SAMPLES, "bucket/a.txt": Buffer.from("alpha") } });
env.SITE = site.url;
try {
  writeApps();
  for (const [name, bundler] of Object.entries(BUNDLERS)) {
    const check = (form) =>
      step(`${name}, from ${form}`, async () => {
        const printed = await runAlone((out) => bundler(`${form}/app.js`, out));
        assert.deepEqual(JSON.parse(printed), ANSWERS);
      });
    await Promise.all(["import", "require"].map(check));
  }
  await step("the examples of an archive in a one-file app", checkExamples);
} finally {
  site.stop();
}
fs.rmSync(scratch, { recursive: true });
