import type { AbortOptions, Container, ResourceInfo, ResourceStream } from "./container.js";
import type { Transactions } from "./transactions.js";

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
  /** The batches within which the change was called. Default: those of the present caller. */
  transactions?: Transactions | undefined;
}

/** What they look for in the options of a listing. */
export interface ListOptions extends AbortOptions {
  onLeftOut?: ((name: string, reason: string) => void) | undefined;
}

/** What they look for in the options of `open`. */
export interface OpenOptions extends AbortOptions {
  /** Given by a copy, which wants the bytes as they are stored. Hears why it gets others. */
  onAltered?: ((reason: string) => void) | undefined;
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
  /** Whether code within these batches may read another file under this name than other code does. */
  readonly isChangedIn?: ((transactions: Transactions, name: string) => boolean) | undefined;
}

const traits = /* @__PURE__ */ new WeakMap<Container, Traits>();

export function setTraits(container: Container, known: Traits): void {
  traits.set(container, known);
}

export function traitsOf(container: Container): Traits {
  return traits.get(container) ?? {};
}

export function isChangedIn(
  transactions: Transactions,
  container: Container,
  name: string,
): boolean {
  if (transactions.length === 0) return false;
  const known = traits.get(container);
  if (known) return known.isChangedIn?.(transactions, name) ?? false;
  // A container of the user's own may pass its writes on to an archive, under any name.
  return container.write !== undefined && transactions.some(({ hasChanges }) => hasChanges);
}
