// The archives that archives/probe.js reads, and what it must find on every platform.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { crc32, gzipSync } from "node:zlib";

const root = path.join(import.meta.dirname, "../..");
/** The tests' builders have no types in them, but Node 20 goes by their extension. */
const importSupport = (name) => {
  const source = fs.readFileSync(path.join(root, "test/support", name), "utf8");
  return import(`data:text/javascript,${encodeURIComponent(source)}`);
};
export const { buildZip } = await importSupport("zip-builder.ts");
const { buildTar } = await importSupport("tar-builder.ts");

export const noise = (length) =>
  createHash("shake256", { outputLength: length }).update(String(length)).digest();

const lines = Array.from({ length: 2400 }, (_, index) => `line ${index} of the block\n`);
const [long, short] = [lines.join("").repeat(30), lines.slice(0, 100).join("")];
const large = noise(1_500_000).join();
const summary = (text) => `${text.length} bytes, CRC ${crc32(text)}`;

const filesIn = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(path.join(root, folder))
      .map((name) => [name, fs.readFileSync(path.join(root, folder, name))]),
  );
const tarballs = {
  ...filesIn("fixtures/tar"),
  "large.tgz": gzipSync(buildTar({ zeros: Buffer.alloc(20e6), "a.txt": "alpha" })),
};

export const SAMPLES = {
  ...filesIn("fixtures/archives"),
  ...tarballs,
  "letter.docx": fs.readFileSync(path.join(root, "fixtures/letter.docx")),
  "plain.zip": buildZip([
    { name: "a.txt", content: "alpha" },
    { name: "large.txt", content: large },
    { name: "inner.jar", content: buildZip({ "d/b.txt": "beta" }) },
    { name: "stored.jar", content: buildZip({ "b.txt": "beta" }), method: 0 },
    { name: "wrong-crc", content: "text", crc: 1 },
    { name: "wrong-crc-large", content: large, crc: 1 },
    { name: "bomb", content: Buffer.alloc(5e6), size: 10 },
  ]),
  "zip64.zip": buildZip({ "a.txt": "alpha" }, { zip64: true }),
  "names.zip": buildZip([
    { name: Buffer.from("\x95\x5c\x8e\x86\x82\xcc\x83\x81\x83\x82.txt", "latin1") },
  ]),
};

const PLAIN = [
  "alpha",
  summary(large),
  "beta",
  "beta",
  "NOT_FOUND",
  "CORRUPT",
  "CORRUPT",
  "CORRUPT",
];
export const EXPECTED = {
  mainJob: ["Dear reader,", "The ferry leaves at nine."],
  sources: { bytes: PLAIN, blob: PLAIN, url: PLAIN },
  steps: "beta",
  zip64: "alpha",
  methods: Object.fromEntries(
    ["deflate64", "bzip2", "lzma", "xz", "zstd"].map((name) => [`${name}.zip`, summary(long)]),
  ),
  recovered: "alpha",
  tar: Object.fromEntries(Object.keys(tarballs).map((name) => [name, "alpha"])),
  passwords: {
    "aes256.zip": [summary(long), "ACCESS_DENIED"],
    "zipcrypto.zip": [summary(long), "ACCESS_DENIED"],
    "short-aes128.zip": [summary(short), "ACCESS_DENIED"],
    "short-aes192.zip": [summary(short), "ACCESS_DENIED"],
  },
  names: [["ò/Äåé╠âüâé.txt"], ["表紙のメモ.txt"], ["表紙のメモ.txt"]],
  edits: [large, short].map((untouched) => ["written", "written", summary(untouched)]),
  handedOn: { response: "alpha", zipped: "alpha", served: ["text/plain", "alpha"] },
  limits: "LIMIT_EXCEEDED",
};
