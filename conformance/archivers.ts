// Reads what real archivers write, with many of their settings, and compares it with what they were given.
import { ResourceManager, openContainer } from "holdall";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Tally } from "./tally.js";

const PYTHON_TAR = `python3 -c 'import sys, tarfile
with tarfile.open("../out", "w:" + sys.argv[1], format=getattr(tarfile, sys.argv[2])) as tar: tar.add(".")'`;
const PYTHON_ZIP = `python3 -c 'import pathlib, sys, zipfile
with zipfile.ZipFile("../out", "w", getattr(zipfile, sys.argv[1])) as archive:
    for path in pathlib.Path(".").rglob("*"): archive.write(path)'`;
const twoStreams = (tool: string): string =>
  `tar -cf ../plain . && (head -c 99999 ../plain | ${tool}; tail -c +100000 ../plain | ${tool}) > ../out`;

/** Each runs in the folder of files, and writes ../out, or else the name that follows it. */
const COMMANDS: Record<string, (string | [string, string])[]> = {
  "GNU tar": ["gnu", "oldgnu", "pax"].flatMap((format) => [
    `tar -H ${format} -cf ../out .`,
    `tar -H ${format} -Sczf ../out .`,
  ]),
  bsdtar: ["pax", "paxr", "gnutar"].map((format) => `bsdtar --format ${format} -cf ../out .`),
  "Python's tarfile": ["gz PAX_FORMAT", "bz2 GNU_FORMAT", "xz PAX_FORMAT"].map(
    (how) => `${PYTHON_TAR} ${how}`,
  ),
  compressors: [
    ...[
      "bzip2 -1",
      "xz -0 -C crc32",
      "xz -9e -C sha256",
      "xz -C none -T2 --block-size=300k",
      "xz --lzma2=lc=0,lp=3,pb=4,dict=4k",
    ],
    ...["zstd -1 --no-check", "zstd -19", "zstd --long=24", "pzstd -q"],
  ]
    .map((tool) => `tar -c . | ${tool} > ../out`)
    .concat(["gzip", "bzip2", "xz", "zstd"].map(twoStreams)),
  "ZIP methods": [
    ...["BZip2", "LZMA", "LZMA:eos=off", "XZ", "Deflate64"].map(
      (method) => `7z a -tzip -mm=${method} ../out. .`,
    ),
    "7z a -tzip -mm=LZMA -mem=AES256 -psecret ../out. .",
    "zip -qr -Z bzip2 - . > ../out",
    ...["ZIP_LZMA", "ZIP_BZIP2"].map((method) => `${PYTHON_ZIP} ${method}`),
  ],
  "split ZIP": [
    ["zip -qr -s 64k ../out.zip .", "out.zip"],
    ["zip -qr -0 -fz -s 1m ../out.zip .", "out.zip"],
    ["7z a -tzip -v100k ../out.zip .", "out.zip.001"],
  ],
};

const folder = fs.mkdtempSync(join(tmpdir(), "holdall-archivers-"));
const source = join(folder, "source");
const tally = new Tally();
const shell = (command: string, cwd = source): string =>
  execFileSync("bash", ["-eo", "pipefail", "-c", command], {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });

function makeFiles(): void {
  const code = fs.readFileSync(new URL(import.meta.resolve("typescript"))).subarray(0, 1_500_000);
  const noise = createHash("shake256", { outputLength: 200_000 }).update("").digest();
  const deep = "long name ".repeat(12).trim();
  fs.mkdirSync(join(source, deep), { recursive: true });
  const files = {
    "code.js": code,
    mixed: Buffer.concat([noise, code.subarray(0, 99_999), noise]),
    empty: "",
    one: "1",
    [`${deep}/${deep} é.txt`]: "deep",
  };
  for (const [name, content] of Object.entries(files))
    fs.writeFileSync(join(source, name), content);
  shell("ln one linked; truncate -s 1M holes; echo data >> holes; truncate -s 3M holes");
}

/** `expected` is a folder. A symbolic link counts as the text of its target. */
async function compare(location: string, expected: string): Promise<void> {
  await using manager = new ResourceManager(await openContainer(location, { password: "secret" }));
  const names = shell("find . -type f,l -printf '%P\\n'", expected).split("\n").slice(0, -1).sort();
  assert.ok(names.length > 0);
  assert.deepEqual(await manager.listResources(), names);
  for (const name of names) {
    const path = join(expected, name);
    const content = fs.lstatSync(path).isSymbolicLink()
      ? fs.readlinkSync(path, "buffer")
      : fs.readFileSync(path);
    assert.ok(content.equals(await manager.getBytes(name)), `${name} differs`);
  }
}

makeFiles();
for (const [kind, commands] of Object.entries(COMMANDS)) {
  for (const [command, result = "out"] of commands.map((entry) => [entry].flat())) {
    await tally.check(kind, command, async () => {
      shell(`rm -f ../out*; ${command}`);
      await compare(join(folder, result), source);
    });
  }
}

const OTHERS = {
  "npm pack": `rm source/linked; echo '{"name":"sample","version":"1.0.0"}' > source/package.json; mv $(npm pack --silent ./source) out`,
  "a Debian package's data":
    "apt-get download -qq gzip; ar p gzip_*.deb $(ar t gzip_*.deb | grep ^data) > out",
};
for (const [kind, command] of Object.entries(OTHERS)) {
  await tally.check(kind, command, async () => {
    shell(`${command}; rm -rf unpacked; mkdir unpacked; tar -xf out -C unpacked`, folder);
    await compare(join(folder, "out"), join(folder, "unpacked"));
  });
}

fs.rmSync(folder, { recursive: true });
tally.report();
