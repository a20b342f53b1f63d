import {
  BytesResource,
  JsonResource,
  MemoryContainer,
  ResourceError,
  ResourceManager,
  TextResource,
  normalizeName,
  resourceType,
} from "@holdall/core";
import { spawnSync } from "node:child_process";
import { tracingChannel } from "node:diagnostics_channel";
import { utf8 } from "#support/files";
import { GatedContainer } from "#support/gated-container";
import { failureOf } from "#support/promises";

const Upper = resourceType("Upper");
const upper = {
  type: Upper,
  cache: true,
  extensions: [".up"],
  load: async (resource) => (await resource.text()).toUpperCase(),
};
const managerOf = (files, options) => new ResourceManager(new MemoryContainer(files), options);

describe("choosing a loader", () => {
  test("the type decides, and may be a token or a class", async () => {
    class Note {}
    const manager = managerOf(
      { "a.txt": "hi" },
      { loaders: [upper, { type: Note, cache: false, load: () => new Note() }] },
    );
    expect(await manager.getResource("a.txt", Upper)).toBe("HI");
    expect(await manager.getResource("a.txt", Note)).toBeInstanceOf(Note);
    expect(manager.getResourceLoader(Upper)).toBe(upper);
    expect(manager.getResourceLoader(resourceType("Upper"))).toBeUndefined();
  });

  test("without a type, the longest extension decides in any letter case", async () => {
    const manager = managerOf(
      { "a.UP.Json": "[1]", "b.JSON": "[1]" },
      { loaders: [{ ...upper, extensions: [".up.json"] }] },
    );
    expect(await manager.getResource("a.UP.Json")).toBe("[1]");
    expect(await manager.getResource("b.JSON")).toEqual([1]);
  });

  test("no match, or several, is NO_LOADER with the candidates", async () => {
    const manager = managerOf({}, { loaders: [{ ...upper, extensions: [".txt"] }] });
    expect(await failureOf(manager.getResource("a.txt"))).toMatchObject({
      code: "NO_LOADER",
      message: expect.stringMatching(/several.*TextResource.*Upper/),
    });
    expect(await failureOf(manager.getResource("a.png"))).toMatchObject({
      code: "NO_LOADER",
      message: expect.stringContaining("JsonResource (.json)"),
    });
    expect((await failureOf(manager.getResource("a", resourceType("Image")))).message).toContain(
      "no loader gives Image",
    );
    expect((await failureOf(manager.getResource("a", { cache: false }))).message).toContain(
      "the argument after the name must be a resource type",
    );
  });

  test("types are inferred, and a loader that disagrees with its type does not compile", () => {
    const { stdout, status } = spawnSync(
      process.execPath,
      ["node_modules/typescript/bin/tsc", "-p", "packages/core/test/types"],
      { encoding: "utf8" },
    );
    expect([stdout, status]).toEqual(["", 0]);
  });
});

describe("names", () => {
  test.each([
    ["/a/b", "a/b"],
    ["./a//b/", "a/b"],
    ["a\\b", "a/b"],
    ["a/x/../b", "a/b"],
    ["..a/.b/...", "..a/.b/..."],
  ])("%j is %j", (given, normal) => {
    expect(normalizeName(given)).toBe(normal);
  });

  test.each(["", ".", "..", "a/../..", "..\\a", "a\0b", undefined])(
    "%j is refused by a rejection",
    async (name) => {
      await expect(managerOf({}).getText(name)).rejects.toMatchObject({
        code: "INVALID_NAME",
        container: "memory",
      });
    },
  );

  test("listings are sorted, and a glob sees dot files and literal brackets", async () => {
    const manager = managerOf({
      "b.xml": "",
      "_rels/.rels": "",
      "[Types].xml": "",
      "T.xml": "",
      "d/c.xml": "",
      "new\nline.xml": "",
    });
    expect(await manager.listResources("**/*.xml")).toEqual([
      "T.xml",
      "[Types].xml",
      "b.xml",
      "d/c.xml",
      "new\nline.xml",
    ]);
    expect(await manager.listResources("_rels/*")).toEqual(["_rels/.rels"]);
    expect(await manager.listResources("[Types].xml")).toEqual(["[Types].xml"]);
  });
});

describe("errors", () => {
  test("a loader's failure is chained, and says what, where and why", async () => {
    const cause = new Error("bad header");
    const error = await failureOf(
      managerOf(
        { a: "" },
        { loaders: [{ ...upper, load: () => Promise.reject(cause) }] },
      ).getResource("./a", Upper),
    );
    expect(error).toMatchObject({
      code: "LOAD_FAILED",
      resourceName: "a",
      container: "memory",
      message: '"a" in memory: bad header',
    });
    expect(error.cause).toBe(cause);
  });

  test("a specific code survives a pass through a loader", async () => {
    const error = await failureOf(
      managerOf({ a: "" }).withResource("a", () =>
        Promise.reject(new ResourceError("CORRUPT", "no magic")),
      ),
    );
    expect(error).toMatchObject({ code: "CORRUPT", message: '"a" in memory: no magic' });
  });

  test("whatever a container throws becomes a ResourceError", async () => {
    const open = () => {
      throw "a bare string";
    };
    const manager = new ResourceManager({ label: "odd", open });
    expect(await failureOf(manager.getText("a"))).toMatchObject({
      code: "IO",
      cause: "a bare string",
    });
    expect((await failureOf(manager.listResources())).code).toBe("UNSUPPORTED");
    expect((await failureOf(manager.watch())).code).toBe("UNSUPPORTED");
    expect((await failureOf(manager.saveResource("a", TextResource, ""))).code).toBe("UNSUPPORTED");
  });

  test("an error from another installed copy is recognised", () => {
    const script = `
      const [a, b] = await Promise.all([import("holdall"), import("./packages/core/dist/index.mjs")]);
      console.log(a.ResourceError === b.ResourceError, new a.ResourceError("IO", "") instanceof b.ResourceError, new Error() instanceof b.ResourceError)`;
    expect(
      spawnSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" })
        .stdout,
    ).toBe("false true false\n");
  });

  test("a limit that is not a number is refused", () => {
    expect(() => managerOf({}, { limits: { maxResourceBytes: NaN } })).toThrow(
      "limits.maxResourceBytes",
    );
  });
});

describe("maxResourceBytes", () => {
  const limits = { maxResourceBytes: 4 };

  test("refuses a known size before reading anything", async () => {
    const body = { [Symbol.asyncIterator]: () => expect("a read").toBe("never") };
    const manager = new ResourceManager(
      { label: "x", open: async () => ({ body, size: 5 }) },
      { limits },
    );
    expect(await failureOf(manager.getBytes("a"))).toMatchObject({
      code: "LIMIT_EXCEEDED",
      message: expect.stringContaining("limits.maxResourceBytes"),
    });
  });

  test("stops an endless body of unknown size", async () => {
    async function* endless() {
      for (;;) yield utf8("abc");
    }
    const manager = new ResourceManager(
      { label: "x", open: async () => ({ body: endless() }) },
      { limits },
    );
    expect((await failureOf(manager.getText("a"))).code).toBe("LIMIT_EXCEEDED");
  });

  test("allows exactly the limit, and does not bind chunks()", async () => {
    const manager = new ResourceManager(new GatedContainer({ four: "1234", ten: "0123456789" }), {
      limits,
    });
    expect(await manager.getText("four")).toBe("1234");
    let length = 0;
    await manager.withResource("ten", async (resource) => {
      for await (const chunk of resource.chunks()) length += chunk.length;
    });
    expect(length).toBe(10);
  });
});

test("bytes and JSON are each caller's own, and text is cached", async () => {
  const manager = managerOf({ a: "[1]" });
  (await manager.getBytes("a")).fill(0);
  (await manager.getJson("a")).push(2);
  expect([
    await manager.getBytes("a"),
    await manager.getJson("a"),
    await manager.getText("a"),
  ]).toEqual([utf8("[1]"), [1], "[1]"]);
  expect(
    [BytesResource, JsonResource, TextResource].map((type) => manager.peekResource("a", type)),
  ).toEqual([undefined, undefined, "[1]"]);
});

test("loads are published on diagnostics_channel", async () => {
  const seen = [];
  const listeners = {
    asyncEnd: ({ name, type, container, error }) => seen.push([name, type, container, error?.code]),
  };
  tracingChannel("holdall.load").subscribe(listeners);
  const manager = managerOf({ a: "" });
  await manager.getText("a");
  await manager.getText("a");
  await failureOf(manager.getJson("b"));
  tracingChannel("holdall.load").unsubscribe(listeners);
  expect(seen).toEqual([
    ["a", "TextResource", "memory", undefined],
    ["b", "JsonResource", "memory", "NOT_FOUND"],
  ]);
});

test("a glob takes parentheses as text, and compares names as the container does", async () => {
  const container = new MemoryContainer({
    "photos (1)/a.png": "",
    "photos 1/b.png": "",
    "cafe\u0301/C.XML": "",
  });
  const list = (glob) => new ResourceManager(container).listResources(glob);
  expect([
    await list("photos (1)/*"),
    await list("*/@(a|b).png"),
    await list("café/*.xml"),
  ]).toEqual([["photos (1)/a.png"], ["photos (1)/a.png", "photos 1/b.png"], []]);
  container.ignoreCase = true;
  expect(await list("café/*.xml")).toEqual(["cafe\u0301/C.XML"]);
});
