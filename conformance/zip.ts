// Reads sample archives against their known contents: `zip.js FOLDER`. The folder holds the
// archives and an expected.json, which maps each archive's file name to an `Expectation`.
import { ResourceManager, ZipContainer } from "holdall";
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { Tally, requireArgument } from "./tally.js";

interface Expectation {
  readonly entries: Record<string, { size: number; sha256: string; nfc?: string }>;
  readonly password?: string;
  readonly encoding?: string;
  readonly needs?: string;
}

/** What an archive may need that is not built in, and the name that the refusal must give. */
const NOT_BUILT_IN: Record<string, RegExp> = {
  "strong-encryption": /strong encryption/,
};

const folder = requireArgument("a folder of archives with an expected.json");
const expectations = JSON.parse(
  await readFile(path.join(folder, "expected.json"), "utf8"),
) as Record<string, Expectation>;
const tally = new Tally();

for (const [file, { entries, password, encoding, needs = "" }] of Object.entries(expectations)) {
  const refusal = NOT_BUILT_IN[needs];
  const manager = new ResourceManager(
    new ZipContainer(path.join(folder, file), { password, nameEncoding: encoding }),
  );
  await tally.check(
    refusal ? "listed, and refused by the method's name" : "read exactly",
    file,
    async () => {
      assert.deepEqual(await manager.listResources(), Object.keys(entries).sort());
      for (const [name, { size, sha256, nfc = name }] of Object.entries(entries)) {
        if (refusal) {
          await assert.rejects(manager.getBytes(name), { code: "UNSUPPORTED", message: refusal });
          continue;
        }
        for (const spelling of [name, nfc]) {
          const bytes = await manager.getBytes(spelling);
          assert.deepEqual(
            [spelling, bytes.length, createHash("sha256").update(bytes).digest("hex")],
            [spelling, size, sha256],
          );
        }
      }
    },
  );
  await manager.close();
}
for (const [file, { entries }] of Object.entries(expectations)) {
  await tally.check('the right names with nameEncoding: "auto"', file, async () => {
    await using manager = new ResourceManager(
      new ZipContainer(path.join(folder, file), { nameEncoding: "auto" }),
    );
    assert.deepEqual(await manager.listResources(), Object.keys(entries).sort());
  });
}
tally.report();
