import {
  ResourceError,
  normalizeName,
  type AbortOptions,
  type Container,
  type RandomAccess,
  type ResourceInfo,
  type ResourceStream,
  type StopWatching,
} from "@holdall/core";
import {
  isChangedIn,
  setTraits,
  storeFiles,
  traitsOf,
  type ListOptions,
} from "@holdall/core/internal/containers";

/** An archive of either format can do all but change. */
export type ArchiveContainer = Container & Required<Omit<Container, "write" | "remove">>;

/** The part of an archive that lies under one folder. It owns the archive. */
export class SubfolderContainer implements Container {
  readonly label: string;
  readonly ignoreCase: boolean;
  declare readonly write: Container["write"];
  declare readonly remove: Container["remove"];

  constructor(
    private readonly archive: ArchiveContainer,
    /** Spelled as the archive lists it, with its final slash. */
    private readonly prefix: string,
  ) {
    this.label = `${archive.label}!/${prefix.slice(0, -1)}`;
    this.ignoreCase = archive.ignoreCase;
    if (archive.write) {
      this.write = (name, ...rest) =>
        this.#inArchive(name, (full) => archive.write!(full, ...rest));
      this.remove = (name, options) =>
        this.#inArchive(name, (full) => archive.remove!(full, options));
    }
    setTraits(this, {
      isLocal: traitsOf(archive).isLocal,
      isChangedIn: (transactions, name) => isChangedIn(transactions, archive, prefix + name),
      store: async (files, options) => {
        const moved = files.map((file) => ({
          ...file,
          name: prefix + normalizeName(file.name, this.label),
        }));
        await storeFiles(archive, moved, options);
      },
    });
  }

  open(name: string, options?: AbortOptions): Promise<ResourceStream> {
    return this.#inArchive(name, (full) => this.archive.open(full, options));
  }

  openRandomAccess(name: string, options?: AbortOptions): Promise<RandomAccess> {
    return this.#inArchive(name, (full) => this.archive.openRandomAccess(full, options));
  }

  stat(name: string, options?: AbortOptions): Promise<ResourceInfo> {
    return this.#inArchive(name, (full) => this.archive.stat(full, options));
  }

  isCurrent(name: string, version: string, options?: AbortOptions): Promise<boolean> {
    return this.#inArchive(name, (full) => this.archive.isCurrent(full, version, options));
  }

  async list({ signal, onLeftOut }: ListOptions = {}): Promise<string[]> {
    const options: ListOptions = {
      signal,
      onLeftOut: (stored, reason) => {
        const name = this.#shorten(stored.replaceAll("\\", "/").replace(/^(?:\.?\/)+/, ""));
        if (name !== undefined) onLeftOut?.(name, reason);
      },
    };
    return (await this.archive.list(options)).flatMap((full) => this.#shorten(full) ?? []);
  }

  watch(
    onChange: (name: string) => void,
    onError?: (error: unknown) => void,
  ): Promise<StopWatching> {
    return this.archive.watch((full) => {
      const name = this.#shorten(full);
      if (name !== undefined) onChange(name);
    }, onError);
  }

  async orderForReading(
    names: readonly string[],
    options?: AbortOptions,
  ): Promise<readonly string[]> {
    const ordered = await this.archive.orderForReading(
      names.map((name) => this.prefix + name),
      options,
    );
    return ordered.map((full) => full.slice(this.prefix.length));
  }

  refresh(): void {
    this.archive.refresh();
  }

  close(): Promise<void> {
    return this.archive.close();
  }

  #shorten(full: string): string | undefined {
    return full.startsWith(this.prefix) ? full.slice(this.prefix.length) : undefined;
  }

  async #inArchive<T>(name: string, work: (full: string) => Promise<T>): Promise<T> {
    const resourceName = normalizeName(name, this.label);
    try {
      return await work(this.prefix + resourceName);
    } catch (error) {
      if (!(error instanceof ResourceError)) throw error;
      throw new ResourceError(error.code, error.reason, {
        resourceName,
        container: this.label,
        cause: error.cause,
      });
    }
  }
}
