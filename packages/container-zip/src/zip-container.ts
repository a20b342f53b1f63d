import {
  ArchiveKeeper,
  ArchiveReader,
  ContainerSource,
  resolveLimits,
  toSource,
  type ArchiveInput,
} from "@holdall/archive";
import type {
  AbortOptions,
  Container,
  RandomAccess,
  ResourceInfo,
  ResourceStream,
  StopWatching,
} from "@holdall/core";
import { setTraits } from "@holdall/core/internal/containers";
import { openZip } from "./open-zip.js";
import { resolveSettings, type NestedZipOptions, type ZipOptions } from "./zip-options.js";

/** A ZIP archive. Every entry that is read to its end is checked against its size and CRC-32. */
export class ZipContainer implements Container {
  readonly label: string;
  readonly ignoreCase: boolean;
  readonly #reader: ArchiveReader;

  /** A Blob or File is read by slices, never whole. */
  constructor(archive: string | URL | Uint8Array | ArrayBuffer | Blob, options?: ZipOptions);
  /** @internal */
  constructor(archive: ArchiveInput, options: ZipOptions);
  constructor(archive: ArchiveInput, options: ZipOptions = {}) {
    const source = toSource(archive, "ZIP");
    const settings = resolveSettings(options);
    this.label = source.label;
    this.ignoreCase = settings.ignoreCase;
    const keeper = new ArchiveKeeper(source, (lifetime) => openZip(source, settings, lifetime));
    this.#reader = new ArchiveReader(keeper);
    setTraits(this, { isLocal: source.isLocal, nesting: source.nesting });
  }

  /** An archive kept in another container, which it owns unless `leaveOpen` is set. */
  static inside(container: Container, name: string, options: NestedZipOptions = {}): ZipContainer {
    const limits = resolveLimits(options.limits);
    const source = new ContainerSource(container, name, limits, options.leaveOpen);
    return new ZipContainer(source, options);
  }

  /** A symbolic link is never followed: it opens as the text of its target. */
  open(name: string, options?: AbortOptions): Promise<ResourceStream> {
    return this.#reader.open(name, options);
  }

  /** For stored entries only. */
  openRandomAccess(name: string, options?: AbortOptions): Promise<RandomAccess> {
    return this.#reader.openRandomAccess(name, options);
  }

  stat(name: string, options?: AbortOptions): Promise<ResourceInfo> {
    return this.#reader.stat(name, options);
  }

  list(options?: AbortOptions): Promise<string[]> {
    return this.#reader.list(options);
  }

  isCurrent(name: string, version: string, options?: AbortOptions): Promise<boolean> {
    return this.#reader.isCurrent(name, version, options);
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
}
