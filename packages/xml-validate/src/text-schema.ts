import {
  resourceType,
  type CachePolicy,
  type ResourceLoader,
  type ResourceToken,
} from "@holdall/core";
import type { XmlAttributeEvent, XmlCatalog } from "@holdall/xml";
import { declarationName, makeName } from "@holdall/xml/internal";
import { SchemaFiles, XSD_NAMESPACE } from "./schema-files.js";
import { loadSchema } from "./schema-loader.js";
import { Transcript } from "./transcript.js";
import type { XmlProblem } from "./validation-error.js";
import type { XmlSchema } from "./xml-schema.js";

const HOLDER = "holdall-text";
const DATATYPE_PREFIX = "holdall-xs";
const XSI_TYPE = makeName("holdall-xsi:type", "http://www.w3.org/2001/XMLSchema-instance");

/** libxml2 validates only elements, so this is an XSD with one more, which holds a text of any of its types. */
export interface TextSchema {
  readonly schema: XmlSchema;
  readonly targetNamespace: string;
}

const SHARED_TYPE: ResourceToken<TextSchema> = resourceType("TextSchema");

export function createTextSchemaLoader(
  catalog: XmlCatalog | undefined,
  cache: CachePolicy,
): ResourceLoader<TextSchema> {
  return {
    type: catalog ? resourceType("TextSchema") : SHARED_TYPE,
    cache,
    async load(resource) {
      const files = new SchemaFiles(resource, catalog ?? {}, HOLDER);
      return { schema: await loadSchema(resource, files), targetNamespace: files.targetNamespace };
    },
    dispose: ({ schema }) => schema.dispose(),
  };
}

export interface TypedText {
  readonly text: string;
  readonly type: string | undefined;
  readonly line: number;
  /** Those in scope, for the type's prefix. Without one, the type is the schema's own. */
  readonly declarations: readonly XmlAttributeEvent[];
}

export function checkText(textSchema: TextSchema, typed: TypedText): XmlProblem[] {
  const { type, line } = typed;
  if (type === undefined)
    return [{ line, message: "it has neither a type nor an element to check" }];
  const problems = checkAs(type, textSchema, typed);
  // A bag may spell a datatype without its prefix, or with one that it does not declare.
  const isUnknown = (found: XmlProblem[]): boolean =>
    found.some(({ message }) => /does not resolve|no corresponding namespace/.test(message));
  if (!isUnknown(problems)) return problems;
  const asDatatype = checkAs(
    `${DATATYPE_PREFIX}:${type.slice(type.indexOf(":") + 1)}`,
    textSchema,
    typed,
  );
  return isUnknown(asDatatype) ? problems : asDatatype;
}

function checkAs(
  type: string,
  { schema, targetNamespace }: TextSchema,
  { text, line, declarations }: TypedText,
): XmlProblem[] {
  const nearest = new Map(
    declarations
      .filter(({ name }) => name.prefix !== "")
      .map((declaration) => [declaration.name.name, declaration]),
  );
  const attributes = [
    ...nearest.values(),
    { name: declarationName(DATATYPE_PREFIX), value: XSD_NAMESPACE },
    { name: XSI_TYPE, value: type },
  ];
  const transcript = new Transcript(line);
  transcript.startElement(makeName(HOLDER, targetNamespace), attributes, line);
  transcript.text(text);
  transcript.endElement();
  return schema
    .check(transcript)
    .map(({ message }) => ({ line, message: message.replace(/^Element '[^']*'[:,] /, "") }));
}
