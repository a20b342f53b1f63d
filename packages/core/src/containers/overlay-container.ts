import type {
  AbortOptions,
  Container,
  RandomAccess,
  ResourceInfo,
  ResourceStream,
  StopWatching,
} from "./container.js";
import { foldCase, normalizeName } from "../names/names.js";
import { ResourceError, hasCode, toResourceError } from "../errors/resource-error.js";
import { exists, infoOf, isFound } from "./exists.js";
import { storeFiles } from "./storing.js";
import {
  isChangedIn,
  setTraits,
  type ChangeOptions,
  type FileToStore,
  type ListOptions,
} from "./traits.js";

/** With `at`, the container's files appear under that folder. */
export type OverlayLayer = Container | { readonly container: Container; readonly at?: string };

interface Mount {
  readonly container: Container;
  /** Empty, or a folder with its final slash. */
  readonly prefix: string;
}

/** A layer that could hold a name, and what the file is called there. */
interface Candidate {
  readonly container: Container;
  readonly layer: number;
  readonly name: string;
}

/** Layers of containers, which it owns. The first layer that has a name wins. */
export class OverlayContainer implements Container {
  readonly label: string;
  readonly ignoreCase: boolean;
  /** Writes to the first writable layer that covers the name. Absent if no layer is writable. */
  readonly write?: (name: string, bytes: Uint8Array, options?: AbortOptions) => Promise<void>;
  /** Removes the file that `open` would give, which may uncover another. Absent if no layer can remove. */
  readonly remove?: (name: string, options?: AbortOptions) => Promise<void>;
  /** Watches the layers that can be watched. Absent if none can. */
  readonly watch?: (
    onChange: (name: string) => void,
    onError?: (error: unknown) => void,
  ) => Promise<StopWatching>;
  readonly #mounts: readonly Mount[];

  constructor(layers: readonly OverlayLayer[]) {
    this.#mounts = layers.map(toMount);
    const containers = this.#mounts.map(({ container }) => container);
    this.label = `overlay(${containers.map(({ label }) => label).join(", ")})`;
    this.ignoreCase = containers.some(({ ignoreCase }) => ignoreCase);
    if (containers.some(({ write }) => write)) this.write = this.#write.bind(this);
    if (containers.some(({ watch }) => watch)) this.watch = this.#watch.bind(this);
    if (containers.some(({ remove }) => remove)) this.remove = this.#remove.bind(this);
    setTraits(this, {
      store: this.#store.bind(this),
      isChangedIn: (transactions, name) =>
        this.#candidates(name).some(({ container, name }) =>
          isChangedIn(transactions, container, name),
        ),
    });
  }

  open(name: string, options?: AbortOptions): Promise<ResourceStream> {
    return this.#first(name, async ({ container, layer, name }) => {
      const stream = await container.open(name, options);
      const { body, size, mediaType } = stream;
      return {
        body,
        size,
        mediaType,
        version: tagVersion(layer, stream),
        close: () => stream.close?.(),
      };
    });
  }

  openRandomAccess(name: string, options?: AbortOptions): Promise<RandomAccess> {
    return this.#first(name, async ({ container, layer, name }) => {
      if (!container.openRandomAccess) {
        const code = (await exists(container, name, options)) ? "UNSUPPORTED" : "NOT_FOUND";
        throw new ResourceError(code, `${container.label} cannot read it in parts`);
      }
      const file = await container.openRandomAccess(name, options);
      return {
        size: file.size,
        version: tagVersion(layer, file),
        remote: file.remote,
        pageBytes: file.pageBytes,
        read: file.read.bind(file),
        chunks: file.chunks?.bind(file),
        close: () => file.close?.(),
      };
    });
  }

  stat(name: string, options?: AbortOptions): Promise<ResourceInfo> {
    return this.#first(name, async ({ container, layer, name }) => {
      const info = await infoOf(container, name, options);
      return { ...info, version: tagVersion(layer, info) };
    });
  }

  /** Fails if any layer cannot list, since part of a listing would pass for the whole. */
  async list(options?: AbortOptions): Promise<string[]> {
    const listings = this.#mounts.map(async ({ container, prefix }) => {
      if (!container.list) {
        throw new ResourceError("UNSUPPORTED", `${container.label} cannot list its files`, {
          container: this.label,
        });
      }
      const { signal, onLeftOut } = (options ?? {}) as ListOptions;
      const within: ListOptions = {
        signal,
        onLeftOut: onLeftOut && ((name, reason) => onLeftOut(prefix + name, reason)),
      };
      return (await container.list(within)).map((name) => prefix + name);
    });
    const listed = new Set<string>();
    const above = new Set<string>();
    for (const [layer, names] of (await Promise.all(listings)).entries()) {
      for (const name of names) {
        // Under another spelling, a layer above may have the file that this name opens.
        const mayBeCovered = !listed.has(name) && above.has(foldCase(name));
        if (!mayBeCovered || !(await this.#isCovered(name, layer, options))) listed.add(name);
      }
      if (layer < listings.length - 1) for (const name of names) above.add(foldCase(name));
    }
    return [...listed];
  }

  async isCurrent(name: string, version: string, options?: AbortOptions): Promise<boolean> {
    for (const { container, layer, name: innerName } of this.#candidates(name)) {
      const innerVersion = untagVersion(layer, version);
      if (innerVersion !== undefined)
        return (await container.isCurrent?.(innerName, innerVersion, options)) ?? false;
      if (await exists(container, innerName, options)) return false;
    }
    return false;
  }

  async orderForReading(
    names: readonly string[],
    options?: AbortOptions,
  ): Promise<readonly string[]> {
    let ordered = names;
    for (const { container, prefix } of this.#mounts.toReversed()) {
      const covered = ordered
        .filter((name) => name.startsWith(prefix))
        .map((name) => name.slice(prefix.length));
      if (!container.orderForReading) continue;
      const inner = await container.orderForReading(covered, options);
      ordered = [
        ...inner.map((name) => prefix + name),
        ...ordered.filter((name) => !name.startsWith(prefix)),
      ];
    }
    return ordered;
  }

  refresh(): void {
    for (const { container } of this.#mounts) container.refresh?.();
  }

  close(): Promise<void> {
    const containers = new Set(this.#mounts.map(({ container }) => container));
    return finishAll([...containers].map(async (container) => container.close?.()));
  }

  async #write(name: string, bytes: Uint8Array, options?: AbortOptions): Promise<void> {
    const target = this.#findWritable(name);
    return target.container.write?.(target.name, bytes, options);
  }

  async #store(files: readonly FileToStore[], options: ChangeOptions): Promise<void> {
    const shares = new Map<Container, FileToStore[]>();
    for (const file of files) {
      const { container, layer, name } = this.#findWritable(file.name);
      if (!shares.has(container)) shares.set(container, []);
      shares.get(container)!.push({ ...file, name, replaces: untagVersion(layer, file.replaces) });
    }
    for (const [container, share] of shares) await storeFiles(container, share, options);
  }

  #remove(name: string, options?: AbortOptions): Promise<void> {
    return this.#first(name, async ({ container, name }) => {
      if (container.remove) return container.remove(name, options);
      await infoOf(container, name, options);
      throw new ResourceError(
        "UNSUPPORTED",
        `it lies in ${container.label}, which cannot remove it`,
      );
    });
  }

  async #isCovered(
    name: string,
    layer: number,
    options: AbortOptions | undefined,
  ): Promise<boolean> {
    for (const upper of this.#candidates(name))
      if (upper.layer < layer && (await isFound(infoOf(upper.container, upper.name, options))))
        return true;
    return false;
  }

  #findWritable(resourceName: string): Candidate {
    const target = this.#candidates(resourceName).find(({ container }) => container.write);
    if (target) return target;
    throw new ResourceError("UNSUPPORTED", "no writable layer covers this name", {
      resourceName,
      container: this.label,
    });
  }

  async #watch(
    onChange: (name: string) => void,
    onError?: (error: unknown) => void,
  ): Promise<StopWatching> {
    const stops: StopWatching[] = [];
    const stopAll = (): Promise<void> => finishAll(stops.map(async (stop) => stop()));
    for (const { container, prefix } of this.#mounts) {
      try {
        if (container.watch)
          stops.push(await container.watch((name) => onChange(prefix + name), onError));
      } catch (error) {
        // An archive inside an HTTP container learns only now that it cannot be watched.
        if (hasCode(error, "UNSUPPORTED")) continue;
        await Promise.allSettled([stopAll()]);
        throw error;
      }
    }
    if (stops.length > 0) return stopAll;
    throw new ResourceError("UNSUPPORTED", "none of its layers can be watched", {
      container: this.label,
    });
  }

  async #first<T>(name: string, open: (candidate: Candidate) => Promise<T>): Promise<T> {
    const place = { resourceName: normalizeName(name, this.label), container: this.label };
    let cause: unknown;
    for (const candidate of this.#candidates(name)) {
      try {
        return await open(candidate);
      } catch (error) {
        if (!hasCode(error, "NOT_FOUND")) throw toResourceError(error, "IO", place);
        cause = error;
      }
    }
    throw new ResourceError("NOT_FOUND", "no layer has such a file", { ...place, cause });
  }

  #candidates(spelledName: string): Candidate[] {
    const name = normalizeName(spelledName, this.label);
    return this.#mounts.flatMap(({ container, prefix }, layer) =>
      name.startsWith(prefix) ? [{ container, layer, name: name.slice(prefix.length) }] : [],
    );
  }
}

function toMount(layer: OverlayLayer): Mount {
  if ("open" in layer) return { container: layer, prefix: "" };
  const { container, at = "" } = layer;
  return { container, prefix: /^\.?\/?$/.test(at) ? "" : `${normalizeName(at)}/` };
}

function tagVersion(
  layer: number,
  { version }: { version?: string | undefined },
): string | undefined {
  return version === undefined ? undefined : `${layer}:${version}`;
}

/** `undefined` for the version of another layer. */
function untagVersion(layer: number, version: string | undefined): string | undefined {
  return version?.startsWith(`${layer}:`) ? version.slice(`${layer}:`.length) : undefined;
}

/** Like `Promise.all`, but a failure does not leave the others running unobserved. */
async function finishAll(tasks: Promise<void>[]): Promise<void> {
  await Promise.allSettled(tasks);
  await Promise.all(tasks);
}
