// Installs the packed `holdall` beside other runtimes and bundlers, and runs the probe of archives in each.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { launch, root, visitBuilt } from "./browser/harness.js";
import { EXPECTED, SAMPLES } from "./browser/samples.js";
import { Site } from "./browser/site.js";

const TOOLS = ["bun@1", "deno@2", "workerd@1", "esbuild", "webpack@5", "webpack-cli@6", "vite@8"];
const QUIET = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

const project = fs.mkdtempSync(path.join(tmpdir(), "holdall-runtimes-"));
const write = (name, content) => fs.writeFileSync(path.join(project, name), content);
const binary = (name) => path.join(project, "node_modules/.bin", name);
const run = async (command, ...args) => {
  const options = { cwd: project, env: { ...process.env, ...QUIET }, timeout: 300_000 };
  return (await promisify(execFile)(command, args, options)).stdout;
};

let failures = 0;
async function check(subject, probe) {
  try {
    assert.deepEqual(await probe(), EXPECTED);
    console.log(`ok: ${subject}`);
  } catch (error) {
    failures++;
    console.log(`FAILED ${subject}: ${error.message}${error.stdout ?? ""}`);
  }
}

async function install() {
  write("package.json", '{ "type": "module" }');
  const tarball = (await run("npm", "pack", "--ignore-scripts", root)).trim().split("\n").at(-1);
  await run("npm", "install", "--no-audit", "--no-fund", tarball, ...TOOLS);
  write("probe.js", fs.readFileSync(path.join(root, "scripts/browser/archives/probe.js")));
}

async function checkRuntimes({ url }) {
  write("letter.docx", SAMPLES["letter.docx"]);
  write(
    "script.js",
    `import { ZipContainer } from "holdall";
    import { probe } from "./probe.js";
    const fromPath = new ZipContainer("letter.docx");
    await fromPath.open("word/document.xml").finally(() => fromPath.close());
    console.log(JSON.stringify(await probe("${url}")));`,
  );
  const runScript = async (...command) => JSON.parse(await run(...command, "script.js"));
  await check("Node", () => runScript(process.execPath));
  await check("Bun", () => runScript(binary("bun")));
  await check("Deno", () => runScript(binary("deno"), "run", "--allow-all"));
  await check("workerd", () => runInWorkerd(url));
}

async function runInWorkerd(url) {
  write(
    "worker.js",
    `import { probe } from "./probe.js";
    export default { fetch: async () => Response.json(await probe("${url}")) };`,
  );
  const flags = ["--bundle", "--format=esm", "--conditions=workerd", "--outfile=bundled.js"];
  await run(binary("esbuild"), "worker.js", ...flags);
  write(
    "config.capnp",
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (
          modules = [(name = "main", esModule = embed "bundled.js")],
          compatibilityDate = "2024-09-01")),
        (name = "internet", network = (allow = ["127.0.0.1/32"]))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`,
  );
  const child = spawn(binary("workerd"), ["serve", "config.capnp", "--control-fd=1"], {
    cwd: project,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const signal = AbortSignal.timeout(60_000);
    const [line] = await once(createInterface(child.stdout), "line", { signal });
    return await (await fetch(`http://127.0.0.1:${JSON.parse(line).port}`, { signal })).json();
  } finally {
    child.kill();
  }
}

/** None of them is given a configuration. */
async function checkBundlers(browser) {
  const page = (script) =>
    `<!doctype html><meta charset="utf-8"><script type="module" src="${script}"></script>`;
  write(
    "app.js",
    `import { probe } from "./probe.js"; globalThis.results = probe(location.origin);`,
  );
  write("index.html", page("./app.js"));
  const commands = {
    vite: ["build", "--outDir", "vite"],
    webpack: ["./app.js", "--mode=production", "--output-path=webpack"],
    esbuild: ["app.js", "--bundle", "--outfile=esbuild/main.js"],
  };
  for (const [bundler, args] of Object.entries(commands)) {
    await check(`${bundler}, in Chromium`, async () => {
      await run(binary(bundler), ...args);
      if (bundler !== "vite")
        write(`${bundler}/index.html`, page("./main.js").replace(' type="module"', ""));
      let results;
      await visitBuilt(browser, path.join(project, bundler), { files: SAMPLES }, async (page) => {
        results = await page.evaluate(() => globalThis.results);
      });
      return results;
    });
  }
}

const site = await Site.start({ files: SAMPLES });
const browser = await launch();
try {
  await install();
  await checkRuntimes(site);
  await checkBundlers(browser);
} finally {
  site.stop();
  await browser.close();
  fs.rmSync(project, { recursive: true });
}
process.exitCode = failures > 0 ? 1 : 0;
