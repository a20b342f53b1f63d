import { checkContainer } from "@holdall/core/testing";
import fc from "fast-check";
import {
  DirectoryContainer,
  MemoryContainer,
  OverlayContainer,
  ResourceManager,
  TextLoader,
  TextResource,
  ZipContainer,
  openContainer,
} from "holdall";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import {
  expectSameBytes,
  latin1,
  noise,
  openDescriptors,
  temporaryFile,
  temporaryFolder,
  utf8,
} from "#support/files";
import { readWithYauzl, textsOf } from "#support/other-reader";
import { deferred, failureOf } from "#support/promises";
import { buildZip, extraField } from "#support/zip-builder";

const FILES = { a: "alpha", "d/b": "beta", large: noise(1_200_000) };
const writable = (source, options) => new ZipContainer(source, { writable: true, ...options });
const bytesOf = async (zip) => Buffer.from(await (await zip.toBlob()).arrayBuffer());
const textOf = (container, name) => new ResourceManager(container).getText(name);

/** An archive in memory that counts its rewrites. */
function counted(files) {
  const outer = new MemoryContainer({ "a.zip": buildZip(files) });
  const write = outer.write.bind(outer);
  const count = { rewrites: 0 };
  outer.write = (...args) => (count.rewrites++, write(...args));
  return { zip: ZipContainer.inside(outer, "a.zip", { writable: true }), count };
}

test.each([
  ["a file", () => writable(temporaryFile("a.zip", buildZip(FILES)))],
  ["bytes", () => writable(buildZip(FILES))],
  ["a Blob", () => writable(new Blob([buildZip(FILES)]))],
  ["memory", () => counted(FILES).zip],
  [
    "an overlay of a folder",
    () => {
      const folder = new DirectoryContainer(temporaryFolder({ "a.zip": buildZip(FILES) }));
      return ZipContainer.inside(new OverlayContainer([folder]), "a.zip", { writable: true });
    },
  ],
  ...[0, 8].map((method) => [
    `two archives with method ${method}`,
    () => {
      const nest = (content) => buildZip([{ name: "i.zip", content, method }]);
      const path = temporaryFile("o.zip", nest(nest(buildZip(FILES))));
      return openContainer(`${path}!/i.zip!/i.zip`, { writable: true });
    },
  ]),
])("a writable archive in %s meets the contract", async (_, open) => {
  const before = openDescriptors();
  await checkContainer(await open(), FILES, { write: true });
  expect(openDescriptors()).toBeLessThanOrEqual(before);
});

test("without the option it is read-only, and an overlay writes past it", async () => {
  const [zip, memory] = [new ZipContainer(buildZip(FILES)), new MemoryContainer()];
  for (const attempt of [new ResourceManager(zip).removeResource("a"), zip.batch(() => {})])
    expect(await failureOf(attempt)).toMatchObject({
      code: "UNSUPPORTED",
      reason: expect.stringContaining("`writable`"),
    });
  await new OverlayContainer([zip, memory]).write("new", utf8(""));
  expect([zip.write, await memory.list()]).toEqual([undefined, ["new"]]);
});

test.each([true, false])("untouched entries stay as they were, with zip64: %s", async (zip64) => {
  const prefix = utf8("#!/bin/sh\n");
  const entries = [
    { name: "mimetype", content: "old", method: 0 },
    { name: "folder/" },
    { name: latin1("fran\x87ais"), content: "guessed", descriptor: true },
    { name: "run", content: "script", mode: 0o100755, extra: extraField(0x1234, utf8("odd")) },
    { name: "changed", content: "hidden" },
    { name: "../outside", content: "never listed" },
    { name: "changed", content: "old", mode: 0o100700 },
    { name: "removed", content: "hidden" },
    { name: "removed", content: "secret" },
    { name: "xz", method: 95, data: utf8("not even read") },
  ];
  const before = Buffer.concat([
    prefix,
    buildZip(entries, { zip64, comment: "note", offset: prefix.length }),
  ]);
  const zip = writable(before);
  await Promise.all([
    zip.write("new é", utf8("added")),
    zip.write("changed", utf8("new")),
    zip.write("mimetype", utf8("text/plain")),
    zip.remove("removed"),
  ]);
  const after = await bytesOf(zip);
  const [old, now] = [await readWithYauzl(before), await readWithYauzl(after)];
  const withoutZip64 = ({ extra, ...entry }) => ({
    ...entry,
    extra: extra.replace(/^01001800.{48}/, ""),
  });
  const untouched = ({ entries }) =>
    entries.filter(({ name }) => !/mimetype|changed|removed|new/.test(name)).map(withoutZip64);
  expect(untouched(now)).toEqual(untouched(old));
  expect(now.entries.map(({ text }) => text)).toEqual([
    "text/plain",
    "",
    "guessed",
    "script",
    "never listed",
    "new",
    undefined,
    "added",
  ]);
  expect([now.comment, now.entries[5].mode, after.includes("removed")]).toEqual([
    "note",
    0o100700,
    false,
  ]);
  expect(after.toString("latin1")).toMatch(/^#!\/bin\/sh\nPK[^]{28}mimetypetext\/plain/);
});

test("a replaced entry keeps its name's bytes, however it is spelled", async () => {
  const zip = writable(buildZip([{ name: latin1("D\\Fran\x87ais") }]), { ignoreCase: true });
  await zip.write("d/français", utf8("new"));
  expect((await readWithYauzl(await bytesOf(zip))).entries).toMatchObject([
    { nameBytes: Buffer.from(latin1("D\\Fran\x87ais")).toString("hex"), text: "new", flags: 8 },
  ]);
});

test("a missing path starts an archive, whose mimetype goes first whenever it comes", async () => {
  const path = join(temporaryFolder(), "new/book.epub");
  const zip = await openContainer(path, { writable: true });
  expect([await zip.list(), fs.existsSync(path)]).toEqual([[], false]);
  for (const name of ["a", "mimetype"]) await zip.write(name, utf8("text"));
  await zip.close();
  expect(await textsOf(path)).toEqual(["mimetype=text", "a=text"]);
});

test("what is not a ZIP archive is never written over", async () => {
  const path = temporaryFile("notes.zip", "my notes");
  expect((await failureOf(writable(path).write("a", utf8("")))).code).toBe("CORRUPT");
  expect(fs.readFileSync(path, "utf8")).toBe("my notes");
});

test("after any changes, another reader finds what a Map holds", async () => {
  const change = fc.tuple(fc.constantFrom("a", "b.png", "c/d", "é"), fc.option(fc.string()));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(change)), fc.boolean(), async (rounds, isBlob) => {
      const zip = writable(isBlob ? new Blob([]) : new Uint8Array(0));
      const model = new Map();
      for (const round of rounds) {
        const apply = async ([name, text]) => {
          if (text !== null) return (model.set(name, text), zip.write(name, utf8(text)));
          if (model.delete(name)) return zip.remove(name);
          expect((await failureOf(zip.remove(name))).code).toBe("NOT_FOUND");
        };
        const work = () => Promise.all(round.map(apply));
        await (round.length % 2 ? zip.batch(work) : work());
      }
      expect((await textsOf(await bytesOf(zip))).sort()).toEqual(
        [...model].map((pair) => pair.join("=")).sort(),
      );
    }),
    { numRuns: 60 },
  );
});

test("concurrent writes share a rewrite, and one that is refused harms no other", async () => {
  const { zip, count } = counted(FILES);
  const names = ["1", "d", "a/x", "c:x", "../x", "2"];
  const outcomes = await Promise.allSettled([
    ...names.map((name) => zip.write(name, utf8(name))),
    zip.remove("gone"),
    zip.write("3", utf8(""), { signal: AbortSignal.abort() }),
  ]);
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual([
    ...[undefined, "SAVE_FAILED", "SAVE_FAILED", "INVALID_NAME", "INVALID_NAME", undefined],
    ...["NOT_FOUND", "ABORTED"],
  ]);
  expect([count.rewrites, await zip.list()]).toEqual([1, [...Object.keys(FILES), "1", "2"]]);
});

test.each([
  [{ name: "empty/" }, "empty"],
  [{ name: "a/b/c/" }, "a/b"],
  [{ name: "Empty\\" }, "eMPTY"],
  [{ name: "e\u0301/file" }, "\u00e9"],
])("beside the entry %j, no file may be called %s", async (entry, name) => {
  const zip = writable(buildZip([entry]), { ignoreCase: true });
  expect((await failureOf(zip.write(name, utf8("")))).reason).toBe("a folder has that name");
  await zip.write(`${name}/new`, utf8(""));
});

test("ZIP64 appears when the entries become too many", async () => {
  const zip = writable(
    buildZip(Array.from({ length: 65_535 }, (_, index) => ({ name: `${index}`, method: 0 }))),
  );
  await zip.write("one more", utf8("text"));
  const bytes = await bytesOf(zip);
  expect([bytes.readUInt32LE(bytes.length - 98), bytes.readUInt32LE(bytes.length - 66)]).toEqual([
    0x06064b50, 65_536,
  ]);
  expect(await textOf(zip, "one more")).toBe("text");
});

test("a read in progress ends on the old content, and close waits for a write", async () => {
  const path = temporaryFile("a.zip", buildZip(FILES));
  const zip = writable(path);
  await new ResourceManager(zip).withResource("large", async (resource) => {
    await zip.remove("large");
    expectSameBytes(await resource.bytes(), FILES.large);
  });
  void zip.write("a", utf8("last"));
  await zip.close();
  expect([await textsOf(path), (await failureOf(zip.remove("a"))).code]).toEqual([
    ["a=last", "d/b=beta"],
    "CLOSED",
  ]);
});

describe("a batch", () => {
  const cached = (zip) => new ResourceManager(zip, { loaders: [new TextLoader({ cache: true })] });

  test("takes one rewrite, and sees its own changes", async () => {
    const { zip, count } = counted({ a: "old", b: "old" });
    const manager = cached(zip);
    const seen = await zip.batch(async () => {
      await manager.saveResource("c", TextResource, "new");
      await manager.removeResource("b");
      return [
        await manager.listResources(),
        await manager.getText("c"),
        await manager.hasResource("b"),
        count.rewrites,
      ];
    });
    expect([seen, count.rewrites]).toEqual([[["a", "c"], "new", false, 0], 1]);
    expect(await textsOf(await bytesOf(zip))).toEqual(["a=old", "c=new"]);
  });

  test("that throws leaves no trace in the archive, an inner archive or a cache", async () => {
    const { zip, count } = counted({ a: "old", "i.zip": buildZip({ a: "old" }) });
    const managers = [zip, ZipContainer.inside(zip, "i.zip", { writable: true })].map(cached);
    const read = () => Promise.all(managers.map((manager) => manager.getText("a")));
    const failure = await failureOf(
      zip.batch(async () => {
        for (const manager of managers) await manager.saveResource("a", TextResource, "new");
        throw await read();
      }),
    );
    expect([failure, await read(), count.rewrites]).toEqual([["new", "new"], ["old", "old"], 0]);
  });

  test("takes neither a write from outside nor a failed inner batch with it", async () => {
    const { zip } = counted({});
    const gate = deferred();
    const failing = failureOf(
      zip.batch(() => zip.write("lost", utf8("")).then(() => gate.promise)),
    );
    await zip.write("outside", utf8(""));
    await zip.batch(async () => {
      await zip.batch(() => zip.write("inner", utf8("")));
      await failureOf(zip.batch(() => zip.remove("inner").then(() => Promise.reject(new Error()))));
    });
    gate.reject(new Error());
    await failing;
    expect(await zip.list()).toEqual(["outside", "inner"]);
  });
});

describe("encryption", () => {
  const password = "open sesame";
  const SECRET = "the ferry leaves at nine";

  test.each([
    ["short-aes128", 99],
    ["aes256", 99],
    ["short-zipcrypto", 0],
  ])("a write to %s is encrypted alike, or refused", async (file, method) => {
    const archive = fs.readFileSync(`fixtures/archives/${file}.zip`);
    for (const wrong of [undefined, "wrong"])
      expect(
        (await failureOf(writable(archive, { password: wrong }).write("a", utf8("")))).code,
      ).toBe("ACCESS_DENIED");

    const zip = writable(archive, { password });
    for (const name of ["a.png", "a.txt"]) await zip.write(name, utf8(SECRET));
    const after = await bytesOf(zip);
    const [old, added] = (await readWithYauzl(after)).entries;
    expect([old, added.flags & 1, added.method, after.includes(SECRET)]).toEqual([
      (await readWithYauzl(archive)).entries[0],
      1,
      method,
      false,
    ]);
    expect([await textOf(zip, "a.png"), await textOf(zip, "a.txt")]).toEqual([SECRET, SECRET]);
  });

  test.each([
    ["a new archive", new Uint8Array(0), 99, 0],
    ["an archive of folders", buildZip([{ name: "d/" }]), 99, 0],
    ["an archive of empty files", buildZip({ ".keep": "" }), 99, 0],
    ["an archive of links", buildZip([{ name: "l", content: "a", mode: 0o120777 }]), 99, 0],
    ["a plain archive, but with a warning,", buildZip({ old: "old" }), 8, 1],
  ])("with a password, %s gets the method it should", async (_, start, method, warnings) => {
    const heard = [];
    const zip = writable(start, { password, onWarning: (warning) => heard.push(warning) });
    for (const name of ["a", "b"]) await zip.write(name, utf8(SECRET));
    const { entries } = await readWithYauzl(await bytesOf(zip));
    expect([entries.at(-1).method, heard.length]).toEqual([method, warnings]);
  });

  test("removing the last encrypted file does not end the encryption", async () => {
    const folder = temporaryFolder({ "d/secret": SECRET, plain: "plain" });
    const add = (...args) => execFileSync("7z", ["a", "-tzip", "e.zip", ...args], { cwd: folder });
    add("-mem=AES256", `-p${password}`, "d");
    const onlyEncrypted = fs.readFileSync(join(folder, "e.zip"));
    add("plain");
    for (const archive of [onlyEncrypted, fs.readFileSync(join(folder, "e.zip"))]) {
      const zip = writable(archive, { password });
      await zip.remove("d/secret");
      await zip.write("d/new.png", utf8(SECRET));
      const { method, extra } = (await readWithYauzl(await bytesOf(zip))).entries.at(-1);
      // The field ends in the strength, 3 for AES-256, and the method within.
      expect([method, extra.slice(-6)]).toEqual([99, "030000"]);
    }
  });

  test("a stored inner archive too large to buffer is made twice, with the same salts", async () => {
    const outer = writable(new Uint8Array(0));
    const inner = ZipContainer.inside(outer, "i.zip", { writable: true, password });
    await inner.write("film.mp4", new Uint8Array(34_000_000));
    expect((await new ResourceManager(inner).getBytes("film.mp4")).length).toBe(34_000_000);
  });
});
