import {
  ArchiveKeeper,
  ArchiveReader,
  ContainerSource,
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
import { resolveSettings, type NestedTarOptions, type TarOptions } from "./tar-options.js";

/** A tar archive, plain or in gzip, bzip2, XZ or Zstandard. It is read-only. */
export class TarContainer implements Container {
  readonly label: string;
  readonly ignoreCase: boolean;
  readonly #reader: ArchiveReader;

  constructor(archive: string | URL | Uint8Array | ArrayBuffer | Blob, options?: TarOptions);
  /** @internal */
  constructor(archive: ArchiveInput, options: TarOptions);
  constructor(archive: ArchiveInput, options: TarOptions = {}) {
    const source = toSource(archive, "tar");
    const settings = resolveSettings(options);
    this.label = source.label;
    this.ignoreCase = settings.ignoreCase;
    this.#reader = new ArchiveReader(
      new ArchiveKeeper(source, async (lifetime) =>
        (await import("./open-tar.js")).openTar(source, settings, lifetime),
      ),
    );
    setTraits(this, this.#reader.traits);
  }

  /** An archive kept in another container, which it owns unless `leaveOpen` is set. */
  static inside(container: Container, name: string, options: NestedTarOptions = {}): TarContainer {
    const source = new ContainerSource(
      container,
      name,
      resolveSettings(options),
      options.leaveOpen,
    );
    return new TarContainer(source, options);
  }

  /** A hard link opens as its target, and a symbolic link as the text of its target. */
  open(name: string, options?: AbortOptions): Promise<ResourceStream> {
    return this.#reader.open(name, options);
  }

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
