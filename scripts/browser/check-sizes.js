import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { bundle, scratch } from "./harness.js";

const ZIP_APP_BUDGET = 60_000;
const XPATH_BUDGET = 12_000;

/** What an app that uses these names loads at its start. */
async function measure(names) {
  const input = path.join(scratch, "size.js");
  fs.writeFileSync(input, `import { ${names} } from "holdall"; console.log(${names});`);
  const chunks = await bundle({
    root: scratch,
    build: { write: false, rolldownOptions: { input } },
  });
  const atStart = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of atStart)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) atStart.add(chunk);
  const bytes = [...atStart].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
  console.log(`${(bytes / 1000).toFixed(1).padStart(6)} kB gzipped: ${names}`);
  return { bytes, modules: [...atStart].flatMap(({ moduleIds }) => moduleIds).join() };
}

export async function checkSizes() {
  const [http, tree] = ["ResourceManager, HttpContainer", "TreeLoader, XmlDocument, toXml"];
  await measure(http);
  const treeApp = await measure(`${http}, ${tree}`);
  assert.doesNotMatch(treeApp.modules, /fontoxpath|xmldom|recovery|tree-format|xinclude|xpath/);
  const xpathApp = await measure(`${http}, ${tree}, XPath`);
  assert.ok(
    xpathApp.bytes - treeApp.bytes <= XPATH_BUDGET,
    `XPath may add at most ${XPATH_BUDGET} bytes`,
  );
  await measure(`${http}, ${tree}, parseXml`);
  await measure(`${http}, ${tree}, XsltLoader`);
  assert.match((await measure(`${http}, ${tree}, select`)).modules, /fontoxpath/);
  const zipApp = await measure("ResourceManager, ZipContainer, TreeLoader, XmlDocument");
  assert.doesNotMatch(zipApp.modules, /@noble\/|zstandard|bzip2|aws4fetch|multi-byte/);
  assert.ok(zipApp.bytes <= ZIP_APP_BUDGET, `it may load at most ${ZIP_APP_BUDGET} bytes`);
}
