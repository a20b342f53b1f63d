import { throwIfAborted } from "../async/abort.js";
import { encodeUtf8, isBytes } from "./bytes.js";
import { freshVersion } from "./fresh-version.js";
import { ChangeFeed } from "./change-feed.js";
import type {
  AbortOptions,
  Container,
  RandomAccess,
  ResourceInfo,
  ResourceStream,
  StopWatching,
} from "./container.js";
import { setTraits } from "./traits.js";
import { normalizeName } from "../names/names.js";
import { ResourceError, quote } from "../errors/resource-error.js";

interface StoredFile {
  readonly bytes: Uint8Array;
  readonly version: string;
  readonly modified: number;
}

/** Files kept in memory. Bytes are copied on the way in and out; strings are stored as UTF-8. */
export class MemoryContainer implements Container {
  readonly label: string = "memory";
  readonly #files = new Map<string, StoredFile>();
  readonly #changes = new ChangeFeed();

  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    for (const [name, content] of Object.entries(files)) this.#store(this.#resolve(name), content);
    setTraits(this, { isLocal: true });
  }

  async open(name: string, options?: AbortOptions): Promise<ResourceStream> {
    const { bytes, version } = this.#find(name, options);
    return { body: bytes.slice(), size: bytes.length, version };
  }

  async openRandomAccess(name: string, options?: AbortOptions): Promise<RandomAccess> {
    const { bytes, version } = this.#find(name, options);
    return {
      size: bytes.length,
      version,
      read: async (offset, length) => bytes.slice(offset, offset + length),
    };
  }

  async stat(name: string, options?: AbortOptions): Promise<ResourceInfo> {
    const { bytes, version, modified } = this.#find(name, options);
    return { size: bytes.length, modified: new Date(modified), version };
  }

  async list(): Promise<string[]> {
    return [...this.#files.keys()];
  }

  async isCurrent(name: string, version: string): Promise<boolean> {
    return this.#files.get(this.#resolve(name))?.version === version;
  }

  async write(name: string, content: Uint8Array | string, options?: AbortOptions): Promise<void> {
    name = this.#resolve(name, options);
    this.#store(name, content);
    this.#changes.emit(name);
  }

  async remove(name: string, options?: AbortOptions): Promise<void> {
    this.#find(name, options);
    name = this.#resolve(name);
    this.#files.delete(name);
    this.#changes.emit(name);
  }

  watch(
    onChange: (name: string) => void,
    onError?: (error: unknown) => void,
  ): Promise<StopWatching> {
    return this.#changes.subscribe(onChange, onError);
  }

  #store(name: string, content: Uint8Array | string): void {
    if (typeof content !== "string" && !isBytes(content)) {
      throw new TypeError(`the content of ${quote(name)} must be a string or a Uint8Array`);
    }
    const bytes = typeof content === "string" ? encodeUtf8(content) : new Uint8Array(content);
    this.#files.set(name, { bytes, version: freshVersion(), modified: Date.now() });
  }

  #find(name: string, options: AbortOptions | undefined): StoredFile {
    const resourceName = this.#resolve(name, options);
    const file = this.#files.get(resourceName);
    if (file) return file;
    throw new ResourceError("NOT_FOUND", "there is no such file", {
      resourceName,
      container: this.label,
    });
  }

  #resolve(name: string, options?: AbortOptions): string {
    throwIfAborted(options?.signal, { resourceName: name, container: this.label });
    return normalizeName(name, this.label);
  }
}
