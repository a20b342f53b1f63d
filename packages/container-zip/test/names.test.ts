import { ZipContainer } from "@holdall/container-zip";
import { ResourceManager } from "@holdall/core";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { latin1, utf8 } from "#support/files";
import { failureOf } from "#support/promises";
import { buildZip, extraField, fields } from "#support/zip-builder";

const managerOf = (entries, options) =>
  new ResourceManager(new ZipContainer(buildZip(entries), options));
const unicodePath = (forName, name) =>
  extraField(0x7075, Buffer.concat([fields([1, 1], [4, crc32(forName)]), utf8(name)]));

test.each([
  ["UTF-8 without the flag", { name: utf8("世界") }, "世界"],
  ["CP437", { name: latin1("fran\x87ais") }, "français"],
  ["the Unicode path field", { name: latin1("_15"), extra: unicodePath("_15", "€15") }, "€15"],
  [
    "a Unicode path field that a rename has outdated",
    { name: latin1("new"), extra: unicodePath("old", "öld") },
    "new",
  ],
  [
    "Shift_JIS that ends in 0x5C",
    { name: latin1("\x95\x5c\\\x95\x5c") },
    "表/表",
    { nameEncoding: "cp932" },
  ],
  ["a flagged name despite nameEncoding", { name: "é" }, "é", { nameEncoding: "gbk" }],
  ["backslashes", { name: "a\\b" }, "a/b"],
  ["a leading slash", { name: "/a" }, "a"],
  ["a leading dot", { name: "./a" }, "a"],
  ["padding in the extra field", { name: "a", extra: Buffer.from([1, 2, 200, 0, 0]) }, "a"],
])("a name in %s is listed and opens", async (_, entry, name, options = undefined) => {
  const manager = managerOf([{ ...entry, content: "found" }], options);
  expect([await manager.listResources(), await manager.getText(name)]).toEqual([[name], "found"]);
});

test("look-up is exact, then by Unicode equivalence, then in any case if allowed", async () => {
  const entries = {
    "e\u0301": "decomposed",
    "\xe9": "composed",
    "o\u0308": "macOS",
    Read: "capital",
    read: "small",
    ONLY: "only",
  };
  const manager = managerOf(entries, { ignoreCase: true });
  expect(
    await Promise.all(
      ["e\u0301", "\xe9", "\xf6", "Read", "read", "only"].map((name) => manager.getText(name)),
    ),
  ).toEqual(Object.values(entries));
});

test("NOT_FOUND mentions another case, and an unknown code page", async () => {
  expect((await failureOf(managerOf({ "Read.me": "" }).getText("read.me"))).reason).toMatch(
    /"Read.me" differs only in case.*ignoreCase/,
  );
  expect(
    (await failureOf(managerOf([{ name: latin1("\x95\x5c") }]).getText("表"))).reason,
  ).toContain("nameEncoding");
  expect((await failureOf(managerOf({ a: "" }).getText("b"))).reason).toBe(
    "the archive has no such entry",
  );
});

test("bad names and folders are left out, and of two entries with one name the later wins", async () => {
  const manager = managerOf([
    { name: "../up" },
    { name: "nul\0" },
    { name: "" },
    { name: "d/" },
    { name: "a", content: "first" },
    { name: "./a", content: "later" },
  ]);
  expect([await manager.listResources(), await manager.getText("a")]).toEqual([["a"], "later"]);
});

test("a symbolic link opens as the text of its target", async () => {
  expect(
    await managerOf([{ name: "link", content: "../../package.json", mode: 0o120777 }]).getText(
      "link",
    ),
  ).toBe("../../package.json");
});

test("a nameEncoding that is not known is refused at once", () => {
  expect(() => managerOf({}, { nameEncoding: "klingon" })).toThrow('"klingon" is not supported');
});

test("every byte of CP437 is read as yauzl reads it", async () => {
  const name = Buffer.from(Array.from({ length: 255 }, (_, index) => index + 1));
  expect(await managerOf([{ name }]).listResources()).toEqual([
    yauzl.getFileNameLowLevel(0, name, [], false),
  ]);
});
