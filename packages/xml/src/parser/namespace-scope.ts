import { XML_NAMESPACE } from "../names.js";

/** What a prefix means at present. The reader's names hold on to it, to save a look-up. */
export interface Binding {
  uri: string | undefined;
}

interface Shadowed {
  readonly depth: number;
  readonly prefix: string;
  readonly uri: string | undefined;
}

/** The prefixes in scope while elements open and close. */
export class NamespaceScope {
  readonly #bindings = new Map<string, Binding>([
    ["", { uri: "" }],
    ["xml", { uri: XML_NAMESPACE }],
  ]);
  readonly #shadowed: Shadowed[] = [];
  #innermostDepth = -1;

  find(prefix: string): Binding | undefined {
    return this.#bindings.get(prefix);
  }

  bind(prefix: string, uri: string | undefined, depth: number): void {
    const binding = this.#bindings.get(prefix) ?? { uri: undefined };
    this.#bindings.set(prefix, binding);
    this.#shadowed.push({ depth, prefix, uri: binding.uri });
    this.#innermostDepth = depth;
    binding.uri = uri;
  }

  /** Undoes the declarations of the element at `depth`. */
  leave(depth: number): void {
    while (this.#innermostDepth === depth) {
      const { prefix, uri } = this.#shadowed.pop()!;
      const binding = this.#bindings.get(prefix) ?? { uri };
      binding.uri = uri;
      if (uri === undefined) this.#bindings.delete(prefix);
      else this.#bindings.set(prefix, binding);
      this.#innermostDepth = this.#shadowed.at(-1)?.depth ?? -1;
    }
  }
}
