import { checkContainer } from "@holdall/core/testing";
import {
  MemoryContainer,
  OverlayContainer,
  ResourceManager,
  S3Container,
  copyResources,
  openContainer,
} from "holdall";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { expectSameBytes, noise, temporaryFolder, utf8 } from "#support/files";
import { failureOf } from "#support/promises";
import { serve } from "#support/server";
import { buildTar } from "#support/tar-builder";
import { buildZip } from "#support/zip-builder";

const FILES = { "a.txt": "alpha", "d/a b+c%20é(1).txt": "odd", empty: "", large: noise(1_200_000) };

beforeEach(() => {
  for (const name of Object.keys(process.env))
    if (name.startsWith("AWS_")) delete process.env[name];
});

describe("against S3rver", () => {
  const options = { credentials: { accessKeyId: "S3RVER", secretAccessKey: "S3RVER" } };
  let server;
  beforeAll(async () => {
    const script = `const { default: S3rver } = await import("@20minutes/s3rver");
      const settings = { address: "127.0.0.1", port: 0, silent: true, directory: process.argv[1], configureBuckets: [{ name: "bucket" }] };
      console.log((await new S3rver(settings).run()).port);
      process.stdin.on("end", process.exit).resume();`;
    server = spawn(
      process.execPath,
      [
        // Its continuation tokens are made with DES.
        "--openssl-legacy-provider",
        "--input-type=module",
        "-e",
        script,
        temporaryFolder(),
      ],
      { stdio: ["pipe", "pipe", "inherit"] },
    );
    options.endpoint = `http://127.0.0.1:${Number(await once(server.stdout, "data"))}`;
  });
  afterAll(() => server.kill());
  const fill = async (location, files) => {
    const bucket = new S3Container(location, options);
    await copyResources(new MemoryContainer(files), bucket);
    return bucket;
  };

  test("it meets the contract, alone and in an overlay", async () => {
    await checkContainer(await fill("s3://bucket/one two", FILES), FILES, { write: true });
    await checkContainer(new OverlayContainer([await fill("s3://bucket/one", FILES)]), FILES, {
      write: true,
    });
  });

  test("a listing goes through every page", async () => {
    const names = Array.from({ length: 7 }, (_, index) => `é ${index}`);
    await fill("s3://bucket/pages", Object.fromEntries(names.map((name) => [name, ""])));
    let pages = 0;
    const inThrees = (url, init) => (pages++, fetch(`${url}&max-keys=3`, init));
    const bucket = new S3Container("s3://bucket/pages/", {
      endpoint: options.endpoint,
      fetch: inThrees,
    });
    expect([await bucket.list(), pages]).toEqual([names, 3]);
  });

  test("a large object is written in parts", async () => {
    const large = noise(11_000_000);
    expectSameBytes(
      await new ResourceManager(await fill("s3://bucket/parts", { large })).getBytes("large"),
      large,
    );
  });

  test("archives in a bucket open, one entry in 3 requests, and can be changed", async () => {
    // S3rver answers a suffix range with the start of the file, which costs one of the three.
    const many = { before: noise(500_000), "file 7": "7", after: noise(500_000) };
    await fill("s3://bucket/packs", {
      "a.zip": buildZip(many),
      "a.tgz": gzipSync(buildTar({ a: "tar" })),
    });
    let requests = 0;
    const counting = {
      ...options,
      writable: true,
      fetch: (...args) => (requests++, fetch(...args)),
    };
    const zip = await openContainer("s3://bucket/packs/a.zip", counting);
    expect([await new ResourceManager(zip).getText("file 7"), requests]).toEqual(["7", 3]);
    await zip.write("file 7", utf8("new"));
    const read = async (location, name) =>
      new ResourceManager(await openContainer(location, options)).getText(name);
    expect([
      await read("s3://bucket/packs/a.zip", "file 7"),
      await read("s3://bucket/packs/a.tgz", "a"),
    ]).toEqual(["new", "tar"]);
  });

  test("a missing bucket is not a missing key", async () => {
    const bucket = new S3Container("s3://no-such-bucket", options);
    for (const attempt of [
      () => bucket.open("a"),
      () => bucket.stat("a"),
      () => bucket.list(),
      () => bucket.remove("a"),
    ])
      expect(await failureOf(attempt)).toMatchObject({
        code: "IO",
        reason: expect.stringContaining("bucket does not exist"),
      });
  });
});

describe("answers that only Amazon gives", () => {
  const credentials = {
    accessKeyId: "AKIDEXAMPLEID",
    secretAccessKey: "very/secret+key",
    sessionToken: "the-session-token",
  };
  const refuse = (response, status, code, more = "") =>
    response.writeHead(status).end(`<Error><Code>${code}</Code>${more}</Error>`);
  async function bucketOn(handle, options) {
    const { url, requests } = await serve(handle);
    const bucket = new S3Container("s3://bucket/p", { endpoint: url, credentials, ...options });
    return { bucket, manager: new ResourceManager(bucket), requests, url };
  }

  test("keys are decoded, and folder markers and unreachable keys are left out", async () => {
    const keys = ["p/", "p/a+b%2Bc%0D", "p/d/", "p//x", "p/../x"].map(
      (key) => `<Contents><Key>${key}</Key></Contents>`,
    );
    const { bucket } = await bucketOn((_, response) =>
      response.end(
        `<ListBucketResult xmlns="urn:s3"><EncodingType>url</EncodingType>${keys.join("")}</ListBucketResult>`,
      ),
    );
    expect(await bucket.list()).toEqual(["a b+c\r"]);
  });

  test.each([
    "<html></html>",
    "<ListBucketResult><IsTruncated>true</IsTruncated></ListBucketResult>",
  ])("%s is no listing", async (page) =>
    expect(
      (await failureOf((await bucketOn((_, response) => response.end(page))).bucket.list())).code,
    ).toBe("IO"),
  );

  test("403 may be a missing key, which isMissing can say", async () => {
    const deny = (_, response) => refuse(response, 403, "AccessDenied");
    expect(await failureOf((await bucketOn(deny)).manager.hasResource("a"))).toMatchObject({
      code: "ACCESS_DENIED",
      reason: expect.stringContaining("a missing key"),
    });
    expect(
      await (
        await bucketOn(deny, { isMissing: ({ status }) => status === 403 })
      ).manager.hasResource("a"),
    ).toBe(false);
  });

  test("SlowDown is tried again, and so is an upload that fails after its 200", async () => {
    const { manager } = await bucketOn((_, response, count) =>
      count < 3 ? refuse(response, 503, "SlowDown") : response.end("text"),
    );
    expect(await manager.getText("a")).toBe("text");
    const { bucket, requests } = await bucketOn(
      (request, response) =>
        request.resume().on("end", () => {
          if (request.url.endsWith("uploads="))
            response.end(
              "<InitiateMultipartUploadResult><UploadId>7</UploadId></InitiateMultipartUploadResult>",
            );
          else if (request.method === "POST") refuse(response, 200, "InternalError");
          else response.writeHead(200, { etag: '"1"' }).end();
        }),
      { retries: 1 },
    );
    expect((await failureOf(bucket.write("a", new Uint8Array(6e6)))).reason).toContain(
      "InternalError",
    );
    expect(requests.map(({ method }) => method).join()).toBe("POST,PUT,PUT,POST,POST,DELETE");
  });

  test("a wrong region is corrected once, at Amazon's address for it", async () => {
    const seen = [];
    const offline = async (url, { headers }) => {
      seen.push(`${url} ${headers.get("authorization").split("/")[2]}`);
      const moved = { status: 301, headers: { "x-amz-bucket-region": "eu-west-1" } };
      return url.includes("eu-west-1") ? new Response("text") : new Response("", moved);
    };
    for (const name of ["a", "b"])
      await new S3Container(`s3://${name === "a" ? "plain" : "with.dot"}`, {
        credentials,
        fetch: offline,
      }).open(name);
    expect(seen).toEqual([
      "https://plain.s3.us-east-1.amazonaws.com/a us-east-1",
      "https://plain.s3.eu-west-1.amazonaws.com/a eu-west-1",
      "https://s3.us-east-1.amazonaws.com/with.dot/b us-east-1",
      "https://s3.eu-west-1.amazonaws.com/with.dot/b eu-west-1",
    ]);
  });

  test("an archive that somebody else has replaced is not written over", async () => {
    const { url, requests } = await serve(({ method }, response) =>
      method === "PUT"
        ? refuse(response, 412, "PreconditionFailed")
        : response.writeHead(200, { etag: '"old"' }).end(buildZip({})),
    );
    const zip = await openContainer("s3://bucket/a.zip", { endpoint: url, writable: true });
    expect([
      (await failureOf(zip.write("a", utf8("")))).code,
      requests.at(-1).headers["if-match"],
    ]).toEqual(["CHANGED", '"old"']);
  });

  test("credentials come from the variables, or are absent", async () => {
    const { url, requests } = await serve((_, response) => response.end());
    Object.assign(process.env, { AWS_ENDPOINT_URL: url, AWS_REGION: "eu-north-1" });
    await new S3Container("s3://bucket").open("a");
    process.env.AWS_ACCESS_KEY_ID = "ID";
    expect(() => new S3Container("s3://bucket")).toThrow("set together");
    Object.assign(process.env, { AWS_SECRET_ACCESS_KEY: "key", AWS_SESSION_TOKEN: "token" });
    await new S3Container("s3://bucket").open("a");
    expect(
      requests.map(({ headers }) => [headers.authorization, headers["x-amz-security-token"]]),
    ).toEqual([
      [undefined, undefined],
      [expect.stringMatching(/Credential=ID\/\d+\/eu-north-1\/s3/), "token"],
    ]);
  });

  test("a function is asked again only when its credentials expire", async () => {
    let calls = 0;
    const renew = async () => ({
      ...credentials,
      sessionToken: `token ${++calls}`,
      expiration: new Date(Date.now() + 3_600_000),
    });
    const { manager } = await bucketOn(
      ({ headers }, response, count) =>
        count === 3
          ? refuse(response, 400, "ExpiredToken")
          : response.end(headers["x-amz-security-token"]),
      { credentials: renew },
    );
    expect([
      await manager.getText("a"),
      await manager.getText("b"),
      await manager.getText("c"),
    ]).toEqual(["token 1", "token 1", "token 2"]);
  });

  test("credentials show in no error, and not in the container", async () => {
    const all = Object.values(credentials).join(" ");
    const echoing = await bucketOn((_, response) =>
      refuse(response, 403, "SignatureDoesNotMatch", `<Message>${all}</Message>`),
    );
    const failing = await bucketOn(() => {}, {
      retries: 0,
      fetch: () => Promise.reject(new Error(all)),
    });
    const broken = await bucketOn(() => {}, {
      credentials: { ...credentials, sessionToken: `${all}\n` },
    });
    for (const { bucket } of [echoing, failing, broken])
      expect(
        inspect([await failureOf(bucket.open("a")), bucket], { depth: 9, showHidden: true }),
      ).not.toMatch(/AKID|secret\+|the-session/);
    expect(() => new S3Container("s3://id:key@bucket")).toThrow("no credentials");
  });
});
