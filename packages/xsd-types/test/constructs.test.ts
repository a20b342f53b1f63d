import { ObjectLoader, parseXmlObject } from "holdall";
import { CONSTRUCTS } from "./constructs.js";
import { compile, filesOf, generate, runAmong, schemaOf } from "./generating.js";

const reversed = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;

test.each(Object.entries(CONSTRUCTS))(
  "%s: documents load, and are saved as xmllint finds valid whatever the order of the keys",
  async (_, { files, options, documents }) => {
    const schema = await schemaOf(files, options);
    for (const [xml, r] of documents) {
      const value = parseXmlObject(xml, { schema });
      expect(JSON.parse(JSON.stringify(value))).toEqual({ r });
      const saved = await new ObjectLoader({ schema }).save(
        JSON.parse(JSON.stringify(value, reversed)),
      );
      const all = { ...filesOf(files), "a.xml": xml, "b.xml": saved };
      expect(runAmong(all, "xmllint", "--noout", "--schema", "main.xsd", "a.xml", "b.xml")).toEqual(
        {
          status: 0,
          output: "a.xml validates\nb.xml validates\n",
        },
      );
    }
  },
);

test.each(Object.entries(CONSTRUCTS))(
  "%s: a value that the type refuses is not saved",
  async (_, { files, options, wrong }) => {
    const loader = new ObjectLoader({ schema: await schemaOf(files, options) });
    for (const r of wrong)
      await expect(loader.save({ r })).rejects.toThrow("cannot be saved as XML");
  },
);

test("the modules compile, take their values, refuse the wrong ones, and can be narrowed", async () => {
  const modules = {};
  for (const [name, { files, options, documents, wrong, use }] of Object.entries(CONSTRUCTS)) {
    const check = (r) => `(${JSON.stringify({ r })}) satisfies Document;`;
    modules[`${name.replace(/\W+/g, "-")}.ts`] = [
      await generate(files, options),
      ...documents.map(([, r]) => check(r)),
      ...wrong.map((r) => `// @ts-expect-error\n${check(r)}`),
      use ? `export const use = ${use};` : "",
    ].join("\n");
  }
  expect(compile(modules)).toEqual({ status: 0, output: "" });
}, 180_000);
