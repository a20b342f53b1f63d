import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { temporaryFolder } from "#support/files";

async function run(example, args = [], env = {}) {
  const options = { env: { ...process.env, ...env } };
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    [`examples/dist/${example}.js`, ...args],
    options,
  );
  expect(stderr).toBe("");
  return stdout;
}

test("the main job gives one result from all three containers", async () => {
  const results = (await run("main-job"))
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.slice(17));
  expect(results).toEqual(
    Array(3).fill("Café by the harbour, by Lantern & Oar: 12 × gull, 1 × ferry"),
  );
});

test.each(["development", "production"])("bundled assets load in %s", async (NODE_ENV) => {
  expect(await run("bundled-assets", [], { NODE_ENV })).toBe(
    "levels/harbour.xml: Café by the harbour\nlevels/lighthouse.xml: The lighthouse\n",
  );
});

test("the parts of a Word document are read", async () => {
  expect(await run("archive-parts")).toBe(
    "Parts: [Content_Types].xml, _rels/.rels, word/document.xml\nDear reader,\nThe ferry leaves at nine.\n",
  );
});

test("a custom loader gives its own type", async () => {
  expect(await run("custom-loader")).toBe("rope costs 4.50\nlantern costs 12.00\n");
});

test("echo prints a file indented and compact", async () => {
  const output = await run("echo");
  expect(output).toContain("\n    <address>\n        <street>1 Quay Road</street>\n");
  expect(output).toContain(
    '\n<customer id="c-17"><name>Harbour Supplies Ltd</name><address><street>',
  );
});

test("an order holds the customer's details and the items in stock", async () => {
  expect((await run("order")).replace(/\n */g, "")).toBe(
    '<order customer="c-17"><name>Harbour Supplies Ltd</name>' +
      "<address><street>1 Quay Road</street><postcode>00501</postcode></address>" +
      '<item sku="L-2"><name>Lantern</name><price>12.00</price></item>' +
      '<item sku="R-1"><name>Rope &amp; cleat</name><price>4.50</price></item></order>',
  );
});

test("markup in a survey's answer stays text", async () => {
  expect(await run("survey")).toContain(
    '<answer to="remarks">&lt;/answer&gt;&lt;admin&gt;yes&lt;/admin&gt; &amp; more</answer>',
  );
});

test("saxes feeds the tree through an adapter", async () => {
  expect(await run("saxes-adapter")).toBe(
    '<feed xmlns="urn:example:feed" xml:lang="en"><!--new--><title>Tide &amp; time</title></feed>\n',
  );
});

test("a watched folder overrides a theme pack, and the process then exits by itself", async () => {
  expect((await run("theme-pack")).split("\n")).toEqual([
    "body { margin: 0 } a { color: navy }",
    "styles/colours.css changed",
    "body { margin: 0 } a { color: coral }",
    "",
  ]);
});

test("settings persist across two runs, over bundled defaults", async () => {
  const folder = join(temporaryFolder(), "not yet made");
  expect(await run("settings", [folder])).toBe("Run 1, with the light theme\n");
  expect(await run("settings", [folder])).toBe("Run 2, with the dark theme\n");
});

test("an open yauzl ZipFile serves as a container", async () => {
  expect(await run("yauzl-adapter")).toBe(
    "levels/harbour.xml, levels/lighthouse.xml, prices.csv\nThe adapter meets the contract.\n",
  );
});

test("an archive is served by a Node server", async () => {
  expect(await run("serve-archive")).toBe("200 text/css 49\n");
});
