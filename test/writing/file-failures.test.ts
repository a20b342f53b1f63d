import fs from "node:fs";
import { join } from "node:path";
import { noise, openDescriptors, temporaryFolder, utf8 } from "#support/files";
import { textsOf } from "#support/other-reader";
import { buildZip } from "#support/zip-builder";
import { sabotage } from "./failing-fs.js";

const holdall = await import("holdall");
const { DirectoryContainer, ResourceManager, TextResource, ZipContainer } = holdall;
const { copyResources, packZip } = holdall;

const LARGE = Buffer.from(noise(1000)).toString("hex").repeat(550);
const SOURCE = { "from/a": "new", "from/d/large": LARGE };
const ARCHIVE = { "to/a.zip": buildZip({ a: "old", b: "old" }) };

/** Each names the files that it starts with, and gives the containers that are to be closed. */
const WRITES = {
  "a save of a new file": [{}, ({ folder }) => save(folder("to"), "d/a")],
  "a save over a file": [{ "to/a": "old" }, ({ folder }) => save(folder("to"), "a")],
  "a removal": [{ "to/a": "old" }, ({ folder }) => folder("to").remove("a")],
  "a save into an archive": [ARCHIVE, ({ zip }) => save(zip(), "a")],
  "a save into a new archive": [{}, ({ zip }) => save(zip(), "a")],
  "a save into an archive in a folder": [
    ARCHIVE,
    ({ folder, own }) =>
      save(own(ZipContainer.inside(folder("to"), "a.zip", { writable: true })), "a"),
  ],
  "a batch": [
    ARCHIVE,
    ({ zip }) => {
      const archive = zip();
      return archive.batch(() =>
        Promise.all([archive.write("c", utf8("new")), archive.remove("b")]),
      );
    },
  ],
  "a copy into an archive": [
    { ...SOURCE, ...ARCHIVE },
    ({ folder, zip }) => copyResources(folder("from"), zip()),
  ],
  "a copy into a folder": [
    { ...SOURCE, "to/a": "old" },
    ({ folder }) => copyResources(folder("from"), folder("to")),
  ],
  "a pack": [
    { ...SOURCE, ...ARCHIVE },
    ({ folder, root }) => packZip(folder("from"), join(root, "to/a.zip")),
  ],
};

const save = (container, name) =>
  new ResourceManager(container).saveResource(name, TextResource, "new");

/** Every file under "to", temporary ones too. */
async function stateOf(root) {
  const state = {};
  for (const name of fs.readdirSync(root, { recursive: true }).sort()) {
    const path = join(root, name);
    if (!name.startsWith("to") || !fs.statSync(path).isFile()) continue;
    const bytes = fs.readFileSync(path);
    const text = String(name.endsWith(".zip") ? await textsOf(bytes) : bytes);
    state[name] = text.replace(LARGE, "large").slice(0, 200);
  }
  return state;
}

async function run([files, write], spoiling) {
  const root = temporaryFolder(files);
  const before = await stateOf(root);
  const containers = [];
  const own = (container) => (containers.push(container), container);
  const folder = (name) => own(new DirectoryContainer(join(root, name)));
  const zip = () => own(new ZipContainer(join(root, "to/a.zip"), { writable: true }));
  Object.assign(sabotage, { calls: 0, spoiled: undefined, ...spoiling });
  const error = await write({ root, own, folder, zip }).catch((error) => error);
  sabotage.at = Infinity;
  for (const container of containers.reverse()) await container.close();
  const after = await stateOf(root);
  fs.rmSync(root, { recursive: true });
  return { before, after, error: error instanceof Error ? error : undefined };
}

describe.each([
  ["fails", false],
  ["is carried out but loses its answer", true],
])("whichever call to the file system %s,", (_, isAnswerLost) => {
  test.each(Object.keys(WRITES))("%s tells the truth and leaves nothing behind", async (name) => {
    const clean = await run(WRITES[name], { at: Infinity });
    expect([clean.error, sabotage.calls > 2]).toEqual([undefined, true]);
    expect(clean.after).not.toEqual(clean.before);

    const faults = [];
    for (let at = 1; ; at++) {
      const descriptors = openDescriptors();
      const { before, after, error } = await run(WRITES[name], { at, isAnswerLost });
      if (!sabotage.spoiled) break;
      // A copy into a folder is whole or absent file by file.
      const mayBeNew = !error || name === "a copy into a folder";
      const wrong = Object.keys({ ...before, ...after, ...clean.after }).filter(
        (file) =>
          !(mayBeNew && after[file] === clean.after[file]) &&
          !(error && after[file] === before[file]),
      );
      const fault = [
        wrong.length > 0 && `${wrong} does not fit ${error ?? "success"}`,
        error &&
          !(error.code in { IO: 1, SAVE_FAILED: 1 } && /EIO/.test(error.message)) &&
          `${error}`,
        openDescriptors() > descriptors && "a descriptor is left open",
      ].find(Boolean);
      if (fault) faults.push(`call ${at}, ${sabotage.spoiled}: ${fault}`);
    }
    expect(faults).toEqual([]);
  });
});
