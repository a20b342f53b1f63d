import fc from "fast-check";
import { ResourceManager, openContainer } from "holdall";
import { Readable } from "node:stream";
import { textsOf } from "#support/other-reader";
import { writeByArchiver } from "#support/other-writer";

const step = fc.string({
  unit: fc.constantFrom(..."aZ09 -_.#%+é表🙂"),
  minLength: 1,
  maxLength: 60,
  size: "max",
});
/** The numbers keep a file from being another's folder, and a step from being "..". */
const files = fc
  .array(
    fc.record({
      steps: fc.array(step, { minLength: 1, maxLength: 5 }),
      content: fc.uint8Array({ maxLength: 1500, size: "max" }),
      seconds: fc.integer({ min: 200_000_000, max: 1_000_000_000 }),
    }),
    { minLength: 1, maxLength: 6 },
  )
  .map((list) =>
    list.map(({ steps, content, seconds }, index) => [
      steps.map((text) => `${index}${text}`).join("/"),
      Buffer.from(content),
      { date: new Date(seconds * 2000), mode: index % 2 ? 0o755 : 0o644 },
    ]),
  );

test.each([
  ["zip", {}],
  ["zip", { store: true, comment: "A comment" }],
  ["zip", { forceZip64: true }],
  ["tar", {}],
  ["tar", { gzip: true }],
])("a %s that archiver writes with %j gives each file and its mode", (format, options) =>
  fc.assert(
    fc.asyncProperty(files, async (written) => {
      const bytes = await writeByArchiver(format, written, options);
      const manager = new ResourceManager(await openContainer(new Blob([bytes])));
      const read = [];
      for (const name of await manager.listResources()) {
        const { mode } = await manager.statResource(name);
        read.push([name, Buffer.from(await manager.getBytes(name)), mode]);
      }
      await manager.close();
      expect(read).toEqual(written.map(([name, content, { mode }]) => [name, content, mode]));
    }),
    { numRuns: 25 },
  ),
);

test("an archive that archiver streamed is edited, and yauzl reads the result", async () => {
  const bytes = await writeByArchiver("zip", [
    ["streamed.txt", Readable.from(["al", "pha"])],
    ["gone.txt", "beta"],
  ]);
  const zip = await openContainer(new Blob([bytes]), { writable: true });
  await zip.remove("gone.txt");
  await zip.write("new.txt", Buffer.from("gamma"));
  const edited = Buffer.from(await (await zip.toBlob()).arrayBuffer());
  expect(await textsOf(edited)).toEqual(["streamed.txt=alpha", "new.txt=gamma"]);
});
