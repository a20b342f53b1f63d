import { CONTENT_KEY, TEXT_KEY, TYPE_KEY, isNumberType } from "@holdall/loader-object/internal";
import {
  ANY_TYPE,
  elementsOf,
  type ComplexType,
  type Element,
  type SimpleType,
  type Type,
} from "../resolving/model.js";
import { isArray, type Layout, type Slot } from "./layout.js";
import type { Names } from "./names.js";
import type { SharedType } from "./shared-types.js";
import { comment, literal, propertyName, unionText } from "./source-text.js";
import { familyOf, mayBeEmpty, simplified, textOf } from "./value-types.js";

interface Member {
  readonly code: string;
  readonly documentation: readonly string[];
}

/** Prints the TypeScript types. */
export class Declarations {
  /** Those of the module's own types that have been used. */
  readonly shared = new Set<SharedType>();
  readonly #members = new Map<ComplexType, Member[]>();

  constructor(
    private readonly names: Names,
    private readonly layoutOf: (type: ComplexType) => Layout,
  ) {}

  declare(type: Type): string {
    const node = type.node!;
    const hasOwn = node.isGlobal || node.documentation.length > 0;
    const start = `${comment((hasOwn ? node : node.parent!).documentation)}export`;
    const name = this.names.of(type)!;
    const plain = simplified(type);
    if (plain.kind === "complex") return `${start} ${this.#interface(plain)}${this.#union(plain)}`;
    const body = plain === type ? this.#spellOut(plain) : unionText(this.#simple(plain));
    return `${start} type ${name} =${body};\n`;
  }

  /** `{ [tag]: value }` */
  tagged(tag: string, element: Element): string {
    return `{ ${propertyName(tag)}: ${this.#valuesOf(element).join(" | ")} }`;
  }

  #spellOut(type: SimpleType): string {
    const { variety, sameAs } = type;
    const values = !sameAs && "values" in variety ? variety.values : [];
    if (!values.some(({ documentation }) => documentation.length > 0))
      return unionText(this.#partsOf(type));
    return values
      .map(({ value, documentation }) => `\n${comment(documentation, "  ")}  | ${literal(value)}`)
      .join("");
  }

  /** The members of a union, as for all that follow. */
  #simple(type: SimpleType): string[] {
    const name = this.names.of(type);
    return name === undefined ? this.#partsOf(type) : [name];
  }

  #partsOf({ variety, sameAs }: SimpleType): string[] {
    if (sameAs) return this.#simple(sameAs);
    if ("list" in variety) return [arrayOf(this.#simple(variety.list))];
    if ("union" in variety) return [...new Set(variety.union.flatMap((one) => this.#simple(one)))];
    if ("values" in variety) return variety.values.map(({ value }) => literal(value));
    const { builtIn, asText } = variety;
    if (asText)
      return builtIn === "boolean" ? ["true", "false", "1", "0"].map(literal) : ["string"];
    if (isNumberType(builtIn)) return ["number"];
    if (/^(?:NMTOKENS|IDREFS|ENTITIES)$/.test(builtIn)) return ["string[]"];
    return [builtIn === "boolean" ? "boolean" : "string"];
  }

  #valuesOf(element: Element): string[] {
    const { type, isNillable } = element;
    const isEmptiable = mayBeEmpty(element);
    const nil = isNillable ? ["null"] : [];
    if (type === ANY_TYPE) return [this.#use("UntypedElement"), ...nil];
    const plain = simplified(type);
    if (plain.kind === "simple") {
      const values = type.kind === "simple" ? this.#simple(type) : [this.names.of(type)!];
      const isAnySimple = "builtIn" in plain.variety && plain.variety.builtIn === "anySimpleType";
      const retyped = isAnySimple ? [this.#use("UntypedElement")] : [];
      return [...values, ...retyped, ...(isEmptiable ? ['""'] : []), ...nil];
    }
    const name = this.names.unionOf(plain) ?? this.names.of(plain)!;
    return [
      name,
      ...(isEmptiable ? [`${this.#use("Empty")}<${name}>`] : []),
      ...(isNillable ? [`${this.#use("Nil")}<${name}>`] : []),
      ...nil,
    ];
  }

  /** It extends its base if it has all of that unchanged. */
  #interface(type: ComplexType): string {
    const name = this.names.of(type)!;
    const members = this.#membersOf(type);
    const baseName = type.base && simplified(type.base) === type.base && this.names.of(type.base);
    const inherited = new Set(baseName ? this.#membersOf(type.base).map(({ code }) => code) : []);
    const added = members.filter(({ code }) => !inherited.has(code));
    const extendsBase = baseName && added.length + inherited.size === members.length;
    const parent = extendsBase ? baseName : this.#use("XsiAttributes");
    const lines = (extendsBase ? added : members).map(
      ({ code, documentation }) => `${comment(documentation, "  ")}  ${code};\n`,
    );
    if (lines.length === 0) return `type ${name} = ${parent};\n`;
    return `interface ${name} extends ${parent} {\n${lines.join("")}}\n`;
  }

  #union(type: ComplexType): string {
    const name = this.names.unionOf(type);
    if (name === undefined) return "";
    const members = familyOf(type)
      .filter(({ isAbstract }) => !isAbstract)
      .map((member) => {
        const key = literal(TYPE_KEY) + (member === type ? "?" : "");
        return `(${this.names.of(member)} & { ${key}: ${literal(this.names.labelOf(member)!)} })`;
      });
    return `\nexport type ${name} =${unionText(members)};\n`;
  }

  #membersOf(type: ComplexType): Member[] {
    if (this.#members.has(type)) return this.#members.get(type)!;
    const { attributes, slots } = this.layoutOf(type);
    const text = textOf(type);
    const members = [
      ...[...attributes].map(([key, { type, isRequired, documentation }]) =>
        member(key, isRequired, this.#simple(type), documentation),
      ),
      ...(type.anyAttribute
        ? [{ code: "[other: `@_{${string}`]: string", documentation: [] }]
        : []),
      ...(text ? [member(TEXT_KEY, true, this.#simple(text))] : []),
      ...slots.flatMap((slot) => this.#slot(slot, type.isMixed)),
    ];
    this.#members.set(type, members);
    return members;
  }

  #slot(slot: Slot, isMixed: boolean): Member[] {
    const { key, leaves, tags, min } = slot;
    const values = new Set([
      ...(isMixed ? ["string"] : []),
      ...leaves
        .flatMap(elementsOf)
        .flatMap((one) => (tags ? this.tagged(tags.get(one.name)!, one) : this.#valuesOf(one))),
      ...(leaves.some((leaf) => "any" in leaf)
        ? [`{ [other: \`{\${string}\`]: ${this.#use("UntypedElement")} }`]
        : []),
    ]);
    const [first] = leaves;
    const documentation =
      "element" in first && !key.startsWith(CONTENT_KEY) ? first.documentation : [];
    const types = isArray(slot) ? [arrayOf([...values])] : [...values];
    return [member(key, min > 0, types, documentation)];
  }

  #use(type: SharedType): string {
    this.shared.add(type);
    return type;
  }
}

function member(
  key: string,
  isRequired: boolean,
  types: readonly string[],
  documentation: readonly string[] = [],
): Member {
  // Where such a key is absent, an object still has something under it.
  const inherited = !isRequired && key in Object.prototype && !key.startsWith("__");
  const all = inherited ? [...types, `Object[${literal(key)}]`] : types;
  return {
    code: `${propertyName(key)}${isRequired ? "" : "?"}:${unionText(all, "  ")}`,
    documentation,
  };
}

function arrayOf(members: readonly string[]): string {
  const union = unionText(members, "  ");
  if (members.length <= 1) return `${union.trim()}[]`;
  return union.startsWith("\n") ? `(${union}\n  )[]` : `(${union.trim()})[]`;
}
