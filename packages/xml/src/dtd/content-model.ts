import type { Cursor } from "../parser/cursor.js";

const QUANTIFIER = /[?*+]/y;

/** The `contentspec` production. It is checked for form only, since the reader does not validate. */
export function readContentSpec(cursor: Cursor): void {
  if (cursor.take("EMPTY") || cursor.take("ANY")) return;
  if (!cursor.take("(")) cursor.failExpecting('EMPTY, ANY or "("');
  cursor.skipSpace();
  if (cursor.take("#PCDATA")) readMixed(cursor);
  else readChildren(cursor);
}

function readMixed(cursor: Cursor): void {
  let hasNames = false;
  for (cursor.skipSpace(); cursor.take("|"); cursor.skipSpace()) {
    cursor.skipSpace();
    cursor.readQualifiedName("an element's name");
    hasNames = true;
  }
  cursor.expect(")");
  if (hasNames) cursor.expect("*");
  else cursor.take("*");
}

// A loop rather than recursion, so that no nesting overflows the stack.
function readChildren(cursor: Cursor): void {
  /** For each open group, whether "," or "|" joins it, once that is known. */
  const separators: (string | undefined)[] = [undefined];
  for (;;) {
    for (cursor.skipSpace(); cursor.take("("); cursor.skipSpace()) separators.push(undefined);
    cursor.readQualifiedName("an element's name");
    cursor.match(QUANTIFIER);
    for (cursor.skipSpace(); cursor.take(")"); cursor.skipSpace()) {
      cursor.match(QUANTIFIER);
      separators.pop();
      if (separators.length === 0) return;
    }
    const separator = cursor.match(/[,|]/y) ?? cursor.failExpecting('",", "|" or ")"');
    if ((separators[separators.length - 1] ??= separator) !== separator) {
      cursor.fail('one group cannot mix "," and "|"', cursor.position - 1);
    }
  }
}
