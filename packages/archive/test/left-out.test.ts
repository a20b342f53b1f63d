import {
  MemoryContainer,
  ResourceManager,
  TarContainer,
  TextResource,
  ZipContainer,
} from "holdall";
import { buildTar, tarEntry } from "#support/tar-builder";
import { buildZip } from "#support/zip-builder";

const toZip = (pairs) => buildZip(pairs.map(([name, content]) => ({ name, content })));
const toTar = (pairs) => buildTar(pairs.map((pair) => tarEntry(...pair)));

/** Also checks that the warnings give the same reasons as the listing. */
async function survey(Container, bytes, options) {
  const [warnings, leftOut] = [[], []];
  const onWarning = ({ resourceName, message }) =>
    resourceName !== undefined && warnings.push([resourceName, message.replace(/^.*?: /, "")]);
  const container = new Container(bytes, { onWarning, ...options });
  await container.list({ onLeftOut: (...pair) => leftOut.push(pair) });
  const files = await new ResourceManager(container).getResources("**", TextResource);
  const due = leftOut.filter(([name]) => Container === TarContainer || name !== "../up");
  expect(warnings.slice(0, due.length)).toEqual(
    due.map(([name, reason]) => [name, `left out, since ${reason}`]),
  );
  return { files: Object.fromEntries(files), leftOut, others: warnings.slice(due.length) };
}

describe.each([
  ["ZIP", ZipContainer, toZip],
  ["tar", TarContainer, toTar],
])("in %s", (_, Container, build) => {
  const RIVALS = [
    ["a/b", "slash"],
    ["a\\b", "backslash"],
  ];

  test.each([[RIVALS], [RIVALS.toReversed()]])(
    "the name without a backslash wins: %j",
    async (pairs) => {
      // The first look-up goes another way than those after a listing.
      expect(await new ResourceManager(new Container(build(pairs))).getText("a/b")).toBe("slash");
      expect(await survey(Container, build([...pairs, ["dev\\x2dsda.mount", "unit"]]))).toEqual({
        files: { "a/b": "slash", "dev/x2dsda.mount": "unit" },
        leftOut: [["a\\b", 'a backslash counts as a slash, and there is an entry "a/b"']],
        others: [
          [
            "dev\\x2dsda.mount",
            'listed as "dev/x2dsda.mount", since a backslash counts as a slash',
          ],
        ],
      });
    },
  );

  test("every file that is not listed is told of, and no folder is", async () => {
    const pairs = [
      ["same", "1"],
      ["./same", "2"],
      ["../up", "3"],
      ["full/", "4"],
      ["folder/", ""],
    ];
    const { files, leftOut, others } = await survey(Container, build(pairs));
    expect([files, others, Object.fromEntries(leftOut)]).toEqual([
      { same: "2" },
      [],
      {
        same: "a later entry has the same name",
        "../up": "its name is empty, holds NUL or leaves the root",
        "full/": "it has content, but no file's name",
      },
    ]);
  });

  test("so is one that `recover` cannot save", async () => {
    const whole = build([
      ["a", "1"],
      ["cut", Array.from({ length: 900 }, (_, index) => index).join()],
    ]);
    const bytes = whole.subarray(0, whole.length - 1500);
    expect(await survey(Container, bytes, { recover: true })).toEqual({
      files: { a: "1" },
      leftOut: [["cut", "it is cut off"]],
      others: [],
    });
  });
});

test("a tar's devices and FIFOs are told of", async () => {
  const tar = toTar([
    ["null", "", { type: "3" }],
    ["pipe", "", { type: "6" }],
    ["d", "", { type: "5" }],
  ]);
  expect((await survey(TarContainer, tar)).leftOut).toEqual([
    ["null", "it is a device"],
    ["pipe", "it is a FIFO"],
  ]);
});

test("a hard link finds its own target, even one that is hidden", async () => {
  const link = (name, link) => [name, "", { type: "1", link }];
  const tar = toTar([["a/b", "slash"], ["a\\b", "backslash"], link("x", "a\\b"), link("y", "a/b")]);
  expect((await survey(TarContainer, tar)).files).toEqual({
    "a/b": "slash",
    x: "backslash",
    y: "slash",
  });
});

test("the backslashes of a ZIP from Windows are no news", async () => {
  const zip = toZip([["a\\b", "1"]]);
  zip[zip.indexOf("PK\x01\x02") + 5] = 0;
  expect(await survey(ZipContainer, zip)).toEqual({
    files: { "a/b": "1" },
    leftOut: [],
    others: [],
  });
});

test("removing a name from a ZIP does not uncover its hidden rival", async () => {
  const outer = new MemoryContainer({
    "a.zip": toZip([
      ["a/b", "1"],
      ["a\\b", "2"],
      ["c", "3"],
    ]),
  });
  await ZipContainer.inside(outer, "a.zip", { writable: true }).remove("a/b");
  expect(await ZipContainer.inside(outer, "a.zip").list()).toEqual(["c"]);
});
