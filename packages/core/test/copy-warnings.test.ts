import {
  DirectoryContainer,
  HttpContainer,
  MemoryContainer,
  OverlayContainer,
  ZipContainer,
  copyResources,
  openContainer,
  packZip,
} from "holdall";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { temporaryFile, temporaryFolder } from "#support/files";
import { failureOf } from "#support/promises";
import { serve } from "#support/server";
import { buildZip } from "#support/zip-builder";

async function warningsOf(from, to = new MemoryContainer()) {
  const names = [];
  await copyResources(from, to, { onWarning: ({ resourceName }) => names.push(resourceName) });
  return names;
}

test("a copy tells what its source leaves out, through an overlay and a folder of an archive", async () => {
  const folder = new DirectoryContainer(temporaryFolder({ "a\\b": "", fine: "" }));
  const archive = buildZip({ "../up": "", "d/nul\0": "", "d/fine": "" });
  expect(
    [
      await warningsOf(
        new OverlayContainer([{ container: folder, at: "m" }, new ZipContainer(archive)]),
      ),
      await warningsOf(await openContainer(`${temporaryFile("a.zip", archive)}!/d`)),
    ].map((names) => names.sort()),
  ).toEqual([["../up", "d/nul\0", "m/a\\b"], ["nul\0"]]);
});

test("it tells of two names that are one where they go", async () => {
  const from = new MemoryContainer({ "Logo.txt": "", "logo.txt": "", "\u00e9": "", "e\u0301": "" });
  const zip = (ignoreCase) => new ZipContainer(new Uint8Array(), { writable: true, ignoreCase });
  expect([
    await warningsOf(from),
    await warningsOf(from, zip(false)),
    await warningsOf(from, zip(true)),
  ]).toEqual([[], ["\u00e9"], ["logo.txt", "\u00e9"]]);
});

test("a server's compression in transit is no warning, and a stored one is", async () => {
  const { url } = await serve(({ url, headers }, response) => {
    if (url === "/index") return response.end('["a.html", "transit.gz", "stored.gz"]');
    const isEncoded = url === "/stored.gz" || headers["accept-encoding"].includes("gzip");
    response.writeHead(200, isEncoded ? { "content-encoding": "gzip" } : {}).end(gzipSync(""));
  });
  expect(await warningsOf(new HttpContainer(url, { index: "index" }))).toEqual(["stored.gz"]);
});

test("a pack refuses a name that is both a file and a folder", async () => {
  const packing = packZip(
    new MemoryContainer({ a: "", "a/b": "" }),
    join(temporaryFolder(), "a.zip"),
  );
  expect((await failureOf(packing)).reason).toBe(
    '"a" would be both a file and the folder of "a/b"',
  );
});
