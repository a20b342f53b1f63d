import type { Container } from "./container.js";

/** What Holdall's own containers know of each other, beyond the public contract. */
export interface Traits {
  /** True if asking whether a file has changed costs next to nothing. */
  readonly isLocal?: boolean;
  /** How many archives lie around its files. */
  readonly nesting?: number;
}

const traits = /* @__PURE__ */ new WeakMap<Container, Traits>();

export function setTraits(container: Container, known: Traits): void {
  traits.set(container, known);
}

export function traitsOf(container: Container): Traits {
  return traits.get(container) ?? {};
}
