import { ResourceError, ResourceManager, type Container } from "@holdall/core";
import { quote } from "@holdall/core/internal/errors";
import { openContainer, type OpenContainerOptions } from "@holdall/locations";
import { withFlags } from "./failure.js";
import { printable } from "./output.js";

const NO_FILES =
  "there are no files; links that lead out of a folder count only with `followLinksOutside`";

export interface LocationOptions {
  password?: string;
  nameEncoding?: string;
  ignoreCase?: boolean;
  followLinksOutside?: boolean;
  index?: string;
  recover?: boolean;
  writable?: boolean;
}

export async function withLocation(
  location: string,
  {
    password,
    nameEncoding = "auto",
    ignoreCase,
    followLinksOutside,
    index,
    recover,
    writable,
  }: LocationOptions,
  use: (manager: ResourceManager, container: Container) => Promise<void>,
): Promise<void> {
  const container = await open(location, {
    password,
    nameEncoding,
    ignoreCase,
    followLinksOutside,
    index,
    recover,
    writable,
    onWarning: warn,
  });
  const manager = new ResourceManager(container);
  try {
    await use(manager, container);
  } finally {
    await manager.close();
  }
}

/** Standard input may be a socket, which its path does not open. */
async function open(location: string, options: OpenContainerOptions): Promise<Container> {
  if (!/^(?:-|\/dev\/stdin)(?:$|!)/.test(location)) return openContainer(location, options);
  if (process.stdin.isTTY)
    throw new Error('"-" reads an archive from standard input, which is a terminal');
  const { followSteps, openPipe, splitSteps } = await import("@holdall/locations/internal");
  const archive = await openPipe("standard input", options, process.stdin);
  return followSteps(archive, splitSteps(location).slice(1), options);
}

const warned = new Set<string>();

/** Says each thing once, though both an archive and a copy of it tell of an entry that is left out. */
export function warn({ message }: { readonly message: string }): void {
  if (warned.size < warned.add(message).size)
    process.stderr.write(`holdall: warning: ${printable(withFlags(message))}\n`);
}

export function isPattern(glob: string): boolean {
  return /[*?[{(!]/.test(glob);
}

/** The files to read. A plain name needs no listing, which a web server may not have. */
export async function findNames(
  manager: ResourceManager,
  glob: string | undefined,
): Promise<string[]> {
  if (glob === undefined || isPattern(glob)) return listNames(manager, glob);
  return [await manager.withResource(glob, ({ name }) => name)];
}

/**
 * Names as the container spells them. Finding nothing is a failure, so that a mistyped glob or the
 * wrong folder cannot pass a check.
 */
export async function listNames(
  manager: ResourceManager,
  glob: string | undefined,
): Promise<string[]> {
  const names = await manager.listResources(glob);
  if (names.length > 0) return names;
  throw nothingMatches(glob);
}

export function nothingMatches(glob: string | undefined): ResourceError {
  return new ResourceError(
    "NOT_FOUND",
    glob === undefined ? NO_FILES : `no name matches ${quote(glob)}`,
  );
}
