import { foldCase } from "../names/names.js";
import type { ResourceType } from "../loaders/resource-type.js";

/** One reading of one file, and what was read on its behalf. */
export class Reading {
  state: "loading" | "loaded" | "missing" | "failed" = "loading";
  version: string | undefined;
  /** Set when the file or a dependency is invalidated. */
  stale = false;
  /** The load, the cache and each dependant count as one holder. */
  holders = 1;
  // Most readings have no edges, so the sets are made on demand.
  dependencies: Set<Reading> | undefined;
  dependants: Set<Reading> | undefined;

  constructor(
    readonly name: string,
    readonly type: ResourceType<unknown> | undefined,
  ) {}
}

/**
 * Knows what was built from what. A reading stays for as long as something holds it, so an edge
 * through a value that was evicted or never cached still carries an invalidation.
 */
export class DependencyGraph {
  readonly #byName = new Map<string, Set<Reading>>();
  /** Equal for two spellings that may reach one file. */
  readonly keyOf: (name: string) => string;

  constructor(ignoreCase: boolean) {
    this.keyOf = ignoreCase ? foldCase : (name) => name.normalize("NFC");
  }

  begin(name: string, type: ResourceType<unknown> | undefined): Reading {
    const reading = new Reading(name, type);
    const key = this.keyOf(name);
    this.#byName.set(key, (this.#byName.get(key) ?? new Set<Reading>()).add(reading));
    return reading;
  }

  link(dependant: Reading, dependency: Reading): void {
    if (dependant.holders === 0 || dependant.dependencies?.has(dependency)) return;
    (dependant.dependencies ??= new Set()).add(dependency);
    (dependency.dependants ??= new Set()).add(dependant);
    dependency.holders++;
  }

  release(reading: Reading): void {
    const released = [reading];
    for (const next of released) {
      if (--next.holders > 0) continue;
      const key = this.keyOf(next.name);
      const readings = this.#byName.get(key)!;
      readings.delete(next);
      if (readings.size === 0) this.#byName.delete(key);
      for (const dependency of next.dependencies ?? []) {
        dependency.dependants!.delete(next);
        released.push(dependency);
      }
    }
  }

  /** The readings of one name, or all of them. */
  readings(name?: string): Reading[] {
    if (name === undefined) return [...this.#byName.values()].flatMap((readings) => [...readings]);
    return [...(this.#byName.get(this.keyOf(name)) ?? [])];
  }

  /** The names around the cycle that `asker` would close by asking for this resource. */
  findCycle(asker: Reading, name: string, type: ResourceType<unknown>): string[] | undefined {
    const isWanted = (reading: Reading): boolean =>
      reading.state === "loading" && reading.name === name && reading.type === type;
    if (!this.readings(name).some(isWanted)) return undefined;

    const waitsFor = new Map<Reading, Reading | undefined>([[asker, undefined]]);
    for (const reading of waitsFor.keys()) {
      if (isWanted(reading)) {
        const chain: string[] = [];
        for (let link: Reading | undefined = reading; link; link = waitsFor.get(link))
          chain.push(link.name);
        return [...chain, name];
      }
      for (const dependant of reading.dependants ?? []) {
        if (!waitsFor.has(dependant)) waitsFor.set(dependant, reading);
      }
    }
    return undefined;
  }
}

/** The readings in `start` and all that can be reached from them along one kind of edge. */
export function reach(
  start: Iterable<Reading>,
  edges: "dependants" | "dependencies",
): Set<Reading> {
  const reached = new Set(start);
  for (const reading of reached) for (const next of reading[edges] ?? []) reached.add(next);
  return reached;
}
