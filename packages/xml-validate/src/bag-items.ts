import { resourceType, type CachePolicy, type Resource, type ResourceType } from "@holdall/core";
import { hasCode, quote } from "@holdall/core/internal/errors";
import {
  type XmlAttributeEvent,
  type XmlCatalog,
  type XmlHandler,
  type XmlReadOptions,
  type XmlValidator,
} from "@holdall/xml";
import { CoreReader, isDeclaration, prepare, trimUnshielded } from "@holdall/xml/internal";
import { SchemaLoader } from "./schema-loader.js";
import {
  checkText,
  createTextSchemaLoader,
  type TextSchema,
  type TypedText,
} from "./text-schema.js";
import { Transcript, prologOf } from "./transcript.js";
import { checkAgainst } from "./validate-with.js";
import { XmlValidationError, type XmlProblem } from "./validation-error.js";
import type { XmlSchema } from "./xml-schema.js";

const ITEM_DEPTH = 2;

interface Item extends Omit<TypedText, "text"> {
  readonly key: string;
  readonly schemaLocation: string;
  readonly elements: Transcript[];
  readonly pieces: { text: string; isShielded: boolean }[];
}

/**
 * For `BagLoader`'s `validate`: checks each item that has a `schemaLocation`, which is looked for
 * beside the bag's file and then from the container's root.
 */
export function validateBagItems(): XmlValidator {
  return createValidator(undefined, true);
}

function createValidator(
  catalog: XmlCatalog | undefined,
  cache: Exclude<CachePolicy, false>,
): XmlValidator {
  // With another catalog, the same file is another schema.
  const elements = new SchemaLoader({
    cache,
    ...(catalog && { catalog, type: resourceType("XmlSchema") }),
  });
  const texts = createTextSchemaLoader(catalog, cache);
  return {
    requires: [elements, texts],
    forLoader: createValidator,
    async validate(resource, options) {
      const problems: XmlProblem[] = [];
      const fromRoot = new Set<string>();
      for (const item of readItems(await resource.bytes(), options)) {
        const { key, schemaLocation } = item;
        const check = (): Promise<XmlProblem[]> =>
          checkItem(
            item,
            (fromRoot.has(schemaLocation) ? "/" : "") + schemaLocation,
            resource,
            options,
            { elements: elements.type, texts: texts.type },
          );
        const found = await check().catch((error: unknown) => {
          if (!hasCode(error, "NOT_FOUND")) throw error;
          fromRoot.add(schemaLocation);
          return check();
        });
        for (const { line, message } of found)
          problems.push({ line, message: `item ${quote(key)}: ${message}` });
      }
      if (problems.length > 0) throw new XmlValidationError("its items' schemas", problems);
    },
  };
}

async function checkItem(
  item: Item,
  schemaName: string,
  resource: Resource,
  options: XmlReadOptions,
  types: { elements: ResourceType<XmlSchema>; texts: ResourceType<TextSchema> },
): Promise<XmlProblem[]> {
  if (item.elements.length === 0) {
    return checkText(await resource.getResource(schemaName, types.texts), {
      ...item,
      text: trimUnshielded(item.pieces),
    });
  }
  return (
    await Promise.all(
      item.elements.map((element) =>
        checkAgainst(schemaName, resource, element, options, types.elements),
      ),
    )
  ).flat();
}

/** The items that have a `schemaLocation`. */
function readItems(bytes: Uint8Array, options: XmlReadOptions): Item[] {
  const items: Item[] = [];
  let depth = 0;
  let prolog = "";
  let rootDeclarations: XmlAttributeEvent[] = [];
  let item: Item | undefined;

  const addText = (text: string, isShielded: boolean): void => {
    if (depth > ITEM_DEPTH) item?.elements.at(-1)!.text(text);
    else if (depth === ITEM_DEPTH) item?.pieces.push({ text, isShielded });
  };
  const handler: XmlHandler = {
    startElement(name, attributes) {
      const { line } = reader;
      if (++depth < ITEM_DEPTH) {
        prolog = prologOf(reader.reading.dtd);
        rootDeclarations = attributes.filter(isDeclaration);
      } else if (depth === ITEM_DEPTH) {
        const [key = "", type, schemaLocation] = ["key", "type", "schemaLocation"].map(
          (wanted) => attributes.find(({ name }) => name.name === wanted)?.value,
        );
        const declarations = [...rootDeclarations, ...attributes.filter(isDeclaration)];
        item =
          schemaLocation && name.localName === "item"
            ? { key, type, schemaLocation, line, declarations, pieces: [], elements: [] }
            : undefined;
        if (item) items.push(item);
      } else if (item) {
        const isValue = depth === ITEM_DEPTH + 1;
        if (isValue) item.elements.push(new Transcript(line, prolog));
        item.elements
          .at(-1)!
          .startElement(
            name,
            isValue ? lastOfEachName([...item.declarations, ...attributes]) : attributes,
            line,
          );
      }
    },
    text: (text) => addText(text, false),
    cdata: (text) => addText(text, true),
    endElement() {
      if (depth-- > ITEM_DEPTH) item?.elements.at(-1)!.endElement();
    },
  };
  const reader: CoreReader = new CoreReader(handler, prepare(options));
  reader.write(bytes).end();
  return items;
}

function lastOfEachName(attributes: readonly XmlAttributeEvent[]): XmlAttributeEvent[] {
  return [...new Map(attributes.map((attribute) => [attribute.name.name, attribute])).values()];
}
