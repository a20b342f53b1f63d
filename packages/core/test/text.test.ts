import {
  JsonLoader,
  ResourceManager,
  MemoryContainer,
  TextLoader,
  TextResource,
} from "@holdall/core";
import fc from "fast-check";
import { latin1, utf8 } from "#support/files";
import { failureOf } from "#support/promises";

const managerFor = (body, { mediaType, encoding } = {}) =>
  new ResourceManager(
    { label: "x", open: async () => ({ body, mediaType }) },
    { loaders: [new TextLoader({ encoding }), new JsonLoader({ encoding })] },
  );
const utf16le = Buffer.from('\ufeff"é€😀"', "utf16le");

test.each([
  ["UTF-8", utf8('\ufeff"é€😀"')],
  ["UTF-16LE", utf16le],
  ["UTF-16BE", Buffer.from(utf16le).swap16()],
])("a %s byte-order mark is honoured, above the HTTP charset", async (_, bytes) => {
  const manager = managerFor(bytes, { mediaType: "text/plain; charset=iso-8859-1" });
  expect([await manager.getText("a"), await manager.getJson("a")]).toEqual(['"é€😀"', "é€😀"]);
});

test("the HTTP charset is honoured, and the option beats it", async () => {
  const mediaType = 'text/plain; Charset="Windows-1252"';
  expect(await managerFor(latin1("\x80 \x93a\x94"), { mediaType }).getText("a")).toBe("€ “a”");
  expect(await managerFor(latin1("\xc0"), { mediaType, encoding: "cp1251" }).getText("a")).toBe(
    "А",
  );
});

test.each([
  [latin1("caf\xe9 au lait"), undefined, "offset 3"],
  [Buffer.concat([Buffer.from("é".repeat(50_000)), latin1("\xff")]), undefined, "offset 100000"],
  [latin1("ab\xe2\x82"), undefined, "ends inside a utf-8 character at byte offset 2"],
  [latin1("\x83\x41a\x83\x20"), "shift_jis", "offset 3"],
  [latin1("\xff\xfea\0\0\xd8a\0"), undefined, "offset 4"],
  [latin1("a\xe9"), "us-ascii", "offset 1"],
  [Buffer.from("plain", "utf16le"), undefined, '"utf-16le"'],
])(
  "undecodable bytes are an error that gives the place and the option (%#)",
  async (bytes, encoding, expected) => {
    const { code, message } = await failureOf(managerFor(bytes, { encoding }).getText("a"));
    expect(code).toBe("LOAD_FAILED");
    expect(message).toContain(expected);
    expect(message).toContain("`encoding`");
  },
);

test("an encoding that is not supported is named", async () => {
  expect(
    (await failureOf(managerFor(latin1("\xff\xfe\0\0a\0\0\0")).getText("a"))).message,
  ).toContain("utf-32le");
});

test("long text with a real U+FFFD in it is read as it is", async () => {
  const text = "a\ufffd€😀".repeat(20_000);
  expect((await managerFor(utf8(text)).getText("a")) === text).toBe(true);
});

test.each([
  [
    '{\n  "a": 1,\n}',
    'a comma cannot stand before "}"; a JsonLoader with `allowComments` reads it (line 3, column 1)',
  ],
  ['{"a": [1, 2', "cut off (line 1, column 12)"],
  ["// note\n{}", "no comments; a JsonLoader with `allowComments` reads it (line 1, column 1)"],
  ["<html>", "HTML"],
  [" ", "empty"],
  ['[{"a": {}}, []] x', 'unexpected "x" (line 1, column 17)'],
])("the JSON %j fails with its place and cause", async (json, expected) => {
  expect((await failureOf(managerFor(utf8(json)).getJson("a"))).message).toContain(expected);
});

test("a fault put into any JSON is found where it was put", async () => {
  await fc.assert(
    fc.asyncProperty(fc.json(), async (json) => {
      const error = await failureOf(managerFor(utf8(`[${json},\n?]`)).getJson("a"));
      expect(error.cause).toMatchObject({ line: 2, column: 1 });
    }),
  );
});

test("text that its loader would misread is not saved", async () => {
  const manager = new ResourceManager(new MemoryContainer(), {
    loaders: [new TextLoader({ encoding: "windows-1252" })],
  });
  await manager.saveResource("a", TextResource, "plain");
  expect((await failureOf(manager.saveResource("a", TextResource, "café"))).code).toBe(
    "UNSUPPORTED",
  );
  expect(await manager.getText("a")).toBe("plain");
});
