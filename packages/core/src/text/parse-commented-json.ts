import stripJsonComments from "strip-json-comments";
import { parseJson } from "./parse-json.js";

/** Comments and trailing commas become spaces, so a fault keeps its line and column. */
export function parseCommentedJson(text: string): unknown {
  // The library knows no line that ends in a carriage return alone.
  const lines = text.replace(/\r(?!\n)/g, "\n");
  return parseJson(stripJsonComments(lines, { trailingCommas: true }), true);
}
