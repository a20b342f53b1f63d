// S3Container against OpenStack Swift, which verifies signatures and regions.
import {
  MemoryContainer,
  ResourceManager,
  S3Container,
  ZipContainer,
  copyResources,
  openContainer,
} from "holdall";
import { checkContainer } from "holdall/testing";
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CREDENTIALS, REGION, startSwift } from "./swift.js";
import { Tally } from "./tally.js";

const folder = mkdtempSync(join(tmpdir(), "holdall-swift-"));
const { endpoint, stop } = await startSwift(folder);
const options = { endpoint, region: REGION, credentials: CREDENTIALS };
const tally = new Tally();
const check = (subject: string, run: () => unknown): Promise<void> =>
  tally.check(subject, "Swift", run);
const numbered = (length: number): Record<string, string> =>
  Object.fromEntries(Array.from({ length }, (_, index) => [`file é+${index}.txt`, String(index)]));

async function fill(
  location: string,
  files: Record<string, string | Uint8Array>,
): Promise<S3Container> {
  const bucket = new S3Container(location, options);
  await copyResources(new MemoryContainer(files), bucket);
  return bucket;
}

await check("the contract, with odd keys and an upload in parts", async () => {
  const odd = ["a b", "a+b", "100%", "%2F", "é/日本語", "q?x=1&y#z", "(it's)*!~", "<&>", "tab\t"];
  const files = {
    ...Object.fromEntries(odd.map((name) => [name, name])),
    empty: "",
    large: randomBytes(11e6),
  };
  await checkContainer(await fill("s3://bucket/a prefix+", files), files, {
    write: true,
    timeoutMs: 60_000,
  });
});

await check("a listing of three pages", async () => {
  const files = numbered(120);
  assert.deepEqual(
    await (await fill("s3://bucket/pages", files)).list(),
    Object.keys(files).sort(),
  );
});

await check("one of 15,000 entries in 3 requests, and a change to it", async () => {
  const zip = ZipContainer.inside(new S3Container("s3://bucket", options), "a.zip", {
    writable: true,
  });
  await copyResources(new MemoryContainer(numbered(15_000)), zip);
  await zip.write("file é+7.txt", Buffer.from("new"));
  let requests = 0;
  const counting = (url: string, init: RequestInit): Promise<Response> => (
    requests++,
    fetch(url, init)
  );
  await using manager = new ResourceManager(
    await openContainer("s3://bucket/a.zip", { ...options, fetch: counting }),
  );
  assert.deepEqual([await manager.getText("file é+7.txt"), requests], ["new", 3]);
});

await check("a wrong region is corrected", async () => {
  await new S3Container("s3://bucket", { ...options, region: "us-east-1" }).open(
    "pages/file é+7.txt",
  );
});

await check("a wrong key, and a missing bucket", async () => {
  const credentials = { ...CREDENTIALS, secretAccessKey: "another key" };
  await assert.rejects(new S3Container("s3://bucket", { ...options, credentials }).list(), {
    code: "ACCESS_DENIED",
    reason: /SignatureDoesNotMatch/,
  });
  await assert.rejects(new S3Container("s3://other", options).stat("a"), {
    code: "IO",
    reason: /bucket does not exist/,
  });
});

await stop();
rmSync(folder, { recursive: true });
tally.report();
