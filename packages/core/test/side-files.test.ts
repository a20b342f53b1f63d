import { MemoryContainer, ResourceManager, ZipContainer, openContainer, parseXml } from "holdall";
import { join } from "node:path";
import { holdall } from "#support/command";
import { latin1, temporaryFile, temporaryFolder } from "#support/files";
import { failureOf } from "#support/promises";
import { buildTar } from "#support/tar-builder";
import { buildZip } from "#support/zip-builder";

const SIDE = latin1("\0\x05\x16\x07\0\x02\0\0Mac OS X        \0\x02\xff");
const FILES = {
  "._levels": SIDE,
  "__MACOSX/levels/._a.xml": SIDE,
  "levels/._a.xml": SIDE,
  "levels/._alone.xml": "<alone/>",
  "levels/a.xml": "<a/>",
};
const ALL = Object.keys(FILES);
const ORDINARY = ["levels/._alone.xml", "levels/a.xml"];

describe.each([
  ["memory", () => new MemoryContainer(FILES)],
  ["a folder", () => openContainer(temporaryFolder(FILES))],
  ["a ZIP archive", () => openContainer(buildZip(FILES))],
  ["a tar archive", () => openContainer(buildTar(FILES))],
])("in %s", (_, open) => {
  test.each([
    ["**/*.xml", ORDINARY],
    ["**/*", ORDINARY],
    ["!*.txt", ORDINARY],
    ["**", ALL],
    [undefined, ALL],
    ["levels/._*", ["levels/._a.xml", "levels/._alone.xml"]],
    ["__MACOSX/**", ["__MACOSX/levels/._a.xml"]],
  ])("the glob %s leaves out the side files that it does not ask for", async (glob, names) => {
    expect(await new ResourceManager(await open()).listResources(glob)).toEqual(names);
  });
});

test("side files open by name, and survive an edit", async () => {
  const zip = new ZipContainer(buildZip(FILES), { writable: true });
  await zip.write("levels/a.xml", latin1("<b/>"));
  const edited = new ResourceManager(new ZipContainer(await zip.toBlob()));
  expect([...(await edited.getBytes("__MACOSX/levels/._a.xml"))]).toEqual([...SIDE]);
  expect(await edited.listResources()).toEqual(ALL);
});

test("the command leaves them out too, and an exclusion holds for them", async () => {
  const archive = temporaryFile("finder.zip", buildZip(FILES));
  expect(await holdall("query", archive, "**/*.xml", "name(/*)")).toMatchObject({
    status: 0,
    stderr: "",
  });
  const packed = join(temporaryFolder(), "packed.zip");
  await holdall("pack", archive, packed, "--include", "**", "--include", "!**/*.xml");
  expect((await holdall("ls", packed)).stdout).toBe("._levels\n");
});

test.each([
  ["Android's binary XML", latin1("\x03\0\x08\0\x40\0\0\0\x01\0\x1c\0")],
  ["a binary property list", latin1("bplist00\xd1\x01\x02")],
  ["a side file", SIDE],
  ["a GIF image", latin1("GIF89a\x01\0\x01\0\x80")],
  ["a WebP image", latin1("RIFF\x1a\0\0\0WEBPVP8L")],
  ["a PNG image", latin1("\x89PNG\r\n\x1a\n")],
])("%s in place of XML is named, and is not recovered", async (kind, bytes) => {
  for (const recover of [false, true]) {
    const error = await failureOf(() => parseXml(bytes, { recover }));
    expect(error.message).toContain(`looks like ${kind}`);
    expect([error.isRecoverable, error.message]).toEqual([
      false,
      expect.not.stringMatching(/`recover`|`encoding`/),
    ]);
  }
});
