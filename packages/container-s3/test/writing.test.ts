import { MemoryContainer, S3Container, ZipContainer, copyResources } from "holdall";
import { gzipSync } from "node:zlib";
import { FakeBucket, refusal } from "#support/fake-bucket";
import { utf8 } from "#support/files";
import { textsOf } from "#support/other-reader";
import { failureOf } from "#support/promises";
import { buildZip } from "#support/zip-builder";
import { lengthOfPart } from "../src/upload.js";

const MIB = 1024 * 1024;

async function connect(files, intercept, options) {
  const store = new FakeBucket(files);
  const { url, requests } = await store.serve(intercept);
  const bucket = new S3Container("s3://bucket", { endpoint: url, retries: 1, ...options });
  return { store, bucket, requests, zip: ZipContainer.inside(bucket, "a.zip", { writable: true }) };
}

test("a conditional write whose answer is lost finds that it has landed", async () => {
  let puts = 0;
  const { store, zip } = await connect({ "a.zip": buildZip({}) }, (carryOut, { method }) =>
    method === "PUT" && ++puts === 1 ? void carryOut() : carryOut(),
  );
  await zip.write("a", utf8("new"));
  expect([puts, await textsOf(store.objects.get("a.zip"))]).toEqual([2, ["a=new"]]);
});

test("if somebody else has written since, its outcome is unknown", async () => {
  let puts = 0;
  const { store, zip } = await connect({ "a.zip": buildZip({}) }, (carryOut, { method }) => {
    const answer = carryOut();
    if (method !== "PUT" || ++puts > 1) return answer;
    store.objects.set("a.zip", buildZip({ theirs: "" }));
  });
  expect(await failureOf(zip.write("a", utf8("new")))).toMatchObject({
    code: "IO",
    reason: expect.stringMatching(/it is unknown whether the change was stored/),
  });
});

test("a server that was never reached has stored nothing", async () => {
  const { bucket } = await connect({}, undefined, {
    fetch: () => Promise.reject(new Error("failed", { cause: { code: "ECONNREFUSED" } })),
  });
  expect((await failureOf(bucket.write("a", utf8("")))).reason).toMatch(/^the request failed/);
});

test.each([400, 501])(
  "a store that answers a condition with %i is written without",
  async (status) => {
    const { store, zip } = await connect({ "a.zip": buildZip({}) }, (carryOut, { headers }) =>
      headers["if-match"] ? refusal(status, "NotImplemented") : carryOut(),
    );
    await zip.write("a", utf8("new"));
    expect(await textsOf(store.objects.get("a.zip"))).toEqual(["a=new"]);
  },
);

test("white space may keep the end of an upload alive, and parts that stay are named", async () => {
  const patient = await connect({}, (carryOut) => {
    const answer = carryOut();
    return { ...answer, body: answer.body && `\n \n<?xml version="1.0"?>\n ${answer.body}` };
  });
  await patient.bucket.write("a", new Uint8Array(6 * MIB));
  expect(patient.store.objects.get("a").length).toBe(6 * MIB);

  const { bucket } = await connect({}, (carryOut, { method }) =>
    method === "POST" ? carryOut() : refusal(403, "AccessDenied"),
  );
  expect((await failureOf(bucket.write("a", new Uint8Array(6 * MIB)))).reason).toMatch(
    /AccessDenied.*parts that were sent could not be removed/,
  );
});

test.each([6 * MIB, 6000 * MIB, 5 * MIB * MIB])("%d bytes are cut into equal parts", (total) => {
  const count = Math.ceil(total / lengthOfPart(0, total));
  expect([count <= 10_000, lengthOfPart(count - 1, total)]).toEqual([true, lengthOfPart(0, total)]);
});

describe("a copy out of a bucket", () => {
  const GZIP = gzipSync("content");
  async function copy(files, options) {
    const { bucket } = await connect(
      files,
      (carryOut, { url }) => {
        const answer = carryOut();
        const encoding = /response-content-encoding=(\w+)/.exec(url)?.[1] ?? "gzip";
        if (GZIP.equals(Buffer.from(answer.body))) answer.headers["content-encoding"] = encoding;
        return answer;
      },
      options,
    );
    const [to, warnings] = [new MemoryContainer(), []];
    await copyResources(bucket, to, { onWarning: ({ message }) => warnings.push(message) });
    const bodies = await Promise.all((await to.list()).map((name) => to.open(name)));
    return { bodies: bodies.map(({ body }) => Buffer.from(body)), warnings };
  }

  test("has the stored bytes of a compressed file, whatever its Content-Encoding", async () => {
    const credentials = { accessKeyId: "id", secretAccessKey: "key" };
    expect(await copy({ "x.tar.gz": GZIP }, { credentials })).toEqual({
      bodies: [GZIP],
      warnings: [],
    });
  });

  test.each(["x.tar.gz", "x.html"])("warns if %s comes decompressed", async (name) => {
    expect(await copy({ [name]: GZIP })).toEqual({
      bodies: [Buffer.from("content")],
      warnings: [
        expect.stringContaining(`"${name}" in s3://bucket/: it is stored with a Content-Encoding`),
      ],
    });
  });

  test("warns of each key that no name reaches", async () => {
    const { warnings } = await copy({ "/lead": "", "a//b": "", "folder/": "", "full/": "text" });
    expect(warnings.map((message) => message.split(" ")[0])).toEqual([
      '"/lead"',
      '"a//b"',
      '"full/"',
    ]);
  });
});
