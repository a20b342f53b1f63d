import { JsonLoader, ResourceManager, MemoryContainer, resourceType } from "@holdall/core";
import { ObjectLoader, parseXmlObject, type XmlObject } from "@holdall/loader-object";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";

type Exactly<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Count = { n: number };

const zod = z.object({ n: z.string().transform(Number) });
const valibot = v.object({ n: v.number() });
const ark = type({ n: "number" });
declare const generated: { shapeVersion: number; "~value"?: Count; [part: string]: unknown };

export const parsed = [
  parseXmlObject("", { schema: zod }),
  parseXmlObject("", { schema: valibot }),
  parseXmlObject("", { schema: ark }),
  parseXmlObject("", { schema: generated }),
  parseXmlObject(""),
] as const;
true satisfies Exactly<typeof parsed, readonly [Count, Count, Count, Count, XmlObject]>;

const Count = resourceType<Count>("Count");
const manager = new ResourceManager(new MemoryContainer(), {
  loaders: [
    new ObjectLoader({ type: Count, schema: zod }),
    new ObjectLoader({ type: Count, schema: valibot }),
    new ObjectLoader({ type: Count, schema: ark }),
    new ObjectLoader({ type: Count, schema: generated }),
    new JsonLoader({ type: Count, schema: zod, allowComments: true }),
    new JsonLoader({ type: Count, schema: valibot }),
    new JsonLoader({ type: Count, schema: ark }),
    new JsonLoader({ schema: ark }),
  ],
});
export const inferred = await manager.getResource("a", new ObjectLoader({ schema: zod }).type);
true satisfies Exactly<typeof inferred, Count>;

const Name = resourceType<{ n: string }>("Name");
const wider = z.object({ n: z.number().optional() });
// @ts-expect-error the output counts, not the input
new ObjectLoader({ type: Name, schema: zod });
// @ts-expect-error Valibot's is checked too
new ObjectLoader({ type: Name, schema: valibot });
// @ts-expect-error and ArkType's
new ObjectLoader({ type: Name, schema: ark });
// @ts-expect-error and a generated one
new ObjectLoader({ type: Name, schema: generated });
// @ts-expect-error a schema may not allow more than the type
new ObjectLoader({ type: Count, schema: wider });
// @ts-expect-error nor for JSON
new JsonLoader({ type: Count, schema: wider });
// @ts-expect-error a generated schema is for XML
new JsonLoader({ schema: generated });
// @ts-expect-error the caller's word does not beat the schema
parseXmlObject<{ n: string }>("", { schema: zod });
