// Bundles for the browser, prints the sizes, and drives the example and a probe in Chromium.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { build, preview } from "vite";

const root = path.join(import.meta.dirname, "..");
const scratch = path.join(root, ".cache/browser");

/** Gives the chunks. Fails if the bundle reaches for a Node module. */
async function bundle(options) {
  const refuseNode = {
    name: "refuse-node",
    enforce: "pre",
    resolveId: (id, importer) => assert.doesNotMatch(id, /^node:/, `${importer} imports ${id}`),
  };
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    plugins: [refuseNode],
    ...options,
  });
  const chunks = output.filter(({ type }) => type === "chunk");
  assert.deepEqual(
    chunks.flatMap(({ moduleIds }) => moduleIds).filter((id) => id.includes("browser-external")),
    [],
  );
  return chunks;
}

async function measure(names) {
  const input = path.join(scratch, "size.js");
  fs.writeFileSync(input, `import { ${names} } from "holdall"; console.log(${names});`);
  const [{ code, moduleIds }] = await bundle({
    root: scratch,
    build: { write: false, rolldownOptions: { input } },
  });
  console.log(`${(gzipSync(code).length / 1000).toFixed(1).padStart(6)} kB gzipped: ${names}`);
  return moduleIds.join();
}

function findChromium() {
  const onPath = process.env.PATH.split(path.delimiter).map((folder) =>
    path.join(folder, "chromium"),
  );
  return (
    process.env.CHROMIUM ??
    onPath.find(fs.existsSync) ??
    assert.fail("install chromium, or set CHROMIUM to its path")
  );
}

async function visit(browser, source, inspect, plugins = []) {
  const options = {
    root: path.join(root, source),
    build: { outDir: path.join(scratch, path.basename(source)), emptyOutDir: true },
  };
  await bundle(options);
  const server = await preview({
    ...options,
    configFile: false,
    plugins,
    appType: "mpa",
    logLevel: "error",
    preview: { host: "127.0.0.1", port: 0 },
  });
  const page = await browser.newPage({ viewport: { width: 800, height: 420 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  try {
    await page.goto(`http://127.0.0.1:${server.httpServer.address().port}/`);
    await inspect(page);
  } finally {
    await server.close();
    assert.deepEqual(errors, []);
  }
}

fs.mkdirSync(scratch, { recursive: true });
const CORE = "ResourceManager, HttpContainer";
await measure(CORE);
assert.doesNotMatch(await measure(`${CORE}, TreeLoader, XmlDocument, toXml`), /fontoxpath|xmldom/);
assert.match(await measure(`${CORE}, TreeLoader, XmlDocument, toXml, select`), /fontoxpath/);

const browser = await chromium.launch({
  executablePath: findChromium(),
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
});
try {
  await visit(browser, "examples/browser", async (page) => {
    await page.waitForSelector("li");
    assert.deepEqual(await page.locator("li").allTextContents(), [
      "Café by the harbour",
      "The lighthouse",
    ]);
    assert.equal(
      await page.locator("progress").evaluate(({ value, max }) => `${value}/${max}`),
      "3/3",
    );
    assert.match(
      await page.getByRole("alert").innerText(),
      /broken\.xml.*a bare "&".*line 2, column 15.*Fish & chips/s,
    );
    await page.screenshot({ path: path.join(scratch, "example.png") });
  });

  let edition = 0;
  const routes = {
    "/legacy.xml": (response) =>
      response
        .writeHead(200, { "content-type": "text/xml; charset=shift_jis" })
        .end(Buffer.from("<a>\x95\x5c</a>", "latin1")),
    "/moved": (response) => response.writeHead(302, { location: "/legacy.xml" }).end(),
    "/news": (response) =>
      response
        .writeHead(200, { "cache-control": "max-age=3600", etag: `"${edition}"` })
        .end(`edition ${edition}`),
    "/publish": (response) => response.end(String(++edition)),
  };
  const serveRoutes = {
    name: "routes",
    configurePreviewServer: ({ middlewares }) =>
      void middlewares.use(({ url }, response, next) =>
        routes[url] ? routes[url](response) : next(),
      ),
  };
  const probe = async (page) => {
    assert.deepEqual(await page.evaluate(() => globalThis.results), {
      loaders: ["表", "表", "表"],
      redirectWithHeaders: "<a>表</a>",
      revalidationPastTheBrowsersCache: ["edition 0", "edition 1"],
      browsersOwnDom: '<a xmlns="urn:a" n="1"><!--c-->t</a>',
      bag: [["point", "x"], "2026-01-01T00:00:00.000Z"],
      validation: "No declaration for element a",
    });
  };
  await visit(browser, "scripts/browser-probe", probe, [serveRoutes]);
  console.log(
    "ok: the example and the probe, in Chromium; the screenshot is .cache/browser/example.png",
  );
} finally {
  await browser.close();
}
