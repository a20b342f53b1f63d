import { limitOption } from "../errors/limits.js";
import { GZIP_IF_DUE, type ResourceLoader } from "./loader.js";
import { ResourceError } from "../errors/resource-error.js";
import { STANDS_FOR, type ResourceType } from "./resource-type.js";

export class LoaderRegistry {
  readonly #byType = new Map<ResourceType<unknown>, ResourceLoader<unknown>>();

  add(loader: ResourceLoader<unknown>): void {
    if (!loader.type || typeof loader.load !== "function") {
      throw new TypeError("a loader needs a `type` and a `load` method");
    }
    if (typeof loader.cache === "object") limitOption("cache.ttlMs", loader.cache.ttlMs, 0);
    const replaced = this.get(loader.type);
    if (replaced && replaced.type !== loader.type) this.#byType.delete(replaced.type);
    this.#byType.set(loader.type, loader);
    for (const required of loader.requires ?? []) {
      if (!this.#byType.has(required.type)) this.add(required);
    }
  }

  get<T>(type: ResourceType<T>): ResourceLoader<T> | undefined {
    const loader =
      this.#byType.get(type) ??
      [...this.#byType.values()].find((loader) => isSameClass(loader.type, type));
    return loader as ResourceLoader<T> | undefined;
  }

  /** Chooses by type or, without one, by the longest extension that fits the name. */
  choose(name: string, type: ResourceType<unknown> | undefined): ResourceLoader<unknown> {
    if (type === undefined) return this.#chooseByExtension(name.toLowerCase());
    const loader = this.get(type);
    if (loader) return loader;
    const registered = describe([...this.#byType.values()]);
    const cause =
      type?.name === undefined
        ? "the argument after the name must be a resource type"
        : `no loader gives ${type.name}; add one with addResourceLoader`;
    throw new ResourceError("NO_LOADER", `${cause} (registered: ${registered})`);
  }

  #chooseByExtension(name: string): ResourceLoader<unknown> {
    const loaders = [...this.#byType.values()];
    let fits = loaders.map((loader) => longestFit(name, loader.extensions ?? []));
    if (fits.every((fit) => fit === 0)) {
      const inflated = name.replace(/\.gz$|(?<=\.svg)z$/, "");
      fits = loaders.map((loader) =>
        GZIP_IF_DUE in loader ? longestFit(inflated, loader.extensions ?? []) : 0,
      );
    }
    const best = Math.max(...fits);
    const candidates = loaders.filter((_, index) => fits[index] === best);
    if (best > 0 && candidates.length === 1) return candidates[0];
    const problem =
      best > 0 ? "several loaders claim its extension" : "no loader claims its extension";
    throw new ResourceError(
      "NO_LOADER",
      `${problem}; pass one of these types: ${describe(candidates)}`,
    );
  }
}

/** Names are compared first, so that a stand-in's class is loaded only if it may be the one. */
function isSameClass(a: ResourceType<unknown>, b: ResourceType<unknown>): boolean {
  const classOf = (type: object): unknown => Reflect.get(type, STANDS_FOR) ?? type;
  return a.name === b?.name && classOf(a) === classOf(b);
}

function longestFit(name: string, extensions: readonly string[]): number {
  const endings = extensions.map((extension) => extension.toLowerCase().replace(/^(?!\.)/, "."));
  return Math.max(
    0,
    ...endings.filter((ending) => name.endsWith(ending)).map((ending) => ending.length),
  );
}

function describe(loaders: readonly ResourceLoader<unknown>[]): string {
  return loaders
    .map(({ type, extensions }) =>
      extensions?.length ? `${type.name} (${extensions.join(" ")})` : type.name,
    )
    .join(", ");
}
