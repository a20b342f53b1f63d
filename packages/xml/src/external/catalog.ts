// Loads late, for a document that names other files.
import { ResourceError, normalizeName, resolveReference } from "@holdall/core";
import { quote } from "@holdall/core/internal/errors";
import { decodePath, isUrl, pathOfReference } from "@holdall/core/internal/names";
import { isPublicUrn, normalizePublicId, normalizeUrl } from "./catalog-keys.js";

/** From a public identifier to a name, or from the start of a URL to the start of a name. Names are from the container's root. */
export type XmlCatalog = Readonly<Record<string, string>>;

/** Only such a URL can be a base. Anything else is a name, such as "File:Tide.xml" or "at-10:30/a.xml". */
const ROOTED_URL = /^(?:[a-z][a-z\d+.-]*:[/\\]|\/\/|\\\\)/i;

/**
 * Gives a URL, or a name that may still leave the container. `base` is either of those. A name that
 * would pass for a URL begins with "./".
 */
export function joinReference(base: string, reference: string): string {
  if (isUrl(reference)) return reference;
  if (ROOTED_URL.test(base))
    return URL.canParse(reference, base)
      ? new URL(reference, base).href
      : joinPath(base, reference);
  const name = joinPath(base.replace(/^\.\//, ""), reference);
  return isUrl(name) ? `./${name}` : name;
}

function joinPath(base: string, reference: string): string {
  const path = pathOfReference(reference).replaceAll("\\", "/");
  if (path === "") return base;
  const segments = path.startsWith("/") ? [] : base.split("/").slice(0, -1);
  const steps = path
    .replace(/^\//, "")
    .replace(/(?<=^|\/)\.\.?$/, "$&/")
    .split("/");
  for (const step of steps) {
    if (step === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else if (step !== ".") segments.push(step);
  }
  return segments.join("/");
}

/** The name in the container for what `base` refers to. Nothing is ever fetched from anywhere else. */
export function locate(
  catalog: XmlCatalog,
  base: string,
  reference: string,
  publicId?: string,
): string {
  const target = joinReference(base, reference);
  const { byUrl, byPublicId } = indexOf(catalog);
  const url = normalizeUrl(isUrl(target) ? target : reference);
  const [prefix, name] =
    byUrl.find(([key]) => (isUrl(target) ? url.startsWith(key) : key === url)) ?? [];
  if (prefix !== undefined) return normalizeName(name + decodePath(url.slice(prefix.length)));
  const identifier = publicId ?? (isPublicUrn(reference) ? reference : undefined);
  const known =
    identifier === undefined ? undefined : byPublicId.get(normalizePublicId(identifier));
  if (known !== undefined) return normalizeName(known);
  if (isUrl(target)) throw unmapped(target);
  if (target.startsWith("../"))
    throw new ResourceError("ACCESS_DENIED", `${quote(reference)} lies above the container's root`);
  return resolveReference(base, reference);
}

interface CatalogIndex {
  /** The longest key first. */
  readonly byUrl: readonly (readonly [key: string, name: string])[];
  readonly byPublicId: ReadonlyMap<string, string>;
}

const indexes = /* @__PURE__ */ new WeakMap<XmlCatalog, CatalogIndex>();

/** A key does not say which kind it is, so it stands as both. */
function indexOf(catalog: XmlCatalog): CatalogIndex {
  if (!indexes.has(catalog)) {
    const entries = Object.entries(catalog).filter(([key]) => key !== "");
    indexes.set(catalog, {
      byUrl: entries
        .map(([key, name]) => [normalizeUrl(key), name] as const)
        .sort(([a], [b]) => b.length - a.length),
      byPublicId: new Map(entries.map(([key, name]) => [normalizePublicId(key), name])),
    });
  }
  return indexes.get(catalog)!;
}

function unmapped(target: string): ResourceError {
  const url = target.replace(/\?.*/s, "").replace(/(?<=\/\/)[^/]*@/, "");
  const folder = url.replace(/(?<=[^/]\/)[^/]*$/, "");
  const entry = `${quote(folder)}: ${quote(folder.endsWith("/") ? "its/folder/" : "its/name")}`;
  return new ResourceError(
    "ACCESS_DENIED",
    `${quote(url)} is never fetched; put a copy in the container, and add { ${entry} } to \`catalog\``,
  );
}
