// Bundles for the browser, prints the sizes, and drives the viewer and some probes in Chromium.
import assert from "node:assert/strict";
import { checkBatches } from "./browser/check-batches.js";
import { checkOtherOrigins, checkOwnOrigin } from "./browser/check-remote.js";
import { checkServiceWorker } from "./browser/check-service-worker.js";
import { checkSizes } from "./browser/check-sizes.js";
import { checkStorageFailures } from "./browser/check-storage-failures.js";
import { checkStorage } from "./browser/check-storage.js";
import { launch, visit } from "./browser/harness.js";
import { EXPECTED, SAMPLES } from "./browser/samples.js";
import { checkLargeArchive } from "./browser/viewer/check-large.js";
import { checkLooks } from "./browser/viewer/check-looks.js";
import { checkStrangersArchive } from "./browser/viewer/check-strangers.js";
import { checkViewer } from "./browser/viewer/check-use.js";

async function step(subject, check) {
  await check();
  console.log(`ok: ${subject}`);
}

function checkArchives(browser) {
  const [files, routes] = [{ ...SAMPLES }, {}];
  return visit(browser, "scripts/browser/archives", { files, routes }, async (page, site) => {
    await step("archives in a page", async () =>
      assert.deepEqual(await page.evaluate(() => globalThis.probeInPage()), EXPECTED),
    );
    await step("archives in a worker", async () =>
      assert.deepEqual(await page.evaluate(() => globalThis.probeInWorker()), EXPECTED),
    );
    await step("changes behind the browser's cache", () => checkOwnOrigin(page, site, files));
    await step("other origins", () => checkOtherOrigins(page, routes));
    await step("batches", () => checkBatches(page));
    await step("the private file system", () => checkStorage(page));
    await step("failed writes to it", () => checkStorageFailures(page));
  });
}

function checkLoaders(browser) {
  let edition = 0;
  const routes = {
    "legacy.xml": (response) =>
      response
        .writeHead(200, { "content-type": "text/xml; charset=shift_jis" })
        .end(Buffer.from("<a>\x95\x5c</a>", "latin1")),
    moved: (response) => response.writeHead(302, { location: "/legacy.xml" }).end(),
    news: (response) =>
      response
        .writeHead(200, { "cache-control": "max-age=3600", etag: `"${edition}"` })
        .end(`edition ${edition}`),
    publish: (response) => response.end(String(++edition)),
  };
  // Validation needs WebAssembly.
  return visit(browser, "scripts/browser/loaders", { routes, isStrict: false }, async (page) => {
    assert.deepEqual(await page.evaluate(() => globalThis.results), {
      stylesheetFromZip: "Ahoy!",
      keptFormatThroughGzip: true,
      recovered: "Ž&notit; & ",
      loaders: ["表", "表", "表"],
      redirectWithHeaders: "<a>表</a>",
      revalidationPastTheBrowsersCache: ["edition 0", "edition 1"],
      browsersOwnDom: '<a xmlns="urn:a" n="1"><!--c-->t</a>',
      bag: [["point", "x"], "2026-01-01T00:00:00.000Z"],
      validation: "No declaration for element a",
    });
  });
}

await step("bundle sizes", checkSizes);
const browser = await launch();
try {
  await checkArchives(browser);
  await step("the loaders", () => checkLoaders(browser));
  await step("a chapter from a service worker", () =>
    visit(browser, "examples/service-worker", { isStrict: false }, checkServiceWorker),
  );
  // The viewer brings a policy of its own.
  await visit(browser, "examples/browser", { isStrict: false }, async (page) => {
    await step("the viewer", () => checkViewer(page));
    await step("a large archive in the viewer", () => checkLargeArchive(page));
    await step("the viewer's looks, pictured in .cache/browser", () => checkLooks(page));
  });
  await step("a stranger's archive in the viewer", () =>
    visit(
      browser,
      "examples/browser",
      { isStrict: false, expectsBreaches: true },
      checkStrangersArchive,
    ),
  );
} finally {
  await browser.close();
}
