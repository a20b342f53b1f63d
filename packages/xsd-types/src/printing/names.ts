import { XSI_NAMESPACE, split } from "@holdall/loader-object/internal";
import { XML_NAMESPACE } from "@holdall/xml/internal";
import type { XsdNode } from "../reading/xsd-node.js";
import type { ComplexType, Schema, Type } from "../resolving/model.js";

/** What TypeScript allows no type to be called, and what the module itself uses. */
const RESERVED =
  `any as asserts await bigint boolean break case catch class const continue debugger default
  delete do else enum export extends false finally for function globalThis if implements import in infer
  instanceof interface intrinsic keyof let never new null number object package private protected public readonly
  return static string super switch symbol this throw true try typeof undefined unique unknown var void while
  with yield __proto__ Array Object Document XsiAttributes UntypedElement Nil Empty`.split(/\s+/);

/** Hands out each name once. */
export class NamePool {
  readonly #taken: Set<string>;
  readonly #serials = new Map<string, number>();

  constructor(reserved: readonly string[] = []) {
    this.#taken = new Set(reserved);
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  /** The first of `wishes` that is free, or else the last with a number. */
  claim(...wishes: string[]): string {
    const stem = wishes.at(-1)!;
    let name = wishes.find((wish) => !this.has(wish));
    while (name === undefined || this.has(name)) {
      const serial = (this.#serials.get(stem) ?? 1) + 1;
      this.#serials.set(stem, serial);
      name = stem + serial;
    }
    this.#taken.add(name);
    return name;
  }
}

/** The prefixes of the namespaces, and the identifiers of the types. Whoever comes first keeps the plain name. */
export class Names {
  /** Those that `prefixed` has used, by prefix. */
  readonly namespaces: Record<string, string> = {};
  readonly #prefixes = new Map([[XML_NAMESPACE, "xml"]]);
  readonly #takenPrefixes = new NamePool(["xml", "xmlns", "xsi", "__proto__"]);
  readonly #identifiers = new Map<Type, string>();
  readonly #unions = new Map<Type, string>();
  readonly #labels = new Map<Type, string>();

  constructor(private readonly schema: Schema) {
    this.#prefixes.set(XSI_NAMESPACE, "xsi");
    const taken = new NamePool(RESERVED);
    const labels = new NamePool();
    const named = schema.types.filter(({ node }) => node!.isGlobal);
    // A name that needs no mending is claimed before any that is mended into it.
    for (const type of named) {
      const local = type.node!.require("name");
      this.#labels.set(type, labels.claim(local, this.prefixed(type.node!.name)));
      if (identifier(local) === local && !taken.has(local))
        this.#identifiers.set(type, taken.claim(local));
    }
    for (const type of schema.types.filter((type) => !this.#identifiers.has(type))) {
      const own = identifier(wordsFor(type.node!));
      const { targetNamespace } = type.node!;
      const isForeign =
        targetNamespace !== schema.files[0].targetNamespace && targetNamespace !== "";
      const other = isForeign
        ? capital(this.#prefixOf(targetNamespace)) + capital(own)
        : `${own}Type`;
      this.#identifiers.set(type, taken.claim(own, identifier(other)));
    }
    for (const type of named) {
      if (type.kind === "complex" && (type.derived.length > 0 || type.isAbstract))
        this.#unions.set(type, taken.claim(`Any${capital(this.#identifiers.get(type)!)}`));
    }
  }

  /** Undefined for a type that is spelled out where it is used. */
  of(type: Type): string | undefined {
    return this.#identifiers.get(type);
  }

  /** The name for a type or any that `xsi:type` puts in its place, if there can be such. */
  unionOf(type: ComplexType): string | undefined {
    return this.#unions.get(type);
  }

  /** What stands for a named type in "@_xsi:type". */
  labelOf(type: ComplexType): string | undefined {
    return this.#labels.get(type);
  }

  prefixed(name: string): string {
    const [namespace, local] = split(name);
    return namespace === "" ? local : `${this.#prefixOf(namespace)}:${local}`;
  }

  /** The XSD's own prefix, where it has one that is free. */
  #prefixOf(namespace: string): string {
    if (!this.#prefixes.has(namespace)) {
      const declared = this.schema.files.flatMap(({ prefixes }) => [...prefixes]);
      const wishes = declared.filter(([prefix, uri]) => prefix && uri === namespace);
      this.#prefixes.set(namespace, this.#takenPrefixes.claim(...wishes.map(([p]) => p), "ns"));
    }
    const prefix = this.#prefixes.get(namespace)!;
    this.namespaces[prefix] = namespace;
    return prefix;
  }
}

/** An anonymous type is called after its element and the definition that holds that. */
function wordsFor(node: XsdNode): string {
  if (node.isGlobal) return node.require("name");
  const names: string[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) names.push(outer.get("name") ?? "");
  return names.filter(Boolean).slice(0, 2).reverse().map(capital).join("");
}

function identifier(name: string): string {
  return name
    .replace(/[^\p{ID_Continue}]+(\p{L}?)|[\p{Cf}\u30fb\uff65]/gu, (_, next?: string) =>
      next ? capital(next) : "_",
    )
    .replace(/^(?![\p{ID_Start}_])/u, "_");
}

function capital(word: string): string {
  return word.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}
