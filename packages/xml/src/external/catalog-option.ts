import type { XmlCatalog } from "./catalog.js";

/** A loader's own copy. The name of a catalog file, or a `Map`, would otherwise pass for a catalog without entries. */
export function copyCatalog(catalog: XmlCatalog | undefined): XmlCatalog {
  const given = catalog ?? {};
  if (
    typeof given !== "object" ||
    Symbol.iterator in given ||
    Object.values(given).some((name) => typeof name !== "string" && name !== undefined)
  )
    throw new TypeError(
      "`catalog` must be an object from URLs and public identifiers to names; catalog files are not read",
    );
  return Object.fromEntries(Object.entries(given).filter(([, name]) => name !== undefined));
}
