import { messageOf } from "@holdall/core/internal/errors";
import { printable } from "./output.js";

const MAX_CAUSES = 4;
const FLAGS = new Map(
  Object.entries({
    password: "--password",
    nameEncoding: "--name-encoding",
    ignoreCase: "--ignore-case",
    encoding: "--encoding",
    index: "--index",
    followLinksOutside: "--follow-links-outside",
    namespaces: "--namespace",
    external: "--external",
    catalog: "--catalog",
    recover: "--recover",
    XPath: "--xpath 1.0",
  }),
);

/** Names the flag where a message names the library's option. */
export function withFlags(message: string): string {
  return message
    .replace(/add \{ "(.*)": "(.*)" \} to `catalog`/, "pass --catalog $1=$2")
    .replace(/; if the name is a URL reference.*?`resolveReference`/, "")
    .replace(/`(\w+)`/g, (quoted, option: string) => FLAGS.get(option) ?? quoted)
    .replace(/; a ZIP archive can be opened with `writable`/, "")
    .replace(/, as in new TextLoader\(.*?\)/, "");
}

/** The error and its causes, leaving out those that add nothing. */
export function describeFailure(error: unknown): string {
  const messages: string[] = [];
  for (const link of causesOf(error)) {
    const message = messageOf(link);
    if (!messages.some((earlier) => earlier.includes(message))) messages.push(message);
  }
  const { excerpt } = findInCauses(error, "excerpt") ?? {};
  const lines = messages.map(
    (message, index) => `${index === 0 ? "holdall" : "  caused by"}: ${withFlags(message)}`,
  );
  return [...lines, ...(excerpt ? [`  near: ${String(excerpt)}`] : [])]
    .map((line) => `${printable(line.replace(/\n(?! {2})/g, " "), "\n")}\n`)
    .join("");
}

export function findInCauses(
  error: unknown,
  property: string,
): Record<string, unknown> | undefined {
  return causesOf(error).find(
    (link): link is Record<string, unknown> =>
      typeof link === "object" && link !== null && property in link,
  );
}

function causesOf(error: unknown): unknown[] {
  const chain = [error];
  for (
    let link = error;
    link instanceof Error && link.cause && chain.length <= MAX_CAUSES;
    link = link.cause
  )
    chain.push(link.cause);
  return chain;
}
