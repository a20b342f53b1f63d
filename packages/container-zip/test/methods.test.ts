import { ZipContainer } from "@holdall/container-zip";
import { ResourceManager } from "@holdall/core";
import fs from "node:fs";
import { deflateRawSync } from "node:zlib";
import { expectSameBytes, noise, utf8 } from "#support/files";
import { failureOf } from "#support/promises";
import { mixedSample } from "#support/samples";
import { joined } from "#support/streams";
import { buildZip, extraField, fields } from "#support/zip-builder";
import { aesCipher } from "../src/ciphers/winzip-aes.js";

const read = (entry, options) =>
  new ResourceManager(new ZipContainer(buildZip([{ name: "a", ...entry }]), options)).getBytes("a");

test.each([
  [12, "mixed.bz2"],
  [93, "mixed-19.zst"],
  [95, "mixed.xz"],
])("bytes after the data of method %i do no harm", async (method, file) => {
  const data = Buffer.concat([fs.readFileSync(`fixtures/codecs/${file}`), utf8("more")]);
  expectSameBytes(await read({ method, data, content: mixedSample() }), mixedSample());
});

test.each([8, 9])(
  "an AES entry of method %i is authenticated though its data ends early",
  async (method) => {
    const content = noise(100);
    const padded = [deflateRawSync(content, { level: 0 }), noise(900_000)];
    const data = await joined(aesCipher(utf8("secret"), 32).encrypt("a", padded));
    const extra = extraField(0x9901, fields([2, 2], [2, 0x4541], [1, 3], [2, method]));
    const entry = { method: 99, flags: 1, crc: 0, extra, content, data };
    expectSameBytes(await read(entry, { password: "secret" }), content);
    data[50] ^= 1;
    expect((await failureOf(read(entry, { password: "secret" }))).reason).toContain(
      "authentication code",
    );
  },
);

test("Deflate64's longest match is read from its farthest distance", async () => {
  const start = noise(65_536);
  const stored = (bytes) =>
    Buffer.concat([fields([1, 0], [2, bytes.length], [2, bytes.length ^ 0xffff]), bytes]);
  // A last block with fixed codes: length code 285 and distance code 31, all extra bits set, and the end.
  const bits = ["1", "10", "11000101", "1".repeat(16), "11111", "1".repeat(14), "0000000"].join("");
  const block = bits.match(/.{1,8}/g).map((byte) => parseInt([...byte].reverse().join(""), 2));
  const data = Buffer.concat([
    stored(start.subarray(0, 1)),
    stored(start.subarray(1)),
    Buffer.from(block),
  ]);
  const content = Buffer.concat([start, start, start.subarray(0, 2)]);
  expectSameBytes(await read({ method: 9, data, content }), content);
});
