import type { XmlName } from "../handler.js";
import { XMLNS_NAMESPACE, declaredPrefix, intern, makeName } from "../names.js";
import type { Cursor } from "./cursor.js";
import type { AttributeList, Dtd } from "./dtd.js";
import type { Binding } from "./namespace-scope.js";

const BUCKETS = 512;
const MAX_CHAIN = 4;

/** 1 for what may continue a name. Characters past ASCII are checked when a name is first met. */
const IS_NAME_CHARACTER = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w:.-]/.test(String.fromCharCode(code))),
);

function endsName(code: number): boolean {
  return code < 128 && IS_NAME_CHARACTER[code] === 0;
}

/** What is known about one spelling of a name. */
export class KnownName {
  /** The name with no namespace looked up: right as it is for a plain attribute or a declaration. */
  readonly unresolved: XmlName;
  readonly isDeclaration: boolean;
  /** The name as last resolved, which holds while `binding` has the same URI. */
  resolved: XmlName;
  binding: Binding = { uri: undefined };
  next: KnownName | undefined = undefined;
  /** The name that came after this one last time. Documents repeat themselves, so it mostly does again. */
  successor: KnownName = this;

  constructor(
    readonly name: string,
    readonly attributeList: AttributeList | undefined,
  ) {
    const plain = makeName(name, "");
    const { prefix } = plain;
    this.isDeclaration = declaredPrefix(plain) !== undefined;
    this.resolved = this.unresolved = {
      name,
      prefix,
      localName: prefix === "" ? name : intern(plain.localName),
      namespaceUri: this.isDeclaration ? XMLNS_NAMESPACE : "",
    };
  }
}

/** Recognises a name that was met before without making a string. Its size is bounded. */
export class NameTable {
  readonly #buckets = new Array<KnownName | undefined>(BUCKETS).fill(undefined);

  #previous = new KnownName("holdall", undefined);

  constructor(private readonly dtd: Dtd) {}

  /** Reads the name at `start`, which ends at `start + name.length`. */
  read(cursor: Cursor, start: number, what: string): KnownName {
    const { text, codes } = cursor;
    const guess = this.#previous.successor;
    const end = start + guess.name.length;
    if (end < text.length && endsName(codes[end]) && isAt(codes, start, guess.name))
      return (this.#previous = guess);
    return (this.#previous = this.#previous.successor = this.#lookUp(cursor, start, what));
  }

  #lookUp(cursor: Cursor, start: number, what: string): KnownName {
    const { codes } = cursor;

    let hash = 0;
    let end = start;
    while (!endsName(codes[end])) hash = (hash * 31 + codes[end++]) & (BUCKETS - 1);
    for (let known = this.#buckets[hash]; known !== undefined; known = known.next) {
      if (known.name.length === end - start && isAt(codes, start, known.name)) return known;
    }
    return this.#learn(cursor, start, hash, what);
  }

  #learn(cursor: Cursor, start: number, hash: number, what: string): KnownName {
    const tagStart = cursor.position;
    cursor.position = start;
    const name = intern(cursor.readQualifiedName(what));
    cursor.position = tagStart;

    const known = new KnownName(name, this.dtd.attributeLists.get(name));
    known.next = this.#buckets[hash];
    this.#buckets[hash] = known;
    let last: KnownName | undefined = known;
    for (let length = 1; last && length < MAX_CHAIN; length++) last = last.next;
    if (last) last.next = undefined;
    return known;
  }
}

/** Like `startsWith`, but faster for names, which are short. */
export function isAt(codes: Uint16Array, start: number, name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    if (codes[start + index] !== name.charCodeAt(index)) return false;
  }
  return true;
}
