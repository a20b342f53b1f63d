import {
  ArchiveContainer,
  ArchiveKeeper,
  ArchiveReader,
  ContainerSource,
  toSource,
  type ArchiveInput,
} from "@holdall/archive";
import type { Container } from "@holdall/core";
import { setTraits } from "@holdall/core/internal/containers";
import { resolveSettings, type NestedTarOptions, type TarOptions } from "./tar-options.js";

/** A tar archive, plain or in gzip, bzip2, XZ or Zstandard. It is read-only. */
export class TarContainer extends ArchiveContainer {
  constructor(archive: string | URL | Uint8Array | ArrayBuffer | Blob, options?: TarOptions);
  /** @internal */
  constructor(archive: ArchiveInput, options: TarOptions);
  constructor(archive: ArchiveInput, options: TarOptions = {}) {
    const source = toSource(archive, "tar");
    const settings = resolveSettings(options);
    const reader = new ArchiveReader(
      new ArchiveKeeper(source, async (lifetime) =>
        (await import("./open-tar.js")).openTar(source, settings, lifetime),
      ),
    );
    super(reader, settings.ignoreCase);
    setTraits(this, reader.traits);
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
}
