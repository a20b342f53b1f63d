// Builds pages with Vite, serves them on loopback and opens them in Chromium.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { build } from "vite";
import { Site } from "./site.js";

export const root = path.join(import.meta.dirname, "../..");
export const scratch = path.join(root, ".cache/browser");
fs.mkdirSync(scratch, { recursive: true });

/** No eval, no inline code and no WebAssembly. */
const STRICT_POLICY = "default-src 'self'; connect-src http://127.0.0.1:*; img-src data:";

/** Gives the chunks. Fails if the bundle reaches for a Node module. */
export async function bundle(options) {
  const refuseNode = {
    name: "refuse-node",
    enforce: "pre",
    resolveId: (id, importer) => assert.doesNotMatch(id, /^node:/, `${importer} imports ${id}`),
  };
  const plugins = [refuseNode];
  const { output } = await build({ configFile: false, logLevel: "error", plugins, ...options });
  const chunks = output.filter(({ type }) => type === "chunk");
  assert.deepEqual(
    chunks.flatMap(({ moduleIds }) => moduleIds).filter((id) => id.includes("browser-external")),
    [],
  );
  return chunks;
}

export function launch() {
  const onPath = process.env.PATH.split(path.delimiter).map((folder) =>
    path.join(folder, "chromium"),
  );
  return chromium.launch({
    executablePath:
      process.env.CHROMIUM ??
      onPath.find(fs.existsSync) ??
      assert.fail("install chromium, or set CHROMIUM to its path"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

/** Builds the page in the folder `source`, and visits it. */
export async function visit(browser, source, options, inspect) {
  const outDir = path.join(scratch, source.replaceAll("/", "-"));
  await bundle({
    root: path.join(root, source),
    build: { outDir, emptyOutDir: true },
  });
  await visitBuilt(browser, outDir, options, inspect);
}

/** Lends `inspect` the page and its site. An uncaught error fails, and so does a breach of the policy that is not expected. */
export async function visitBuilt(browser, folder, options, inspect) {
  const { files, routes, isStrict = true, expectsBreaches } = options;
  const headers = isStrict ? { "content-security-policy": STRICT_POLICY } : {};
  const site = await Site.start({ folder, files, routes, headers });
  const page = await browser.newPage({ viewport: { width: 1000, height: 600 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  if (!expectsBreaches)
    page.on(
      "console",
      (line) => /Content.Security.Policy/.test(line.text()) && errors.push(line.text()),
    );
  try {
    await page.goto(`${site.url}/index.html`);
    await inspect(page, site);
  } finally {
    await page.close();
    site.stop();
    assert.deepEqual(errors, []);
  }
}
