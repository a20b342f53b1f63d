import {
  ArchiveContainer,
  ArchiveKeeper,
  ArchiveReader,
  ContainerSource,
  resolveLimits,
  toSource,
  type ArchiveInput,
} from "@holdall/archive";
import type { AbortOptions, Container } from "@holdall/core";
import {
  currentTransactions,
  isBytes,
  readOnly,
  setTraits,
  type ChangeOptions,
} from "@holdall/core/internal/containers";
import { openZip } from "./open-zip.js";
import type { View } from "./writing/batch.js";
import type { Origin } from "./writing/rewrite-queue.js";
import type { ZipEditor } from "./writing/zip-editor.js";
import type { ZipArchive } from "./zip-archive.js";
import { resolveSettings, type NestedZipOptions, type ZipOptions } from "./zip-options.js";

/**
 * A ZIP archive. Every entry that is read to its end is checked against its size and CRC-32.
 * `Writable` is inferred from the option `writable`, without which `write` and `remove` are absent.
 */
export class ZipContainer<Writable extends boolean = boolean> extends ArchiveContainer {
  /** Rewrites the archive, whole or not at all. Changes that are made at one time share a rewrite. */
  declare readonly write:
    | ((name: string, bytes: Uint8Array, options?: AbortOptions) => Promise<void>)
    | (Writable extends true ? never : undefined);
  declare readonly remove:
    | ((name: string, options?: AbortOptions) => Promise<void>)
    | (Writable extends true ? never : undefined);
  readonly #keeper: ArchiveKeeper<ZipArchive>;
  readonly #reader: ArchiveReader;
  #loadingEditor: Promise<ZipEditor> | undefined;
  #editor: ZipEditor | undefined;

  /** A Blob or File is read by slices, never whole. */
  constructor(
    archive: string | URL | Uint8Array | ArrayBuffer | Blob,
    options?: ZipOptions & { writable?: Writable | undefined },
  );
  /** @internal */
  constructor(archive: ArchiveInput, options: ZipOptions);
  constructor(archive: ArchiveInput, options: ZipOptions = {}) {
    const source = toSource(archive, "ZIP");
    const settings = resolveSettings(options);
    const keeper = new ArchiveKeeper(source, (lifetime) => openZip(source, settings, lifetime));
    const reader = new ArchiveReader(keeper);
    super(reader, settings.ignoreCase);
    this.#keeper = keeper;
    this.#reader = reader;
    if (settings.writable) {
      this.write = async (name, bytes, options) => {
        // Bytes that changed or were transferred during the rewrite would spoil the whole archive.
        const copy = isBytes(bytes) ? new Uint8Array(bytes) : bytes;
        return this.#change(options, (editor, bound) => editor.write(name, copy, bound));
      };
      this.remove = (name, options) =>
        this.#change(options, (editor, bound) => editor.remove(name, bound));
    }
    setTraits(this, {
      ...this.#reader.traits,
      store: (files, options) =>
        this.#change(options, (editor, bound) => editor.store(files, bound)),
    });
  }

  /** An archive kept in another container, which it owns unless `leaveOpen` is set. */
  static inside<Writable extends boolean = boolean>(
    container: Container,
    name: string,
    options: NestedZipOptions & { writable?: Writable | undefined } = {},
  ): ZipContainer<Writable> {
    const limits = resolveLimits(options.limits);
    const source = new ContainerSource(container, name, limits, options.leaveOpen);
    return new ZipContainer(source, options);
  }

  /** Makes the changes of `work` in one rewrite, and none if it throws. Its own reads see them at once. */
  async batch<T>(work: () => T | Promise<T>): Promise<T> {
    if (!this.write) throw readOnly(this.label);
    return (await this.#edit()).batch(work);
  }

  /** The archive as it stands after the writes that have been started. */
  async toBlob(options?: AbortOptions): Promise<Blob> {
    return (await this.#edit()).toBlob(options);
  }

  /** Lets writes finish. */
  override async close(): Promise<void> {
    if (this.#loadingEditor)
      await this.#loadingEditor.then(
        (editor) => editor.close(),
        () => {},
      );
    await super.close();
  }

  /** @internal */
  protected override get view(): View {
    return this.#editor?.viewWithin(currentTransactions()) ?? this.#reader;
  }

  /** Which batch a change belongs to is settled here, before anything is awaited. */
  async #change(
    { signal, transactions = currentTransactions() }: ChangeOptions = {},
    make: (editor: ZipEditor, options: Origin) => Promise<void>,
  ): Promise<void> {
    return make(await this.#edit(), { signal, transactions });
  }

  #edit(): Promise<ZipEditor> {
    return (this.#loadingEditor ??= import("./writing/zip-editor.js").then(
      ({ ZipEditor }) =>
        (this.#editor = new ZipEditor(this.#keeper, this.#reader, this.ignoreCase)),
    ));
  }
}
