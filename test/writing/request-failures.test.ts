import { MemoryContainer, S3Container, ZipContainer, copyResources } from "holdall";
import { FakeBucket, refusal } from "#support/fake-bucket";
import { utf8 } from "#support/files";
import { textsOf } from "#support/other-reader";
import { buildZip } from "#support/zip-builder";

const LARGE = Buffer.alloc(5 * 1024 * 1024 + 1000, "new");
const OLD = { a: "old", "a.zip": buildZip({ a: "old" }) };
const zipIn = (bucket) => ZipContainer.inside(bucket, "a.zip", { writable: true });

const WRITES = {
  "a save": (bucket) => bucket.write("a", utf8("new")),
  "a removal": (bucket) => bucket.remove("a"),
  "a copy": (bucket) => copyResources(new MemoryContainer({ a: "new" }), bucket),
  "a batch": (bucket) => {
    const zip = zipIn(bucket);
    return zip.batch(() => Promise.all([zip.write("b", utf8("new")), zip.remove("a")]));
  },
  "an upload in parts": (bucket) => bucket.write("a", LARGE),
  "a conditional upload in parts": (bucket) => zipIn(bucket).write("a.png", LARGE),
};

const isChange = ({ method }) => method !== "GET" && method !== "HEAD";
const instead = (body) => (carryOut, request) =>
  isChange(request) ? { status: 200, body } : undefined;
/** Each gives the answer, or nothing for a connection that is cut. */
const MISHAPS = {
  "is cut off before it arrives": () => undefined,
  "is carried out, but loses its answer": (carryOut) => void carryOut(),
  "is carried out, but a gateway times out": (carryOut) => (carryOut(), { status: 504 }),
  "is refused": () => refusal(503, "SlowDown"),
  "gets an empty 200": instead(""),
  "gets a 200 that breaks off": instead("<?xml version='1.0'?>\n<CompleteMultipartUp"),
  "gets a proxy's page": (carryOut, request) =>
    isChange(request)
      ? { status: 200, headers: { etag: '"page"' }, body: "<html>Sign in</html>" }
      : undefined,
};

async function stateOf({ objects }) {
  const texts = (await textsOf(objects.get("a.zip"))).map(
    (text) => text.length + text.slice(0, 10),
  );
  return `${objects.get("a")?.length} ${objects.get("a")?.subarray(0, 3)} ${texts}`;
}

async function run(write, { at, mishap, retries }) {
  const store = new FakeBucket(OLD);
  const { url, requests } = await store.serve((carryOut, request, count) =>
    count === at ? mishap(carryOut, request) : carryOut(),
  );
  const bucket = new S3Container("s3://bucket", { endpoint: url, retries });
  const error = await write(bucket).then(
    () => undefined,
    (error) => error,
  );
  await bucket.close();
  return {
    error,
    state: await stateOf(store),
    uploads: store.uploads.size,
    count: requests.length,
  };
}

describe.each(Object.keys(MISHAPS))("whichever request %s,", (mishap) => {
  test.each(Object.keys(WRITES))("%s tells the truth and leaves no upload", async (name) => {
    const before = await stateOf(new FakeBucket(OLD));
    const clean = await run(WRITES[name], {});
    expect([clean.error, clean.state === before]).toEqual([undefined, false]);

    const faults = [];
    for (const retries of mishap.includes("loses") ? [0, 1] : [1])
      for (let at = 1; at <= clean.count; at++) {
        const { error, state, uploads } = await run(WRITES[name], {
          at,
          mishap: MISHAPS[mishap],
          retries,
        });
        const isUnknown = /unknown whether/.test(error?.message);
        const allowed = isUnknown ? [before, clean.state] : [error ? before : clean.state];
        const fault = [
          !allowed.includes(state) && `the bucket does not fit ${error ?? "success"}`,
          error && error.code !== "IO" && `${error.code}, ${error.message}`,
          error && retries > 0 && !isUnknown && `another try did not mend ${error}`,
          uploads > 0 && "an upload is left",
        ].find(Boolean);
        if (fault) faults.push(`request ${at} with ${retries} retries: ${fault}`);
      }
    expect(faults).toEqual([]);
  });
});
