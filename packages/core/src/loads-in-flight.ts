import type { Load } from "./load.js";
import { ResourceError } from "./resource-error.js";
import type { ResourceType } from "./resource-type.js";

export class LoadsInFlight {
  readonly #all = new Set<Load>();
  readonly #shared = new Map<ResourceType<unknown> | undefined, Map<string, Load>>();

  add(load: Load, isShared: boolean): void {
    this.#all.add(load);
    if (!isShared) return;
    const { type, name } = load.reading;
    this.#shared.set(type, (this.#shared.get(type) ?? new Map<string, Load>()).set(name, load));
  }

  remove(load: Load): void {
    this.#all.delete(load);
    const { type, name } = load.reading;
    const byName = this.#shared.get(type);
    if (byName?.get(name) === load) byName.delete(name);
  }

  findShared(type: ResourceType<unknown>, name: string): Load | undefined {
    const load = this.#shared.get(type)?.get(name);
    return load?.canBeJoined ? load : undefined;
  }

  async cancelAll(): Promise<void> {
    const loads = [...this.#all];
    for (const { cancellation, place } of loads) {
      cancellation.cancel(new ResourceError("CLOSED", "the manager was closed", place));
    }
    await Promise.all(loads.map((load) => load.ended()));
  }
}
