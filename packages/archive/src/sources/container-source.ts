import {
  ResourceError,
  normalizeName,
  type AbortOptions,
  type Container,
  type RandomAccess,
  type StopWatching,
} from "@holdall/core";
import {
  ABSENT,
  accessBytes,
  collectBytes,
  exists,
  isChangedIn,
  traitsOf,
  type Transactions,
} from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import { foldCase } from "@holdall/core/internal/names";
import type { ArchiveLimits } from "../limits.js";
import { ArchiveSource, MissingArchive } from "./archive-source.js";
import type { Replacement } from "./replacement.js";

/** An archive that is a file of another container. */
export class ContainerSource extends ArchiveSource {
  readonly label: string;
  override readonly isLocal: boolean;
  override readonly nesting: number;
  readonly #name: string;

  constructor(
    private readonly outer: Container,
    name: string,
    private readonly limits: ArchiveLimits,
    private readonly leaveOpen = false,
  ) {
    super();
    const { isLocal = false, nesting = 0 } = traitsOf(outer);
    if (nesting >= limits.maxNesting) {
      const reason = `archives are nested more than ${limits.maxNesting} deep; raise limits.maxNesting`;
      const place = { resourceName: name, container: outer.label };
      throw new ResourceError("LIMIT_EXCEEDED", reason, place);
    }
    this.isLocal = isLocal;
    this.nesting = nesting + 1;
    this.#name = normalizeName(name, outer.label);
    this.label = outer.label.replace(/\/$/, "") + (nesting > 0 ? "!/" : "/") + this.#name;
  }

  async open(options: AbortOptions): Promise<RandomAccess> {
    try {
      return (await this.#openInPlace(options)) ?? (await this.#buffer(options));
    } catch (error) {
      if (!hasCode(error, "NOT_FOUND")) throw error;
      throw new MissingArchive(`the archive cannot be opened: ${error.reason}`, error);
    }
  }

  async isCurrent(
    version: string | undefined,
    options?: AbortOptions,
  ): Promise<boolean | undefined> {
    if (version === ABSENT) return !(await exists(this.outer, this.#name, options));
    return version === undefined ? undefined : this.outer.isCurrent?.(this.#name, version, options);
  }

  override sibling(rename: (name: string) => string): ArchiveSource {
    return new ContainerSource(this.outer, rename(this.#name), this.limits, true);
  }

  async replace(replacement: Replacement): Promise<void> {
    const { replaceInside } = await import("./replace-inside.js");
    await replaceInside(this.outer, this.#name, replacement, (version) => this.isReplaced(version));
  }

  async watch(onChange: () => void, onError: (error: unknown) => void): Promise<StopWatching> {
    if (!this.outer.watch)
      throw new ResourceError("UNSUPPORTED", `${this.outer.label} cannot be watched`);
    return this.outer.watch(
      (name) => foldCase(name) === foldCase(this.#name) && onChange(),
      onError,
    );
  }

  override isChangedIn(transactions: Transactions): boolean {
    return isChangedIn(transactions, this.outer, this.#name);
  }

  override refresh(): void {
    this.outer.refresh?.();
  }

  override async close(): Promise<void> {
    if (!this.leaveOpen) await this.outer.close?.();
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
      return accessBytes(
        await collectBytes(stream, this.limits.maxBufferedBytes, "limits.maxBufferedBytes"),
        stream.version,
      );
    } finally {
      await stream.close?.();
    }
  }
}
