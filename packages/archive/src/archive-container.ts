import type {
  AbortOptions,
  Container,
  RandomAccess,
  ResourceInfo,
  ResourceStream,
  StopWatching,
} from "@holdall/core";
import type { ArchiveReader } from "./archive-reader.js";

/** What an archive's container shows to users. */
export abstract class ArchiveContainer implements Container {
  readonly label: string;
  readonly ignoreCase: boolean;
  readonly #reader: ArchiveReader;

  protected constructor(reader: ArchiveReader, ignoreCase: boolean) {
    this.label = reader.label;
    this.ignoreCase = ignoreCase;
    this.#reader = reader;
  }

  /** A symbolic link is never followed: it opens as the text of its target. A hard link opens as its target. */
  open(name: string, options?: AbortOptions): Promise<ResourceStream> {
    return this.view.open(name, options);
  }

  /** Not for an entry that is compressed on its own. */
  openRandomAccess(name: string, options?: AbortOptions): Promise<RandomAccess> {
    return this.view.openRandomAccess(name, options);
  }

  stat(name: string, options?: AbortOptions): Promise<ResourceInfo> {
    return this.view.stat(name, options);
  }

  list(options?: AbortOptions): Promise<string[]> {
    return this.view.list(options);
  }

  isCurrent(name: string, version: string, options?: AbortOptions): Promise<boolean> {
    return this.view.isCurrent(name, version, options);
  }

  watch(
    onChange: (name: string) => void,
    onError?: (error: unknown) => void,
  ): Promise<StopWatching> {
    return this.#reader.watch(onChange, onError);
  }

  orderForReading(names: readonly string[], options?: AbortOptions): Promise<readonly string[]> {
    return this.#reader.orderForReading(names, options);
  }

  refresh(): void {
    this.#reader.refresh();
  }

  close(): Promise<void> {
    return this.#reader.close();
  }

  /** @internal The entries as the caller sees them. */
  protected get view(): Pick<
    ArchiveReader,
    "open" | "openRandomAccess" | "stat" | "list" | "isCurrent"
  > {
    return this.#reader;
  }
}
