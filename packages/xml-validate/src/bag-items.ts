import type { Resource } from "@holdall/core";
import { hasCode, quote } from "@holdall/core/internal";
import {
  XmlReader,
  type XmlAttributeEvent,
  type XmlHandler,
  type XmlReadOptions,
  type XmlValidator,
} from "@holdall/xml";
import { declaredPrefix, makeName, trimSpace } from "@holdall/xml/internal";
import { SchemaLoader } from "./schema-loader.js";
import { Transcript } from "./transcript.js";
import { checkAgainst } from "./validate-with.js";
import { XmlValidationError, type XmlProblem } from "./validation-error.js";

const XSI_TYPE = makeName("holdall-xsi:type", "http://www.w3.org/2001/XMLSchema-instance");

interface Check {
  readonly key: string;
  readonly schemaLocation: string;
  readonly transcript: Transcript;
}

/**
 * For `BagLoader`'s `validate`: checks each item that has a `schemaLocation`, which is looked for
 * beside the bag's file and then from the container's root.
 */
export function validateBagItems(): XmlValidator {
  return {
    requires: [new SchemaLoader()],
    async validate(resource, options) {
      const problems: XmlProblem[] = [];
      const found = new Map<string, string>();
      for (const check of collectChecks(await resource.bytes(), options)) {
        for (const { line, message } of await run(check, resource, found))
          problems.push({ line, message: `item ${quote(check.key)}: ${message}` });
      }
      if (problems.length > 0) throw new XmlValidationError("its items' schemas", problems);
    },
  };
}

/** `found` remembers the locations that turned out to start from the root. */
async function run(
  { schemaLocation, transcript }: Check,
  resource: Resource,
  found: Map<string, string>,
): Promise<XmlProblem[]> {
  try {
    return await checkAgainst(found.get(schemaLocation) ?? schemaLocation, resource, transcript);
  } catch (error) {
    if (!hasCode(error, "NOT_FOUND") || found.has(schemaLocation)) throw error;
    found.set(schemaLocation, `/${schemaLocation}`);
    return checkAgainst(`/${schemaLocation}`, resource, transcript);
  }
}

function collectChecks(bytes: Uint8Array, options: XmlReadOptions): Check[] {
  const checks: Check[] = [];
  const open: (readonly XmlAttributeEvent[])[] = [];
  let item:
    | (Omit<Check, "transcript"> & {
        type?: string;
        line: number;
        text: string;
        hasElement: boolean;
      })
    | undefined;
  let transcript: Transcript | undefined;

  const begin = (line: number): Transcript => {
    checks.push({ ...item!, transcript: new Transcript(line) });
    return checks.at(-1)!.transcript;
  };
  const handler: XmlHandler = {
    startElement(name, attributes) {
      const depth = open.push(attributes);
      if (depth === 2 && name.localName === "item") {
        const [key = "", type, schemaLocation] = ["key", "type", "schemaLocation"].map(
          (wanted) => attributes.find(({ name }) => name.name === wanted)?.value,
        );
        if (schemaLocation)
          item = { key, type, schemaLocation, line: reader.line, text: "", hasElement: false };
      } else if (item && depth === 3) {
        item.hasElement = true;
        (transcript = begin(reader.line)).startElement(
          name,
          withInheritedDeclarations(open),
          reader.line,
        );
      } else {
        transcript?.startElement(name, attributes, reader.line);
      }
    },
    text(text) {
      if (transcript) transcript.text(text);
      else if (item) item.text += text;
    },
    endElement() {
      transcript?.endElement();
      if (open.length === 3) transcript = undefined;
      if (open.length === 2 && item && !item.hasElement) {
        // Text has no element to be declared, so it is checked as an instance of its type.
        const typed = begin(item.line);
        const type = item.type === undefined ? [] : [{ name: XSI_TYPE, value: item.type }];
        const prefixes = withInheritedDeclarations([...open, []]).filter(
          ({ name }) => name.prefix !== "",
        );
        typed.startElement(makeName("item", ""), [...prefixes, ...type], item.line);
        typed.text(trimSpace(item.text));
        typed.endElement();
      }
      if (open.length === 2) item = undefined;
      open.pop();
    },
  };
  const reader: XmlReader = new XmlReader(handler, options);
  reader.write(bytes).end();
  return checks;
}

/** The attributes of the innermost element, and the nearest declaration of every other prefix. */
function withInheritedDeclarations(
  open: readonly (readonly XmlAttributeEvent[])[],
): XmlAttributeEvent[] {
  const inherited = open
    .slice(0, -1)
    .flat()
    .filter(({ name }) => declaredPrefix(name) !== undefined);
  return [
    ...new Map(
      [...inherited, ...open.at(-1)!].map((attribute) => [attribute.name.name, attribute]),
    ).values(),
  ];
}
