// The archives that archives/probe.js reads, and what it must find on every platform.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";

const root = path.join(import.meta.dirname, "../..");
const builder = fs.readFileSync(path.join(root, "test/support/zip-builder.ts"), "utf8");
export const { buildZip } = await import(`data:text/javascript,${encodeURIComponent(builder)}`);

export const noise = (length) =>
  createHash("shake256", { outputLength: length }).update(String(length)).digest();

const lines = Array.from({ length: 2400 }, (_, index) => `line ${index} of the block\n`);
const [long, short] = [lines.join("").repeat(30), lines.slice(0, 100).join("")];
const large = noise(1_500_000).join();
const summary = (text) => `${text.length} bytes, CRC ${crc32(text)}`;

const fixtures = path.join(root, "fixtures/archives");
export const SAMPLES = {
  ...Object.fromEntries(
    fs.readdirSync(fixtures).map((name) => [name, fs.readFileSync(path.join(fixtures, name))]),
  ),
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
  "names.zip": buildZip([{ name: Buffer.from("\x95\x5c\x8e\x86.txt", "latin1") }]),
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
  methods: { "deflate64.zip": summary(long) },
  passwords: {
    "aes256.zip": [summary(long), "ACCESS_DENIED"],
    "zipcrypto.zip": [summary(long), "ACCESS_DENIED"],
    "short-aes128.zip": [summary(short), "ACCESS_DENIED"],
    "short-aes192.zip": [summary(short), "ACCESS_DENIED"],
  },
  names: [["ò/Äå.txt"], ["表紙.txt"]],
  edits: [large, short].map((untouched) => ["written", "written", summary(untouched)]),
  limits: "LIMIT_EXCEEDED",
};
