import { resourceType, type ResourceLoader, type ResourceToken } from "@holdall/core";
import type { XmlAttributeEvent } from "@holdall/xml";
import { declarationName, makeName } from "@holdall/xml/internal";
import { SchemaFiles, XSD_NAMESPACE } from "./schema-files.js";
import { loadSchema } from "./schema-loader.js";
import { Transcript } from "./transcript.js";
import type { XmlProblem } from "./validation-error.js";
import type { XmlSchema } from "./xml-schema.js";

const HOLDER = "holdall-text";
const XSI_TYPE = makeName("holdall-xsi:type", "http://www.w3.org/2001/XMLSchema-instance");

/** libxml2 validates only elements, so this is an XSD with one more, which holds a text of any of its types. */
export interface TextSchema {
  readonly schema: XmlSchema;
  readonly targetNamespace: string;
}

export const TextSchema: ResourceToken<TextSchema> = resourceType("TextSchema");

export const textSchemaLoader: ResourceLoader<TextSchema> = {
  type: TextSchema,
  cache: true,
  async load(resource) {
    const files = new SchemaFiles(resource, HOLDER);
    return { schema: await loadSchema(resource, files), targetNamespace: files.targetNamespace };
  },
  dispose: ({ schema }) => schema.dispose(),
};

export interface TypedText {
  readonly text: string;
  readonly type: string | undefined;
  readonly line: number;
  /** Those in scope, for the type's prefix. Without one, the type is the schema's own. */
  readonly declarations: readonly XmlAttributeEvent[];
}

export function checkText(
  { schema, targetNamespace }: TextSchema,
  { text, type, line, declarations }: TypedText,
): XmlProblem[] {
  if (type === undefined)
    return [{ line, message: "it has neither a type nor an element to check" }];
  const prefixes = [{ name: declarationName("xs"), value: XSD_NAMESPACE }, ...declarations].filter(
    ({ name }) => name.prefix !== "",
  );
  const nearest = new Map(prefixes.map((declaration) => [declaration.name.name, declaration]));
  const transcript = new Transcript(line);
  transcript.startElement(
    makeName(HOLDER, targetNamespace),
    [...nearest.values(), { name: XSI_TYPE, value: type }],
    line,
  );
  transcript.text(text);
  transcript.endElement();
  return schema
    .check(transcript)
    .map(({ message }) => ({ line, message: message.replace(/^Element '[^']*'[:,] /, "") }));
}
