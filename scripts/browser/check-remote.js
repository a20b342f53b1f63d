/* global holdall, manager */
// What only a browser does to HTTP: its own cache, and the rules for other origins.
import assert from "node:assert/strict";
import { buildZip, noise } from "./samples.js";
import { Site } from "./site.js";

const filler = (name, length) => ({ name, content: noise(length), method: 0 });
/** Editions whose texts are equally long have the same size and layout. */
const edition = (text, padding = 1_500_000) =>
  buildZip([
    filler("before", padding),
    { name: "a.txt", content: text, method: 0 },
    filler("between", 300_000),
    { name: "b.txt", content: text, method: 0 },
    filler("after", 1_500_000),
  ]);

const open = (page, location, options = {}) =>
  page.evaluate(
    async (given) =>
      void (globalThis.manager = new holdall.ResourceManager(
        await holdall.openContainer(...given),
      )),
    [location, { retries: 0, ...options }],
  );
const read = (page, name) =>
  page.evaluate((name) => manager.getText(name).catch(({ code }) => code), name);
const failureOf = (page, name) =>
  page.evaluate((name) => manager.getText(name).catch(({ message }) => message), name);
const invalidate = (page) => page.evaluate(() => manager.invalidate());

async function checkReplacements(page, url, files) {
  for (const padding of [1_500_000, 1_400_000, 1_600_000]) {
    files["a.zip"] = edition("old");
    await open(page, `${url}/a.zip`);
    assert.equal(await read(page, "a.txt"), "old");
    files["a.zip"] = edition("new", padding);
    assert.deepEqual([await read(page, "b.txt"), await read(page, "b.txt")], ["CHANGED", "new"]);
    files["a.zip"] = edition("3rd");
    await invalidate(page);
    assert.equal(await read(page, "b.txt"), "3rd");
  }
}

async function checkFreshness(page, url, files) {
  Object.assign(files, { note: "old", brief: "old", checked: "old", index: '["note"]' });
  const visit = async (name, cache) => {
    await open(page, `${url}/`, { index: "index" });
    await page.evaluate(
      (cache) => void manager.addResourceLoader(new holdall.TextLoader({ cache })),
      cache,
    );
    assert.equal(await read(page, name), "old");
    files[name] = "new";
  };
  await visit("note", true);
  await invalidate(page);
  assert.equal(await read(page, "note"), "new");
  await visit("brief", { ttlMs: 1 });
  await page.waitForTimeout(20);
  assert.equal(await read(page, "brief"), "new");
  await visit("checked", { revalidate: true });
  assert.equal(await read(page, "checked"), "new");

  assert.deepEqual(await page.evaluate(() => manager.listResources()), ["note"]);
  files.index = "[]";
  assert.deepEqual(await page.evaluate(() => manager.listResources()), []);
}

export async function checkOwnOrigin(page, site, files) {
  files["a.zip"] = edition("old");
  await open(page, "a.zip");
  assert.equal(await read(page, "a.txt"), "old");
  assert.equal(site.log.filter(({ name }) => name === "a.zip").length, 2);
  await checkReplacements(page, site.url, files);
  await checkFreshness(page, site.url, files);
}

async function withOrigin(settings, check) {
  const files = { "a.zip": edition("old") };
  const headers = { "access-control-allow-origin": "*" };
  const site = await Site.start({ files, headers, ...settings });
  await check(site, files).finally(() => site.stop());
}

export async function checkOtherOrigins(page, ownRoutes) {
  await withOrigin({}, async ({ url, log }, files) => {
    await open(page, `${url}/a.zip`);
    assert.equal(await read(page, "a.txt"), "old");
    assert.deepEqual(
      log.map(({ method }) => method),
      ["HEAD", "GET", "GET"],
    );
    assert.ok(log.reduce((sum, { bytes }) => sum + bytes, 0) < 128 * 1024);
    await checkReplacements(page, url, files);
    await checkFreshness(page, url, files);
    assert.deepEqual(
      log.filter(({ method }) => method === "OPTIONS"),
      [],
    );

    ownRoutes["moved.zip"] = (response) =>
      response.writeHead(302, { location: `${url}/a.zip` }).end();
    await open(page, "moved.zip");
    assert.equal(await read(page, "a.txt"), "3rd");

    await open(page, `${url}/a.zip`, { headers: { "x-key": "secret" } });
    assert.match(await failureOf(page, "a.txt"), /Access-Control-Allow-Headers: x-key/);
  });
  await withOrigin({ refusesHead: true }, ({ url }, files) => checkReplacements(page, url, files));
  await withOrigin({ isChunked: true }, async ({ url }) => {
    await open(page, `${url}/a.zip`);
    assert.equal(await read(page, "a.txt"), "old");
    await open(page, `${url}/a.zip`, { maxDownloadBytes: 1e6 });
    assert.match(await failureOf(page, "a.txt"), /Access-Control-Expose-Headers: Content-Range/);
  });
  await withOrigin({ headers: {} }, async ({ url }) => {
    await open(page, `${url}/a.zip`);
    assert.match(await failureOf(page, "a.txt"), /has to send Access-Control-Allow-Origin/);
  });
}
