import type { CachePolicy } from "@holdall/core";
import type { XmlCatalog, XmlPlace, XmlReadOptions, XmlValidator } from "@holdall/xml";
import { CoreReader, copyCatalog, createLinkLoaders, readLinked } from "@holdall/xml/internal";
import { XmlValidationError, type XmlProblem } from "../validation-error.js";
import { DoctypeValidator } from "./doctype-validator.js";

/**
 * For an XML loader's `validate`: checks a document against its own DOCTYPE. It reads the DTD's files
 * from the container even if the loader does not.
 */
export function validateWithDoctype({
  catalog = {},
}: { catalog?: XmlCatalog | undefined } = {}): XmlValidator {
  return createValidator(copyCatalog(catalog), true);
}

function createValidator(catalog: XmlCatalog, cache: CachePolicy): XmlValidator {
  const loaders = createLinkLoaders(cache);
  return {
    requires: [loaders.dtd, loaders.content],
    forLoader: (outer, policy) => createValidator({ ...outer, ...catalog }, policy),
    async validate(resource, options) {
      const bytes = await resource.bytes();
      const check = (complete: XmlReadOptions): XmlProblem[] => findProblems(bytes, complete);
      const settings = { external: true, xinclude: false, catalog, loaders };
      const problems = options.plugins?.externals
        ? check(options)
        : (await readLinked(resource, settings, options, bytes, check)).value;
      if (problems.length > 0) throw new XmlValidationError("its DOCTYPE", problems);
    },
  };
}

function findProblems(bytes: Uint8Array, options: XmlReadOptions): XmlProblem[] {
  const problems: XmlProblem[] = [];
  const report = ({ line, resourceName }: XmlPlace, message: string): void => {
    const isElsewhere =
      resourceName !== undefined && resourceName !== options.plugins?.resourceName;
    problems.push({ line, message, ...(isElsewhere && { resourceName }) });
  };
  const validator = new DoctypeValidator(() => reader.place, report);
  const reader: CoreReader = new CoreReader(validator, {
    ...options,
    plugins: { ...options.plugins, isTraced: true },
    onWarning: (warning) =>
      warning.message.includes("stays unresolved") && report(warning, warning.message),
  });
  reader.write(bytes).end();
  validator.end();
  return problems;
}
