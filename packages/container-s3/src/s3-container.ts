import {
  ResourceError,
  normalizeName,
  type AbortOptions,
  type Container,
  type RandomAccess,
  type ResourceErrorCode,
  type ResourceInfo,
  type ResourceStream,
} from "@holdall/core";
import { forEachAtOnce } from "@holdall/core/internal/async";
import { fileOfBytes, setTraits, type FileToStore } from "@holdall/core/internal/containers";
import { toResourceError } from "@holdall/core/internal/errors";
import type { Bucket } from "./bucket.js";
import { resolveSettings, type S3Options, type S3Settings } from "./s3-options.js";

const COPIES_AT_ONCE = 4;

/** The objects under a prefix, in Amazon S3 or a store that speaks its protocol. */
export class S3Container implements Container {
  readonly label: string;
  readonly #settings: S3Settings;
  #bucket: Promise<Bucket> | undefined;
  #isClosed = false;

  /** `location` is "s3://bucket" or "s3://bucket/prefix". */
  constructor(location: string | URL, options: S3Options = {}) {
    this.#settings = resolveSettings(location, options);
    this.label = this.#settings.label;
    setTraits(this, {
      store: (files, options) =>
        forEachAtOnce(files, COPIES_AT_ONCE, (file) => this.#store(file, options)),
    });
  }

  open(name: string, options?: AbortOptions): Promise<ResourceStream> {
    return this.#use(name, "IO", ({ objects }) => objects.open(name, options));
  }

  openRandomAccess(name: string, options?: AbortOptions): Promise<RandomAccess> {
    return this.#use(name, "IO", ({ objects }) => objects.openRandomAccess(name, options));
  }

  stat(name: string, options?: AbortOptions): Promise<ResourceInfo> {
    return this.#use(name, "IO", ({ objects }) => objects.stat(name, options));
  }

  isCurrent(name: string, version: string, options?: AbortOptions): Promise<boolean> {
    return this.#use(name, "IO", ({ objects }) => objects.isCurrent(name, version, options));
  }

  /** Leaves out folder markers, and keys that are no valid names. */
  list(options: AbortOptions = {}): Promise<string[]> {
    return this.#use(undefined, "IO", (bucket) => bucket.list(options));
  }

  /** Writes to one name land in call order. */
  async write(name: string, bytes: Uint8Array, options: AbortOptions = {}): Promise<void> {
    return this.#store(fileOfBytes(name, bytes), options);
  }

  remove(name: string, { signal }: AbortOptions = {}): Promise<void> {
    return this.#use(name, "SAVE_FAILED", (bucket) => bucket.remove(normalizeName(name), signal));
  }

  refresh(): void {
    this.#bucket?.then(({ objects }) => objects.refresh()).catch(() => {});
  }

  /** Lets writes finish, and then aborts reads. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#bucket?.then(
      (bucket) => bucket.close(),
      () => {},
    );
  }

  #store(file: FileToStore, { signal }: AbortOptions): Promise<void> {
    return this.#use(file.name, "SAVE_FAILED", (bucket) =>
      bucket.store({ ...file, name: normalizeName(file.name) }, signal),
    );
  }

  async #use<T>(
    name: string | undefined,
    fallback: ResourceErrorCode,
    work: (bucket: Bucket) => Promise<T>,
  ): Promise<T> {
    const resourceName = name === undefined ? name : normalizeName(name, this.label);
    try {
      if (this.#isClosed) throw new ResourceError("CLOSED", "the container has been closed");
      return await work(
        await (this.#bucket ??= import("./bucket.js").then(
          ({ Bucket }) => new Bucket(this.#settings),
        )),
      );
    } catch (error) {
      throw toResourceError(error, fallback, { resourceName, container: this.label });
    }
  }
}
