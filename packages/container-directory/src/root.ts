import { ResourceError } from "@holdall/core";
import { foldCase } from "@holdall/core/internal/names";
import { isMissing, unlessMissing, versionAt } from "@holdall/files";
import { statSync } from "node:fs";
import { readdir, realpath, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import type { DirectoryOptions } from "./directory-container.js";

const REMEMBERED_FOLDERS = 1000;

/** Turns names into real paths, and keeps them inside the folder. */
export class Root {
  #realPath: string | undefined;
  /** For `ignoreCase`: the entries of a version of a folder, by their folded names. */
  readonly #spellings = new Map<string, Promise<Map<string, string>>>();

  constructor(
    readonly path: string,
    private readonly options: DirectoryOptions,
  ) {}

  /** `undefined` only for an optional folder that does not exist. */
  async locate(): Promise<string | undefined> {
    try {
      const real = await realpath(this.path);
      if (!(await stat(real)).isDirectory())
        throw new ResourceError(
          "IO",
          "the root is a file, not a folder; for an archive use ZipContainer",
        );
      return (this.#realPath = real);
    } catch (cause) {
      if (!isMissing(cause)) throw cause;
      if (this.options.optional) return undefined;
      throw new ResourceError(
        "IO",
        "the root folder does not exist; set `optional` if it need not",
        { cause },
      );
    }
  }

  allows(realPath: string, realRoot = this.#realPath): boolean {
    if (this.options.followLinksOutside) return true;
    const inside = realRoot === undefined ? ".." : relative(realRoot, realPath);
    return inside !== ".." && !inside.startsWith(`..${sep}`) && !isAbsolute(inside);
  }

  /** The real path of something that exists. */
  resolve(name: string): Promise<string> {
    return this.use(name, async (path) => path);
  }

  /** Works on its real path. What is removed meanwhile is missing just the same. */
  async use<T>(name: string, work: (realPath: string) => Promise<T>): Promise<T> {
    try {
      return await work(await this.#confine(await realpath(await this.#spell(name))));
    } catch (cause) {
      if (!isMissing(cause)) throw cause;
      await this.locate();
      throw new ResourceError("NOT_FOUND", "there is no such file", { cause });
    }
  }

  /** The path of a name in its real folder: for a symbolic link, that of the link itself. */
  async resolveEntry(name: string): Promise<string> {
    const path = await this.#spell(name);
    return join(await this.#confine(await realpath(dirname(path))), basename(path));
  }

  /** The real path at which a file is to be stored. The root exists. */
  async resolveForWriting(name: string): Promise<string> {
    const toCreate: string[] = [];
    for (let path = await this.#spell(name); ; path = dirname(path)) {
      const real =
        statSync(path, { throwIfNoEntry: false }) && (await realpath(path).catch(unlessMissing));
      if (real) return join(await this.#confine(real), ...toCreate);
      toCreate.unshift(basename(path));
    }
  }

  async #confine(realPath: string): Promise<string> {
    // The root may itself be a link, and point elsewhere by now.
    if (!this.allows(realPath)) await this.locate();
    if (this.allows(realPath)) return realPath;
    throw new ResourceError(
      "ACCESS_DENIED",
      "a symbolic link leads outside the folder; set `followLinksOutside` to allow it",
    );
  }

  /** With `ignoreCase`, each segment takes the spelling that it has on disk. */
  async #spell(name: string): Promise<string> {
    const exact = join(this.path, name);
    if (!this.options.ignoreCase || versionAt(exact)) return exact;
    let path = this.path;
    for (const segment of name.split("/")) {
      const match = versionAt(join(path, segment))
        ? segment
        : (await this.#spellingsIn(path)).get(foldCase(segment));
      path = join(path, match ?? segment);
    }
    return path;
  }

  #spellingsIn(folder: string): Promise<Map<string, string>> {
    const key = `${versionAt(folder)} ${folder}`;
    if (this.#spellings.size >= REMEMBERED_FOLDERS) this.#spellings.clear();
    const spellings =
      this.#spellings.get(key) ??
      readdir(folder).then(
        (entries) =>
          new Map(
            entries
              .sort()
              .reverse()
              .map((entry) => [foldCase(entry), entry]),
          ),
        (error: unknown) => {
          this.#spellings.delete(key);
          return unlessMissing(error) ?? new Map<string, string>();
        },
      );
    this.#spellings.set(key, spellings);
    return spellings;
  }
}
