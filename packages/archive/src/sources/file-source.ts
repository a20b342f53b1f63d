import { OpenFile, explainFileError, isMissing, versionAt, watchPath } from "@holdall/files";
import { ResourceError, type RandomAccess, type StopWatching } from "@holdall/core";
import { ABSENT } from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { ArchiveSource, MissingArchive } from "./archive-source.js";
import type { Replacement } from "./replacement.js";

export function sourceAt(path: string | URL): ArchiveSource {
  return new FileSource(typeof path === "string" ? path : fileURLToPath(path));
}

class FileSource extends ArchiveSource {
  readonly #path: string;

  constructor(readonly label: string) {
    super();
    this.#path = resolve(label);
  }

  async open(): Promise<RandomAccess> {
    const file = await OpenFile.open(this.#path).catch((error: unknown) => {
      if (isMissing(error)) throw new MissingArchive("the archive does not exist", error);
      if (!hasCode(error, "NOT_FOUND")) return explain(error);
      const reason = `the archive cannot be opened: ${error.reason}`;
      throw new ResourceError("IO", reason, { cause: error });
    });
    return {
      size: file.size,
      version: file.version,
      read: (offset, length) => file.read(offset, length).catch(explain),
      close: () => file.close(),
    };
  }

  async isCurrent(version: string | undefined): Promise<boolean> {
    return version === (versionAt(this.#path) ?? ABSENT);
  }

  override async isReplaced(version: string | undefined): Promise<boolean> {
    return version !== (versionAt(this.#path) ?? version);
  }

  override sibling(rename: (name: string) => string): ArchiveSource {
    return new FileSource(rename(this.#path));
  }

  async replace(replacement: Replacement): Promise<void> {
    await (await import("./replace-file.js")).replaceFile(this.#path, replacement);
  }

  watch(onChange: () => void, onError: (error: unknown) => void): Promise<StopWatching> {
    return watchPath(this.#path, { onChange, onError });
  }
}

function explain(error: unknown): never {
  throw explainFileError(error, "IO", {});
}
