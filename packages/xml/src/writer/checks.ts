// What XML can hold. Each check throws a TypeError that names the cause.
import { quote } from "@holdall/core/internal/errors";
import { codePointLabel, findForbidden } from "../characters.js";
import { WHOLE_NC_NAME, WHOLE_QUALIFIED_NAME } from "../names.js";

export function checkCharacters(text: string, what: string, isVersion11 = false): string {
  if (typeof text !== "string") throw new TypeError(`${what} must be a string, not ${typeof text}`);
  const fault = isVersion11 ? text.search(/[\0\ufffe\uffff\ud800-\udfff]/u) : findForbidden(text);
  if (fault < 0) return text;
  throw new TypeError(
    `${what} has the character ${codePointLabel(text.charCodeAt(fault))} at index ${fault}, which XML cannot hold`,
  );
}

export function checkQualifiedName(name: string): string {
  return checkName(name, WHOLE_QUALIFIED_NAME);
}

export function checkLocalName(name: string): string {
  return checkName(name, WHOLE_NC_NAME);
}

function checkName(name: string, form: RegExp): string {
  if (typeof name === "string" && form.test(name)) return name;
  throw new TypeError(`${quote(String(name))} is not a valid XML name`);
}

export function checkComment(text: string): string {
  checkUnescapable(text, "a comment");
  if (text.includes("--") || text.endsWith("-"))
    throw new TypeError('a comment cannot hold "--" or end in "-"');
  return text;
}

/** A comment that `recover` has read may hold "--". It is saved with the dashes apart. */
export function spreadDashes(comment: string): string {
  return comment.replace(/-(?=-|$)/g, "- ");
}

export function checkProcessingInstruction(target: string, data: string): void {
  if (checkLocalName(target).toLowerCase() === "xml")
    throw new TypeError(`the target ${quote(target)} is reserved`);
  checkUnescapable(data, "a processing instruction");
  if (/^[ \t\n]|\?>/.test(data))
    throw new TypeError('a processing instruction cannot hold "?>" or begin with white space');
}

function checkUnescapable(text: string, what: string): void {
  if (checkCharacters(text, what).includes("\r")) {
    throw new TypeError(
      `${what} cannot hold a carriage return, which would read back as a line feed`,
    );
  }
}
