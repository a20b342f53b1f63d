import { HttpContainer } from "@holdall/container-http";
import { HttpClient } from "@holdall/container-http/internal";
import { KeyedQueue } from "@holdall/core/internal/async";
import {
  collectBytes,
  isFound,
  type FileToStore,
  type ListOptions,
} from "@holdall/core/internal/containers";
import { Api } from "./api.js";
import { KeyPaths } from "./key-paths.js";
import { listNames } from "./listing.js";
import type { S3Settings } from "./s3-options.js";
import { settle } from "./settle.js";
import { Transport } from "./transport.js";
import { upload } from "./upload.js";

/** Reading an object is plain HTTP. Listing and changing are S3's own. */
export class Bucket {
  readonly objects: HttpContainer;
  /** Apart from that of `objects`, so that a copy's writes never wait for its own reads. */
  readonly #client: HttpClient;
  readonly #api: Api;
  readonly #changes = new KeyedQueue();

  constructor(settings: S3Settings) {
    const paths = new KeyPaths(settings);
    const options = { ...settings, index: undefined, fetch: new Transport(settings, paths).fetch };
    this.objects = new HttpContainer(paths, options);
    this.#client = new HttpClient(paths, { ...options, isMissing: undefined });
    this.#api = new Api(this.#client, paths);
  }

  list(options: ListOptions): Promise<string[]> {
    return listNames(this.#api, this.#api.paths.prefix, options);
  }

  store(file: FileToStore, signal: AbortSignal | undefined): Promise<void> {
    const isStored = (bytes: Uint8Array): Promise<boolean> => this.#holds(file.name, bytes, signal);
    return this.#change(file.name, () => upload(this.#api, file, signal, isStored));
  }

  remove(name: string, signal: AbortSignal | undefined): Promise<void> {
    return this.#change(name, async () => {
      // S3 answers a removal alike whether or not the key exists.
      await this.objects.stat(name, { signal });
      const isGone = async (): Promise<boolean> =>
        !(await isFound(this.objects.stat(name, { signal })));
      await settle((onDoubt) => this.#api.delete({ name, signal, onDoubt }, isGone), isGone);
    });
  }

  async close(): Promise<void> {
    await this.#changes.drain();
    this.#client.close();
    await this.objects.close();
  }

  async #holds(name: string, bytes: Uint8Array, signal: AbortSignal | undefined): Promise<boolean> {
    this.objects.refresh();
    const stream = await this.objects.open(name, { signal });
    try {
      const stored = await collectBytes(stream, bytes.length, "");
      return stored.length === bytes.length && stored.every((byte, index) => byte === bytes[index]);
    } finally {
      await stream.close?.();
    }
  }

  #change(name: string, work: () => Promise<void>): Promise<void> {
    return this.#changes.run(name, work).finally(() => this.objects.refresh());
  }
}
