import { JsonLoader, JsonResource, MemoryContainer, ResourceManager } from "@holdall/core";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";

const managerFor = (json, options) =>
  new ResourceManager(new MemoryContainer({ a: json }), { loaders: [new JsonLoader(options)] });

describe.each([
  ["Zod", z.object({ ports: z.array(z.number()) })],
  ["Zod, asynchronously", z.object({ ports: z.array(z.number()) }).refine(async () => true)],
  ["Valibot", v.object({ ports: v.array(v.number()) })],
  ["ArkType", type({ ports: "number[]" })],
])("with a schema of %s", (_, schema) => {
  const cause = { problems: [{ path: ["ports", 1], message: expect.stringContaining("number") }] };

  test("a file that does not fit fails with the path", async () => {
    await expect(managerFor('{"ports": [1, "2"]}', { schema }).getJson("a")).rejects.toMatchObject({
      code: "LOAD_FAILED",
      message: expect.stringContaining("ports[1]: "),
      cause,
    });
  });

  test("a value is saved only if it would load again", async () => {
    const manager = managerFor("", { schema });
    await manager.saveResource("a", JsonResource, { ports: [1] });
    await expect(
      manager.saveResource("a", JsonResource, { ports: [1, Infinity] }),
    ).rejects.toMatchObject({ code: "SAVE_FAILED", cause });
    expect(await manager.getJson("a")).toEqual({ ports: [1] });
  });
});

test("the value is the schema's output, and what is no schema is refused at once", async () => {
  const schema = z.object({ port: z.number().default(80) });
  expect(await managerFor("{}", { schema }).getJson("a")).toEqual({ port: 80 });
  expect(() => new JsonLoader({ schema: { type: "object" } })).toThrow("Standard Schema");
});

test("a value that the schema would change on loading is not saved", async () => {
  const waits = z.array(z.number().transform((seconds) => seconds * 1000));
  const schema = z.object({ waits, day: z.coerce.date(), port: z.number().default(80) });
  const manager = managerFor("", { schema });
  const day = new Date(0);
  await manager.saveResource("a", JsonResource, { waits: [0], day, note: "kept in the file" });
  await expect(
    manager.saveResource("a", JsonResource, { waits: [0, 5000], day }),
  ).rejects.toMatchObject({ code: "SAVE_FAILED", cause: { problems: [{ path: ["waits", 1] }] } });
  expect(await manager.getJson("a")).toEqual({ waits: [0], day, port: 80 });
});

test.each(["\n", "\r\n", "\r"])("allowComments reads lines that end in %j", async (end) => {
  const json = ['// "top', '{"url": "http://a/*b*/\\\\", /* , */', '"list": [1, // one', "],}"];
  expect(await managerFor(json.join(end), { allowComments: true }).getJson("a")).toEqual({
    url: "http://a/*b*/\\",
    list: [1],
  });
});

test.each([
  ["/* a\nb */ [1 2]", 'unexpected "2" (line 2, column 9)'],
  ["[1] /* open", "a comment is never closed (line 1, column 5)"],
  ["// nothing else", "empty"],
])("with allowComments, %j fails with its place", async (json, expected) => {
  await expect(managerFor(json, { allowComments: true }).getJson("a")).rejects.toThrow(expected);
});
