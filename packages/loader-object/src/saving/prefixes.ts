import { XML_NAMESPACE } from "@holdall/xml/internal";
import { XSI_NAMESPACE, split } from "../shape/expanded-names.js";

/**
 * Spells expanded names. A first pass over the value shows which namespaces it has. After `settle`,
 * the root declares them all, its own as the default unless some name must have none.
 */
export class Prefixes {
  /** The root's attributes. */
  readonly declarations: [name: string, value: string][] = [];
  /** Each namespace in use, and whether an attribute has it, which no default can serve. */
  readonly #used = new Map<string, boolean>();
  readonly #prefixes = new Map([[XML_NAMESPACE, "xml"]]);
  /** The value's own declarations, which must not hide one of ours. */
  readonly #reserved = new Map<string, Set<string>>();
  #default = "";

  /** `preferred` goes from prefixes to namespaces. */
  constructor(private readonly preferred: Readonly<Record<string, string>>) {}

  spell(name: string, isAttribute = false): string {
    const [namespace, local] = split(name);
    if (isAttribute && namespace === "") return local;
    if (isAttribute || !this.#used.has(namespace)) this.#used.set(namespace, isAttribute);
    const needsPrefix = isAttribute || namespace !== this.#default;
    return needsPrefix ? `${this.#prefixes.get(namespace)}:${local}` : local;
  }

  /** For a text that is one name or a list of them. */
  spellAll(text: string): string {
    return text.replace(/(?:\{[^}]*\})?[^ ]+/g, (name) => this.spell(name));
  }

  reserve(prefix: string, namespace: string): void {
    this.#reserved.set(prefix, (this.#reserved.get(prefix) ?? new Set<string>()).add(namespace));
  }

  settle(): void {
    const [first = ""] = this.#used.keys();
    if (!this.#used.has("")) this.declarations.push(["xmlns", (this.#default = first)]);
    const wishes = Object.entries({ xsi: XSI_NAMESPACE, ...this.preferred });
    const taken = new Set<string>();
    let serial = 0;
    for (const [namespace, isOnAttribute] of this.#used) {
      if (namespace === "" || namespace === XML_NAMESPACE) continue;
      if (namespace === this.#default && !isOnAttribute) continue;
      const isFree = (prefix: string): boolean =>
        !taken.has(prefix) && [...(this.#reserved.get(prefix) ?? [])].every((u) => u === namespace);
      let prefix = wishes.find(([, uri]) => uri === namespace)?.[0];
      while (prefix === undefined || !isFree(prefix)) prefix = `ns${++serial}`;
      taken.add(prefix);
      this.#prefixes.set(namespace, prefix);
      this.declarations.push([`xmlns:${prefix}`, namespace]);
    }
  }
}
