import { DecodingError } from "@holdall/core/internal/text";
import {
  codePointLabel,
  findForbidden,
  findForbiddenIn11,
  normalizeLineEnds,
} from "../characters.js";
import type { LinkedFile } from "./linked-file.js";
import { ByteDecoder, UnknownEncodingError } from "../parser/byte-decoder.js";
import type { Cursor } from "../parser/cursor.js";
import { readPseudoAttribute } from "../parser/markup.js";
import { TextWindow } from "../parser/text-window.js";
import type { XmlWarning } from "../xml-error.js";

const BLOCK_BYTES = 32 * 1024;

interface Settings {
  readonly strict: boolean;
  /** The document's version holds for its entities too. */
  readonly isVersion11: boolean;
  readonly onWarning: ((warning: XmlWarning) => void) | undefined;
}

/** A cursor in the text of an external entity, after its declaration. */
export function openEntityFile(
  { name, bytes, mediaType }: LinkedFile,
  { strict, isVersion11, onWarning }: Settings,
): Cursor {
  const decoder = new ByteDecoder({ strict, mediaType });
  const { text, fault } = decode(decoder, bytes);
  const headEnd = text.startsWith("<?xml") ? text.indexOf(">") + 1 : 0;
  const window = new TextWindow(name, true, onWarning);
  window.append(normalizeLineEnds(text.slice(0, headEnd), false));
  window.append(normalizeLineEnds(text.slice(headEnd), isVersion11));
  window.slide();

  const { cursor } = window;
  const objection =
    fault && text === ""
      ? undefined
      : decoder.objectTo(readTextDeclaration(cursor, strict, isVersion11));
  if (objection) cursor.fail(objection, 0);
  const forbidden = isVersion11 ? findForbiddenIn11(cursor.text) : findForbidden(cursor.text);
  if (forbidden >= 0)
    cursor.fail(
      `the character ${codePointLabel(cursor.text.charCodeAt(forbidden))} is not allowed in XML`,
      forbidden,
    );
  if (fault) cursor.fail(fault, cursor.text.length);
  return cursor;
}

function decode(
  decoder: ByteDecoder,
  bytes: Uint8Array,
): { text: string; fault: string | undefined } {
  let text = "";
  let fault: string | undefined;
  try {
    decoder.release(bytes, true);
    for (let start = 0; start < bytes.length; start += BLOCK_BYTES)
      text += decoder.decode(bytes.subarray(start, start + BLOCK_BYTES));
    decoder.end();
  } catch (error) {
    if (!(error instanceof DecodingError || error instanceof UnknownEncodingError)) throw error;
    if (error instanceof DecodingError) text += error.textBefore;
    fault = `${error.message}; if the file is in another encoding, declare it, as in <?xml encoding="windows-1252"?>`;
  }
  return { text: text.replace(/^\ufeff/, ""), fault };
}

/** Gives the encoding that it names. Editors put a document's declaration here, which only `strict` refuses. */
function readTextDeclaration(
  cursor: Cursor,
  strict: boolean,
  isVersion11: boolean,
): string | undefined {
  if (!cursor.match(/<\?xml(?=[ \t\n])/y)) return undefined;
  const version = readPseudoAttribute(cursor, "version", /1\.\d+/y);
  if (version === "1.1" && !isVersion11)
    cursor.fail("an XML 1.0 document cannot use an XML 1.1 entity", 0);
  const encoding = readPseudoAttribute(cursor, "encoding", /[A-Za-z][\w.-]*/y);
  if (encoding === undefined && strict)
    cursor.fail("an entity's declaration must name its encoding");
  if (!strict) readPseudoAttribute(cursor, "standalone", /yes|no/y);
  cursor.skipSpace();
  if (!cursor.take("?>")) cursor.failExpecting('"?>" to end the declaration');
  return encoding;
}
