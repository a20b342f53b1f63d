import type { AbortOptions, Container, ResourceStream } from "../containers/container.js";
import type { ListOptions, OpenOptions } from "../containers/traits.js";
import { ResourceError } from "../errors/resource-error.js";
import { emitWarning, toWarning, type ResourceWarning } from "../errors/warnings.js";

export interface SourceOptions extends AbortOptions {
  include?: string | ((name: string) => boolean) | undefined;
  onWarning?: ((warning: ResourceWarning) => void) | undefined;
}

/** A container as a copy or a pack reads it: whatever would not arrive as it is stored is a warning. */
export class CopySource {
  readonly #warned = new Set<string>();

  constructor(
    private readonly container: Container,
    private readonly options: SourceOptions,
  ) {}

  /** The names that are included, sorted. */
  async list(): Promise<string[]> {
    const { container } = this;
    const { include, signal } = this.options;
    if (!container.list)
      throw new ResourceError("UNSUPPORTED", "this container cannot list its files", {
        container: container.label,
      });
    const options: ListOptions = {
      signal,
      onLeftOut: (name, reason) => this.warn(name, `left out, since ${reason}`),
    };
    const names = await container.list(options);
    if (typeof include !== "string")
      return names.toSorted().filter((name) => !include || include(name));
    return (await import("../names/glob.js")).matchNames(names, include, container.ignoreCase);
  }

  open(name: string): Promise<ResourceStream> {
    const options: OpenOptions = {
      signal: this.options.signal,
      onAltered: (reason) => this.warn(name, reason),
    };
    return this.container.open(name, options);
  }

  /** Says each thing once, though a file may be opened twice. */
  warn(name: string, reason: string): void {
    const warning = toWarning(reason, this.container.label, name);
    if (this.#warned.size < this.#warned.add(warning.message).size)
      (this.options.onWarning ?? emitWarning)(warning);
  }
}
