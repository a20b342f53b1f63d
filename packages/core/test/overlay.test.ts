import {
  MemoryContainer,
  OverlayContainer,
  ResourceError,
  ResourceManager,
  TextLoader,
  TextResource,
} from "@holdall/core";
import { checkContainer } from "@holdall/core/testing";
import { ZipContainer } from "holdall";
import { buildZip } from "#support/zip-builder";
import { GatedContainer } from "#support/gated-container";
import { failureOf } from "#support/promises";

const readOnly = (files) => Object.assign(new MemoryContainer(files), { write: undefined });

test("the first layer wins, mounts add a prefix, and listings merge", async () => {
  const overlay = new OverlayContainer([
    new MemoryContainer({ a: "top" }),
    { container: readOnly({ b: "mod" }), at: "/mods/" },
    readOnly({ a: "bottom", "mods/b": "no", modsb: "c" }),
  ]);
  await expect(
    checkContainer(overlay, { a: "top", "mods/b": "mod", modsb: "c" }, { write: true }),
  ).resolves.toBeUndefined();
});

test("only NOT_FOUND falls through", async () => {
  const broken = {
    label: "broken",
    open: () => Promise.reject(new ResourceError("ACCESS_DENIED", "locked")),
  };
  const manager = new ResourceManager(new OverlayContainer([broken, readOnly({ a: "bottom" })]));
  expect((await failureOf(manager.getText("a"))).code).toBe("ACCESS_DENIED");
  expect(await failureOf(manager.listResources())).toMatchObject({
    code: "UNSUPPORTED",
    reason: "broken cannot list its files",
  });
});

test("a write goes to the first writable layer that covers the name", async () => {
  const [mounted, user] = [new MemoryContainer(), new MemoryContainer()];
  const manager = new ResourceManager(
    new OverlayContainer([
      new OverlayContainer([readOnly({})]),
      { container: mounted, at: "m" },
      user,
    ]),
  );
  await manager.saveResource("m/a", TextResource, "");
  await manager.saveResource("b", TextResource, "");
  expect([await mounted.list(), await user.list()]).toEqual([["a"], ["b"]]);
});

test.each(["watching", "revalidating"])(
  "a file that appears in a higher layer is a change, when %s",
  async (mode) => {
    const top = new MemoryContainer();
    const overlay = new OverlayContainer([
      { container: top, at: "ui" },
      readOnly({ "ui/a": "default" }),
    ]);
    const manager = new ResourceManager(overlay, {
      loaders: [new TextLoader({ cache: { revalidate: mode === "revalidating" } })],
    });
    if (mode === "watching") await manager.watch();
    await manager.getText("ui/a");
    expect([await manager.getText("ui/a"), manager.stats.hits]).toEqual(["default", 1]);
    await top.write("a", "override");
    expect(await manager.getText("ui/a")).toBe("override");
  },
);

test("every layer is closed, even if one fails to", async () => {
  const last = new GatedContainer();
  const failing = Object.assign(new MemoryContainer(), {
    close: () => Promise.reject(new Error("stuck")),
  });
  await expect(new OverlayContainer([failing, last]).close()).rejects.toThrow("stuck");
  expect(last.closeCalls).toBe(1);
});

test("of two spellings in two layers, a listing has those that open their own file", async () => {
  const layer = (name, ignoreCase) => new ZipContainer(buildZip({ [name]: name }), { ignoreCase });
  const list = (...layers) => new OverlayContainer(layers).list();
  expect([
    await list(layer("Logo.txt", true), layer("logo.txt", true)),
    await list(layer("Logo.txt", false), layer("logo.txt", true)),
    await list(layer("\u00e9", false), layer("e\u0301", false)),
  ]).toEqual([["Logo.txt"], ["Logo.txt", "logo.txt"], ["\u00e9"]]);
});
