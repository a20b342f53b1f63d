import { ResourceError } from "../errors/resource-error.js";

const NEEDS_WORK = /[\\\0]|(?:^|\/)\.{0,2}(?:\/|$)/;

/**
 * The one spelling of a name: relative, "/"-separated, without "." or ".." segments.
 * Throws `INVALID_NAME` if it is empty, holds NUL or leaves the root.
 * `container` is the label for that error.
 */
export function normalizeName(name: string, container?: string): string {
  if (typeof name !== "string") refuse(String(name), "a name must be a string", container);
  if (!NEEDS_WORK.test(name)) return name;
  if (name.includes("\0")) refuse(name, "a name cannot hold NUL", container);

  const segments: string[] = [];
  for (const segment of name.split(/[\\/]/)) {
    if (segment === "..") {
      if (segments.pop() === undefined)
        refuse(name, "the name leaves the container's root", container);
    } else if (segment !== "" && segment !== ".") {
      segments.push(segment);
    }
  }
  if (segments.length === 0) refuse(name, "the name is empty or names the root", container);
  return segments.join("/");
}

function refuse(resourceName: string, reason: string, container: string | undefined): never {
  throw new ResourceError("INVALID_NAME", reason, { resourceName, container });
}

/** Joins a reference to the folder of the resource that makes it. The result is not normalised. */
export function resolveName(base: string, reference: string): string {
  return /^[\\/]/.test(reference)
    ? reference
    : base.slice(0, base.lastIndexOf("/") + 1) + reference;
}

/** Equal for names that differ only in letter case or Unicode normalisation. */
export function foldCase(name: string): string {
  return name.toLowerCase().replaceAll("ς", "σ").normalize("NFC");
}

/** "a" and "a/b" for "a/b/c". */
export function foldersOf(name: string): string[] {
  const folders: string[] = [];
  for (let end = name.indexOf("/"); end >= 0; end = name.indexOf("/", end + 1))
    folders.push(name.slice(0, end));
  return folders;
}
