import { quote } from "../errors/resource-error.js";

const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const PLAIN_CHARACTERS = /[^"\\\0-\x1f]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const SPACE = /[ \t\r\n]*/y;

/**
 * `JSON.parse`, failing with a `SyntaxError` that has `line`, `column` and `reason`. A caller that
 * has the option `allowComments` passes it, for the sake of the message.
 */
export function parseJson(text: string, allowComments?: boolean): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const offset = findFault(text);
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    const line = lines.length;
    const column = [...lines[line - 1]].length + 1;
    const reason = `not valid JSON: ${explainFault(text, offset, allowComments)}`;
    const error = new SyntaxError(`${reason} (line ${line}, column ${column})`, { cause });
    throw Object.assign(error, { reason, line, column });
  }
}

function explainFault(text: string, offset: number, allowComments?: boolean): string {
  const advice = allowComments === false ? "; a JsonLoader with `allowComments` reads it" : "";
  if (text.trim() === "") return "the file is empty";
  if (offset === text.length) return "the file is cut off";
  if (text.trimStart().startsWith("<")) return "it looks like an HTML or XML page";
  if (/^\/[/*]/.test(text.slice(offset, offset + 2)))
    return allowComments ? "a comment is never closed" : `JSON has no comments${advice}`;
  if ("]}".includes(text[offset]) && text.slice(0, offset).trimEnd().endsWith(",")) {
    return `a comma cannot stand before ${quote(text[offset])}${advice}`;
  }
  return `unexpected ${quote(String.fromCodePoint(text.codePointAt(offset)!))}`;
}

// Engines word their errors differently and often leave the position out.
function findFault(text: string): number {
  let offset = 0;
  const match = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    if (!pattern.test(text)) return false;
    offset = pattern.lastIndex;
    return true;
  };
  const take = (character: string): boolean =>
    match(SPACE) && text[offset] === character && ++offset > 0;
  const restOfString = (): boolean => {
    while (match(PLAIN_CHARACTERS) && match(ESCAPE));
    return text[offset] === '"' && ++offset > 0;
  };

  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === "}" && !(take('"') && restOfString() && take(":"))) return offset;
    const closer = take("{") ? "}" : take("[") ? "]" : undefined;
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !(take('"') ? restOfString() : match(SCALAR))) return offset;
    while (match(SPACE) && closers.length > 0 && take(closers.at(-1)!)) closers.pop();
    if (closers.length === 0 || !take(",")) return offset;
  }
}
