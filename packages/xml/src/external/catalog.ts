import { ResourceError, normalizeName } from "@holdall/core";
import { quote } from "@holdall/core/internal/errors";

/** From a public identifier to a name, or from the start of a URL to the start of a name. Names are from the container's root. */
export type XmlCatalog = Readonly<Record<string, string>>;

/** A drive letter counts as a scheme. */
export function isUrl(reference: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/|\\\\)/i.test(reference);
}

/** Gives a URL, or a name that may still leave the container. `base` is either of those. */
export function joinReference(base: string, reference: string): string {
  if (isUrl(reference)) return reference;
  if (isUrl(base) && URL.canParse(reference, base)) return new URL(reference, base).href;
  const path = decodePath(reference).replaceAll("\\", "/");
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
  const [prefix] = Object.keys(catalog)
    .filter((key) => (isUrl(target) ? key !== "" && target.startsWith(key) : key === reference))
    .sort((a, b) => b.length - a.length);
  if (prefix !== undefined)
    return normalizeName(
      catalog[prefix] + (isUrl(target) ? decodePath(target.slice(prefix.length)) : ""),
    );
  if (publicId !== undefined && Object.hasOwn(catalog, publicId))
    return normalizeName(catalog[publicId]);
  if (isUrl(target)) throw unmapped(target);
  if (target.startsWith("../"))
    throw new ResourceError("ACCESS_DENIED", `${quote(reference)} lies above the container's root`);
  return normalizeName(target);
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

/** A "%" that begins no escape is taken as it stands. */
function decodePath(path: string): string {
  return path.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
