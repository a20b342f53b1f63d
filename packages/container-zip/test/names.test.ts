import { ZipContainer } from "@holdall/container-zip";
import { ResourceManager } from "@holdall/core";
import { createMultibyteEncoder } from "@exodus/bytes/multi-byte.js";
import { createSinglebyteEncoder } from "@exodus/bytes/single-byte.js";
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

describe("guessing the code page", () => {
  const encode = (name, encoding) =>
    (/866|125/.test(encoding) ? createSinglebyteEncoder : createMultibyteEncoder)(encoding)(name);
  const open = async (names, options) => {
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    const zip = new ZipContainer(buildZip(names.map((name) => ({ name }))), {
      onWarning,
      ...options,
    });
    return { zip, listed: await zip.list(), warnings };
  };

  test.each([
    ["shift_jis", ["資料/表紙.txt", "資料/会議のメモ.txt"]],
    ["gbk", ["新建文件夹/工作总结.docx", "目录"]],
    ["big5", ["新增資料夾/會議記錄.doc"]],
    ["euc-kr", ["새 폴더/보고서.hwp"]],
    ["ibm866", ["Новая папка/Отчёт.doc"]],
    ["windows-1251", ["Новая папка/Отчёт.doc"]],
  ])("%s is found with auto, and without it there is a warning", async (encoding, names) => {
    const stored = names.map((name) => encode(name, encoding));
    expect(
      await open([...stored, utf8("日本語 é"), utf8("café")], { nameEncoding: "auto" }),
    ).toMatchObject({
      listed: [...names, "日本語 é", "café"],
      warnings: [],
    });
    const { zip, listed, warnings } = await open(stored);
    expect([listed[0] === names[0], warnings]).toEqual([
      false,
      [expect.stringContaining(`"${encoding}"`)],
    ]);
    expect((await failureOf(zip.open(names[0]))).reason).toContain('`nameEncoding` to "auto"');
  });

  test.each([
    ["\x8erger/Gr\x94\xe1e.txt", "Ärger/Größe.txt"],
    ["ch\x83teau/\x82t\x82 \x85 No\x89l.jpg", "château/été à Noël.jpg"],
    ["a\xa4o", "año"],
  ])("Western names stay CP437, with no warning (%#)", async (stored, name) => {
    for (const nameEncoding of ["auto", undefined])
      expect(await open([latin1(stored)], { nameEncoding })).toMatchObject({
        listed: [name],
        warnings: [],
      });
  });

  test("one character that two code pages can read is no evidence", async () => {
    expect(await open([latin1("\xb5\xc5")], { nameEncoding: "auto" })).toMatchObject({
      listed: ["╡┼"],
      warnings: [expect.stringContaining("`nameEncoding`")],
    });
  });
});
