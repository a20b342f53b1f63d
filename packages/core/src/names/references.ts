// Files name each other by URL reference, and containers by name.
import { ResourceError } from "../errors/resource-error.js";
import { normalizeName, resolveName } from "./names.js";

/** The escapes of one UTF-8 character, as far as their lengths tell. */
const ESCAPED_CHARACTER = /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi;

/**
 * The name that a reference in the file `name` leads to. The reference loses its query and fragment
 * and is decoded once. Throws `INVALID_NAME` if it has a scheme or a host, or leaves the root.
 */
export function resolveReference(name: string, reference: string): string {
  if (typeof reference !== "string" || isUrl(reference)) {
    const reason = "a reference must be text without a scheme or a host";
    // A URL may hold credentials.
    const resourceName = String(reference).replace(/(?<=\/\/)[^/]*@|\?.*/gs, "");
    throw new ResourceError("INVALID_NAME", reason, { resourceName });
  }
  const path = pathOfReference(reference);
  return normalizeName(path === "" ? name : resolveName(name.replaceAll("\\", "/"), path));
}

/** A drive letter counts as a scheme. */
export function isUrl(reference: string): boolean {
  return /^[\0- ]*(?:[a-z][a-z\d+.-]*:|[\\/]{2})/i.test(reference);
}

/** As in a browser, space around a reference is no part of it. */
export function pathOfReference(reference: string): string {
  const [trimmed] = /[^\0- ](?:[^]*[^\0- ])?/.exec(reference) ?? [""];
  return decodePath(trimmed.split(/[?#]/, 1)[0]);
}

/** A "%" that begins no escape of UTF-8 is taken as it stands. */
export function decodePath(path: string): string {
  return path.replace(ESCAPED_CHARACTER, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Says what to do if a name that is not found looks like a reference. */
export function adviseOfReference(error: ResourceError, name: string): ResourceError {
  if (!/%[\da-f]{2}|[#?]/i.test(name) || error.reason.includes("`asReference`")) return error;
  const advice = "if the name is a URL reference, pass `asReference` or use `resolveReference`";
  const { code, reason, resourceName, container, cause } = error;
  return new ResourceError(code, `${reason}; ${advice}`, { resourceName, container, cause });
}
