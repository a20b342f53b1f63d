import {
  OpenFile,
  explainFileError,
  isMissing,
  versionAt,
  watchPath,
} from "@holdall/container-directory/internal";
import {
  ResourceError,
  normalizeName,
  type AbortOptions,
  type Container,
  type RandomAccess,
  type StopWatching,
} from "@holdall/core";
import { collectBytes } from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import { foldCase } from "@holdall/core/internal/names";
import { resolve } from "node:path";

/** Where an archive's bytes are kept. */
export abstract class ArchiveSource {
  abstract readonly label: string;
  /** True if asking whether it has changed costs next to nothing. */
  readonly isLocal: boolean = true;
  abstract open(options: AbortOptions): Promise<RandomAccess>;
  /** `undefined` if there is no telling. */
  abstract isCurrent(
    version: string | undefined,
    options?: AbortOptions,
  ): Promise<boolean | undefined>;
  abstract watch(onChange: () => void, onError: (error: unknown) => void): Promise<StopWatching>;

  /** Whether another archive has taken its place. One that is merely gone is still read through its descriptor. */
  async isReplaced(version: string | undefined): Promise<boolean> {
    return (await this.isCurrent(version)) === false;
  }

  refresh(): void {}

  async close(): Promise<void> {}
}

export class FileSource extends ArchiveSource {
  readonly #path: string;

  constructor(readonly label: string) {
    super();
    this.#path = resolve(label);
  }

  async open(): Promise<RandomAccess> {
    const explain = (error: unknown): never => {
      throw explainFileError(error, "IO", {});
    };
    const file = await OpenFile.open(this.#path).catch((error: unknown) =>
      explain(unlessArchiveMissing(error)),
    );
    return {
      size: file.size,
      version: file.version,
      read: (offset, length) => file.read(offset, length).catch(explain),
      close: () => file.close(),
    };
  }

  async isCurrent(version: string | undefined): Promise<boolean> {
    return version === versionAt(this.#path);
  }

  override async isReplaced(version: string | undefined): Promise<boolean> {
    return version !== (versionAt(this.#path) ?? version);
  }

  watch(onChange: () => void, onError: (error: unknown) => void): Promise<StopWatching> {
    return watchPath(this.#path, { onChange, onError });
  }
}

export class BytesSource extends ArchiveSource {
  readonly label = "a ZIP archive in memory";

  constructor(private readonly bytes: Uint8Array) {
    super();
  }

  async open(): Promise<RandomAccess> {
    return inMemory(this.bytes, undefined);
  }

  async isCurrent(): Promise<boolean> {
    return true;
  }

  async watch(): Promise<StopWatching> {
    return async () => {};
  }
}

export class ContainerSource extends ArchiveSource {
  readonly label: string;
  override readonly isLocal: boolean;
  readonly #name: string;

  constructor(
    private readonly outer: Container,
    name: string,
    private readonly settings: {
      separator: string;
      maxBufferedBytes: number;
      leaveOpen: boolean;
      isLocal: boolean;
    },
  ) {
    super();
    this.isLocal = settings.isLocal;
    this.#name = normalizeName(name, outer.label);
    this.label = outer.label.replace(/\/$/, "") + settings.separator + this.#name;
  }

  async open(options: AbortOptions): Promise<RandomAccess> {
    try {
      return (await this.#openInPlace(options)) ?? (await this.#buffer(options));
    } catch (error) {
      throw unlessArchiveMissing(error);
    }
  }

  async isCurrent(
    version: string | undefined,
    options?: AbortOptions,
  ): Promise<boolean | undefined> {
    return version === undefined ? undefined : this.outer.isCurrent?.(this.#name, version, options);
  }

  async watch(onChange: () => void, onError: (error: unknown) => void): Promise<StopWatching> {
    if (!this.outer.watch)
      throw new ResourceError("UNSUPPORTED", `${this.outer.label} cannot be watched`);
    return this.outer.watch(
      (name) => foldCase(name) === foldCase(this.#name) && onChange(),
      onError,
    );
  }

  override refresh(): void {
    this.outer.refresh?.();
  }

  override async close(): Promise<void> {
    if (!this.settings.leaveOpen) await this.outer.close?.();
  }

  async #openInPlace(options: AbortOptions): Promise<RandomAccess | undefined> {
    try {
      return await this.outer.openRandomAccess?.(this.#name, options);
    } catch (error) {
      if (hasCode(error, "UNSUPPORTED")) return undefined;
      throw error;
    }
  }

  async #buffer(options: AbortOptions): Promise<RandomAccess> {
    const stream = await this.outer.open(this.#name, options);
    try {
      return inMemory(
        await collectBytes(stream, this.settings.maxBufferedBytes, "limits.maxBufferedBytes"),
        stream.version,
      );
    } finally {
      await stream.close?.();
    }
  }
}

function inMemory(bytes: Uint8Array, version: string | undefined): RandomAccess {
  return {
    size: bytes.length,
    version,
    read: async (offset, length) => bytes.subarray(offset, offset + length),
  };
}

/** `NOT_FOUND` is kept for entries: an overlay must not fall through an archive that is missing. */
function unlessArchiveMissing(cause: unknown): unknown {
  if (isMissing(cause)) return new ResourceError("IO", "the archive does not exist", { cause });
  if (!hasCode(cause, "NOT_FOUND")) return cause;
  return new ResourceError("IO", `the archive cannot be opened: ${cause.reason}`, { cause });
}
