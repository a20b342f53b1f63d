import type { AbortOptions, Container, ResourceInfo, ResourceStream } from "./container.js";

/** The version of a file that does not exist. */
export const ABSENT = "absent";

/** A file to be written, whose content is read only when its turn comes. */
export interface FileToStore extends Pick<ResourceInfo, "modified" | "mode"> {
  readonly name: string;
  /** The version that it replaces. If another has come meanwhile, storing fails with `CHANGED`. */
  readonly replaces?: string | undefined;
  /** May be called more than once. */
  open(): Promise<ResourceStream>;
}

/** What Holdall's own containers look for in the options of a change. */
export interface ChangeOptions extends AbortOptions {
  /** Called when the batch that took the change has been stored or dropped. */
  onBatchEnd?: (() => void) | undefined;
}

/** What they look for in the options of a listing. */
export interface ListOptions extends AbortOptions {
  onLeftOut?: ((name: string, reason: string) => void) | undefined;
}

/** What Holdall's own containers know of each other, beyond the public contract. */
export interface Traits {
  /** True if asking whether a file has changed costs next to nothing. */
  readonly isLocal?: boolean | undefined;
  /** How many archives lie around its files. */
  readonly nesting?: number | undefined;
  /** Writes without holding a file in memory, and keeps what it can of dates and modes. */
  readonly store?:
    ((files: readonly FileToStore[], options: ChangeOptions) => Promise<void>) | undefined;
}

const traits = /* @__PURE__ */ new WeakMap<Container, Traits>();

export function setTraits(container: Container, known: Traits): void {
  traits.set(container, known);
}

export function traitsOf(container: Container): Traits {
  return traits.get(container) ?? {};
}
