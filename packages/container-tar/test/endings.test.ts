import { ResourceManager, TarContainer, TextResource, openContainer } from "holdall";
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { latin1, noise, utf8 } from "#support/files";
import { failureOf } from "#support/promises";
import { buildTar, tarEntry } from "#support/tar-builder";

const python = (module) => (input) =>
  execFileSync(
    "python3",
    [
      "-c",
      `import sys, ${module}; sys.stdout.buffer.write(${module}.compress(sys.stdin.buffer.read()))`,
    ],
    { input },
  );
const COMPRESSIONS = [
  ["gzip", gzipSync],
  ["bzip2", python("bz2")],
  ["XZ", python("lzma")],
];
const [A, B] = [tarEntry("a", "alpha"), tarEntry("b", "beta".repeat(200))];
const BOTH = { a: "alpha", b: "beta".repeat(200) };
const join = (...parts) => Buffer.concat(parts);

async function read(bytes, options) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const manager = new ResourceManager(new TarContainer(bytes, { onWarning, ...options }));
  return [Object.fromEntries(await manager.getResources("**", TextResource)), ...warnings];
}
const saying = expect.stringContaining;

describe("archives in a row", () => {
  test.each([0, 100, 512, 3 * 2 ** 20])(
    "are all listed, across %i bytes of padding",
    async (zeros) => {
      const [first, padding, second] = [buildTar([A]), Buffer.alloc(zeros), buildTar([B])];
      for (const bytes of [
        join(first, padding, second),
        gzipSync(join(first, padding, second)),
        join(gzipSync(first), padding, gzipSync(second), padding),
      ])
        expect(await read(bytes)).toEqual([BOTH]);
    },
  );

  test("in two compressions are not passed over in silence", async () => {
    const bytes = join(gzipSync(buildTar([A])), python("bz2")(buildTar([B])));
    expect(await read(bytes)).toEqual([{ a: "alpha" }, saying("after the gzip data")]);
  });
});

describe("trailing bytes", () => {
  test.each(COMPRESSIONS)("after %s data are a warning", async (format, compress) => {
    const bytes = join(compress(buildTar([A, B])), utf8("a signature"));
    expect(await read(bytes)).toEqual([BOTH, saying(`bytes after the ${format} data are ignored`)]);
  });

  test.each([1, 5000])("after the end mark are a warning (%i)", async (length) => {
    const bytes = join(buildTar([A, B]), noise(length));
    expect(await read(bytes)).toEqual([BOTH, saying("after the archive's end mark")]);
  });
});

describe("an archive without an end mark", () => {
  test("is read with a warning", async () =>
    expect(await read(join(A, B))).toEqual([BOTH, saying("no end mark")]));

  test.each(COMPRESSIONS)(
    "needs none in one member of %s, but does in two",
    async (_, compress) => {
      expect(await read(compress(join(A, B)))).toEqual([BOTH]);
      expect(await read(join(compress(A), compress(B)))).toEqual([BOTH, saying("no end mark")]);
    },
  );

  test("is CORRUPT if its next member may be the damaged one", async () => {
    const bytes = join(gzipSync(A), gzipSync(buildTar([B])).fill(7, 0, 1));
    expect((await failureOf(read(bytes))).code).toBe("CORRUPT");
  });
});

describe("an archive that is cut off", () => {
  const longName = tarEntry("", "n".repeat(200), { type: "L" });

  test.each([
    ["in a header", B.subarray(0, 300), []],
    ["after a header", B.subarray(0, 512), ["b"]],
    ["in content", B.subarray(0, 1024), ["b"]],
    ["in a long name", longName.subarray(0, 600), []],
    ["after a long name", longName, []],
  ])("%s is CORRUPT, and `recover` gives the entries before", async (_, rest, lost) => {
    for (const bytes of [join(A, rest), gzipSync(join(A, rest))]) {
      expect(await failureOf(read(bytes))).toMatchObject({
        code: "CORRUPT",
        reason: saying("`recover`"),
      });
      expect(await read(bytes, { recover: true })).toEqual([
        { a: "alpha" },
        saying("1 entry was salvaged"),
        ...lost.map((name) =>
          expect.stringMatching(`^"${name}" in .*left out, since it is cut off`),
        ),
      ]);
    }
  });

  test.each(COMPRESSIONS)("within its %s data is the same", async (_, compress) => {
    // bzip2 gives nothing of a block that is cut, and one holds 900 kB.
    const whole = compress(buildTar([A, B, tarEntry("c", noise(1_000_000))]));
    const bytes = whole.subarray(0, -20_000);
    expect(await failureOf(read(bytes))).toMatchObject({
      code: "CORRUPT",
      reason: saying("`recover`"),
    });
    expect(await read(bytes, { recover: true })).toEqual([
      BOTH,
      saying("2 entries were salvaged, without a last checksum"),
      saying('"c"'),
    ]);
  });

  test("is recovered through openContainer too", async () => {
    const blob = new Blob([join(A, B).subarray(0, -600)]);
    expect(await (await openContainer(blob, { recover: true })).list()).toEqual(["a"]);
  });
});

test("`recover` does not pass content that fails its checksum", async () => {
  const bytes = gzipSync(buildTar([A, B]), { level: 0 });
  bytes[bytes.indexOf("alpha")] ^= 1;
  expect((await failureOf(read(bytes, { recover: true }))).code).toBe("CORRUPT");
});

test("names in an unknown code page are a warning", async () => {
  const bytes = buildTar([tarEntry(latin1("caf\xe9"))]);
  expect(await read(bytes)).toEqual([{ café: "" }, saying("`nameEncoding`")]);
  expect(await read(bytes, { nameEncoding: "latin1" })).toEqual([{ café: "" }]);
});
