import {
  DirectoryContainer,
  HttpContainer,
  MemoryContainer,
  OverlayContainer,
  ResourceError,
  ResourceManager,
  TextResource,
  ZipContainer,
  copyResources,
  resourceType,
} from "holdall";
import fs from "node:fs";
import { join } from "node:path";
import { expectSameBytes, noise, openDescriptors, temporaryFolder, utf8 } from "#support/files";
import { readWithYauzl } from "#support/other-reader";
import { failureOf } from "#support/promises";
import { serve } from "#support/server";
import { buildZip, extraField, fields } from "#support/zip-builder";

const WHEN = new Date("2021-03-04T05:06:07Z");
const dated = extraField(0x5455, fields([1, 1], [4, WHEN / 1000]));

describe("stat", () => {
  test("falls back on open, and hasResource is false for NOT_FOUND alone", async () => {
    let closes = 0;
    const manager = new ResourceManager({
      label: "bare",
      async open(name) {
        if (name !== "a") throw new ResourceError(name, "no");
        return { body: utf8("alpha"), close: () => void closes++ };
      },
    });
    expect([await manager.statResource("a"), closes]).toEqual([{ size: 5 }, 1]);
    expect([await manager.hasResource("a"), await manager.hasResource("NOT_FOUND")]).toEqual([
      true,
      false,
    ]);
    expect((await failureOf(manager.hasResource("ACCESS_DENIED"))).code).toBe("ACCESS_DENIED");
  });

  test("of a ZIP entry prefers a date with a time zone, and needs no password", async () => {
    const ntfs = extraField(
      10,
      fields(
        [4, 0],
        [2, 1],
        [2, 24],
        [8, (BigInt(+WHEN) + 11644473600000n) * 10000n],
        [8, 0],
        [8, 0],
      ),
    );
    const zip = new ZipContainer(
      buildZip([
        { name: "unix", extra: dated, mode: 0o104755 },
        { name: "ntfs", extra: ntfs },
        { name: "dos", flags: 1, content: "abc" },
      ]),
    );
    expect(await Promise.all(["unix", "ntfs", "dos"].map((name) => zip.stat(name)))).toMatchObject([
      { modified: WHEN, mode: 0o755 },
      { modified: WHEN },
      { modified: new Date(1980, 0, 1), size: 3 },
    ]);
  });

  test.each([true, false])(
    "over HTTP downloads nothing, with HEAD allowed: %s",
    async (allowsHead) => {
      const headers = { "last-modified": WHEN.toUTCString(), "content-type": "text/plain" };
      const { url } = await serve(({ method, headers: { range } }, response) => {
        if (method === "HEAD")
          response.writeHead(allowsHead ? 200 : 403, { ...headers, "content-length": 900 }).end();
        else if (range)
          response.writeHead(206, { ...headers, "content-range": "bytes 0-0/900" }).end("x");
      });
      expect(await new HttpContainer(url).stat("a")).toMatchObject({
        size: 900,
        modified: WHEN,
        mediaType: "text/plain",
      });
    },
  );
});

describe("remove", () => {
  test("invalidates what was built from the file, and may uncover a lower layer's", async () => {
    const Page = resourceType("Page");
    const layers = [
      new MemoryContainer({ page: "", style: "own" }),
      new ZipContainer(buildZip({ style: "default" })),
    ];
    const manager = new ResourceManager(new OverlayContainer(layers), {
      loaders: [
        { type: Page, cache: true, load: (page) => page.getResource("style", TextResource) },
      ],
    });
    expect(await manager.getResource("page", Page)).toBe("own");
    await manager.removeResource("style");
    expect(await manager.getResource("page", Page)).toBe("default");
    expect((await failureOf(manager.removeResource("style"))).code).toBe("UNSUPPORTED");
    expect((await failureOf(manager.removeResource("none"))).code).toBe("NOT_FOUND");
  });

  test("takes a link and not its target, and nothing outside the root", async () => {
    const [folder, outside] = [temporaryFolder({ target: "" }), temporaryFolder({ file: "" })];
    fs.symlinkSync("target", join(folder, "link"));
    fs.symlinkSync(outside, join(folder, "out"));
    const container = new DirectoryContainer(folder);
    await container.remove("link");
    expect((await failureOf(container.remove("out/file"))).code).toBe("ACCESS_DENIED");
    expect([fs.readdirSync(folder).sort(), fs.readdirSync(outside)]).toEqual([
      ["out", "target"],
      ["file"],
    ]);
  });
});

describe("copyResources", () => {
  const LARGE = noise(3_000_000);
  const archive = () =>
    new ZipContainer(
      buildZip([
        { name: "bin/run", content: "#!/bin/sh", mode: 0o104755, extra: dated },
        { name: "link", content: "/etc", mode: 0o120777 },
        { name: "../escape", content: "no" },
        { name: "large", content: LARGE },
      ]),
    );

  test("into a folder keeps dates and the executable bit, makes no link, and counts bytes", async () => {
    const parent = temporaryFolder();
    const [folder, progress] = [join(parent, "out"), []];
    await copyResources(archive(), new DirectoryContainer(folder), {
      onProgress: (step) => progress.push(step),
    });
    const [run, link] = ["bin/run", "link"].map((name) => fs.lstatSync(join(folder, name)));
    expect([run.mode & 0o4100, +run.mtime, link.isFile(), link.mode & 0o111]).toEqual([
      0o100,
      +WHEN,
      true,
      0,
    ]);
    expectSameBytes(fs.readFileSync(join(folder, "large")), LARGE);
    expect([fs.readdirSync(parent), progress.length > 6, progress.at(-1)]).toMatchObject([
      ["out"],
      true,
      { done: 3_000_013, total: 3_000_013 },
    ]);
  });

  test("follows no link that leads out of the folder", async () => {
    const [folder, outside] = [temporaryFolder(), temporaryFolder()];
    fs.symlinkSync(outside, join(folder, "bin"));
    expect((await failureOf(copyResources(archive(), new DirectoryContainer(folder)))).code).toBe(
      "ACCESS_DENIED",
    );
    expect(fs.readdirSync(outside)).toEqual([]);
  });

  test("reaches an archive with its details, and any container that can write", async () => {
    const [zip, memory] = [
      new ZipContainer(new Uint8Array(0), { writable: true }),
      new MemoryContainer(),
    ];
    await copyResources(archive(), new OverlayContainer([zip]), { include: "bin/*" });
    await copyResources(zip, memory);
    const { entries } = await readWithYauzl(await (await zip.toBlob()).arrayBuffer());
    expect([entries, await memory.list()]).toMatchObject([
      [{ mode: 0o100755, modified: +WHEN }],
      ["bin/run"],
    ]);
    expect((await failureOf(copyResources(memory, archive()))).code).toBe("UNSUPPORTED");
  });

  test("that is aborted or meets damage leaves no part of a file, and nothing open", async () => {
    const [source, folder] = [temporaryFolder({ large: LARGE }), temporaryFolder()];
    const [before, controller] = [openDescriptors(), new AbortController()];
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    const target = new DirectoryContainer(folder);
    expect(
      (await failureOf(copyResources(new DirectoryContainer(source), target, options))).code,
    ).toBe("ABORTED");
    const damaged = new ZipContainer(buildZip([{ name: "large", content: LARGE, crc: 1 }]));
    expect(await failureOf(copyResources(damaged, target))).toMatchObject({
      code: "CORRUPT",
      container: damaged.label,
    });
    expect([fs.readdirSync(folder), openDescriptors()]).toEqual([[], before]);
  });
});
