// Loads late, for `recover`.
import { quote } from "@holdall/core/internal/errors";
import type { Recovery } from "../parser/plugins.js";
import { HEAD_LENGTH, findLateDeclaration } from "./late-declaration.js";
import { createLenientDecoder } from "./lenient-decoder.js";
import { RecoveringParser } from "./recovering-parser.js";

/** The plugin behind `recover`. */
export function createRecovery(): Recovery {
  return {
    // A character takes four bytes at most.
    headLength: 4 * HEAD_LENGTH,
    findDeclaration: findLateDeclaration,
    createDecoder: createLenientDecoder,
    createParser: (tokens) => new RecoveringParser(tokens),

    undeclaredPrefix(cursor, { name, prefix }) {
      const uri = `urn:holdall:undeclared:${encodeURIComponent(prefix)}`;
      cursor.faults.warn(
        `the prefix of ${quote(name)} is not declared; it is read as ${uri}`,
        cursor.position,
      );
      return uri;
    },

    repeatedAttributes(cursor, attributes) {
      const seen = new Set<string>();
      return attributes.filter(({ name, value }) => {
        if (seen.size < seen.add(`${name.localName} ${name.namespaceUri}`).size) return true;
        const message = `the attribute ${quote(name.name)} is given again, as ${quote(value)}; the first value counts`;
        cursor.faults.warn(message, cursor.position);
        return false;
      });
    },
  };
}
