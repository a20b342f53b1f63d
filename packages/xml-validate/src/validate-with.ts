import { resourceType, type CachePolicy, type Resource, type ResourceType } from "@holdall/core";
import { quote } from "@holdall/core/internal/errors";
import type { XmlCatalog, XmlReadOptions, XmlValidator } from "@holdall/xml";
import { copyCatalog } from "@holdall/xml/internal";
import { SchemaLoader } from "./schema-loader.js";
import { transcribe, type Transcript } from "./transcript.js";
import { XmlValidationError, type XmlProblem } from "./validation-error.js";
import type { XmlSchema } from "./xml-schema.js";

/** For an XML loader's `validate`. `schemaName` is a DTD, XSD or RELAX NG file, from the container's root. */
export function validateWith(
  schemaName: string,
  { catalog }: { catalog?: XmlCatalog | undefined } = {},
): XmlValidator {
  return createValidator(schemaName, catalog && copyCatalog(catalog), true);
}

function createValidator(
  schemaName: string,
  catalog: XmlCatalog | undefined,
  cache: Exclude<CachePolicy, false>,
): XmlValidator {
  // With another catalog, the same file is another schema.
  const loader = new SchemaLoader({
    cache,
    ...(catalog && { catalog, type: resourceType("XmlSchema") }),
  });
  return {
    requires: [loader],
    forLoader: (outer, policy) =>
      createValidator(schemaName, outer ? { ...outer, ...catalog } : catalog, policy),
    async validate(resource, options) {
      const problems = await checkAgainst(
        `/${schemaName}`,
        resource,
        transcribe(await resource.bytes(), options),
        options,
        loader.type,
      );
      if (problems.length > 0) throw new XmlValidationError(quote(schemaName), problems);
    },
  };
}

export async function checkAgainst(
  schemaName: string,
  resource: Resource,
  transcript: Transcript,
  options: XmlReadOptions,
  type: ResourceType<XmlSchema>,
): Promise<XmlProblem[]> {
  for (;;) {
    const schema = await resource.getResource(schemaName, type);
    // An invalidation may have come between the manager's answer and this line.
    if (!schema.isDisposed) return schema.check(transcript, options);
  }
}
