import { quote } from "@holdall/core/internal/errors";
import { expand } from "@holdall/loader-object/internal";
import { WHOLE_NC_NAME, WHOLE_QUALIFIED_NAME, makeName, trimSpace } from "@holdall/xml/internal";

export interface XsdFile {
  /** For messages. */
  readonly name: string;
  /** The target namespace of the file that includes it, which it takes if it has none. */
  readonly inheritedNamespace: string;
}

/** One element of a schema. */
export class XsdNode {
  readonly children: XsdNode[] = [];
  readonly attributes = new Map<string, string>();
  documentation: string[] = [];
  /** In an `xs:redefine`, the definition that this one replaces. */
  original: XsdNode | undefined;
  readonly schema: XsdNode;

  constructor(
    readonly kind: string,
    readonly parent: XsdNode | undefined,
    readonly prefixes: ReadonlyMap<string, string>,
    readonly file: XsdFile,
    readonly line: number,
  ) {
    this.schema = parent?.schema ?? this;
  }

  get targetNamespace(): string {
    return this.schema.get("targetNamespace") ?? this.file.inheritedNamespace;
  }

  get isGlobal(): boolean {
    return this.parent === this.schema || this.parent?.kind === "redefine";
  }

  /** The expanded name of what it declares or defines. */
  get name(): string {
    const local = this.require("name");
    if (!WHOLE_NC_NAME.test(local)) this.fail(`${quote(local)} is not a valid name`);
    const form = this.get("form") ?? this.schema.get(`${this.kind}FormDefault`);
    return expand(this.isGlobal || form === "qualified" ? this.targetNamespace : "", local);
  }

  get(attribute: string): string | undefined {
    const value = this.attributes.get(attribute);
    return value && trimSpace(value);
  }

  require(attribute: string): string {
    return this.get(attribute) ?? this.fail(`xs:${this.kind} needs the attribute ${attribute}`);
  }

  flag(attribute: string): boolean | undefined {
    const value = this.get(attribute);
    return value === undefined ? undefined : value === "true" || value === "1";
  }

  /** The child of one of these kinds, of which there may be one at most. */
  child(...kinds: string[]): XsdNode | undefined {
    const [first, second] = this.all(...kinds);
    second?.fail(`xs:${second.kind} cannot follow xs:${first.kind} in xs:${this.kind}`);
    return first;
  }

  all(...kinds: string[]): XsdNode[] {
    return this.children.filter(({ kind }) => kinds.includes(kind));
  }

  /** Expands a name that stands in one of its attributes. */
  resolve(written: string): string {
    if (!WHOLE_QUALIFIED_NAME.test(written)) this.fail(`${quote(written)} is not a valid name`);
    const { prefix, localName } = makeName(written, "");
    const namespace =
      this.prefixes.get(prefix) ?? this.fail(`the prefix of ${quote(written)} is not declared`);
    const inherits = namespace === "" && this.schema.get("targetNamespace") === undefined;
    return expand(inherits ? this.targetNamespace : namespace, localName);
  }

  fail(reason: string): never {
    throw new Error(`${this.file.name}:${this.line}: ${reason}`);
  }
}
