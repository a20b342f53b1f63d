import { quote } from "@holdall/core/internal/errors";
import type { XmlElement } from "@holdall/loader-tree";
import type { XmlAttributeEvent, XmlPlace } from "@holdall/xml";
import {
  WHOLE_QUALIFIED_NAME,
  XML_NAMESPACE,
  isBlank,
  joinReference,
  trimSpace,
} from "@holdall/xml/internal";
import { isCharacterData } from "@holdall/xpath/internal";
import { XsltError } from "../xslt-error.js";
import type { Module } from "./module-loader.js";

export const XSLT_NAMESPACE = "http://www.w3.org/1999/XSL/Transform";

/** One string for a name and its namespace. */
export function expandedName(uri: string, localName: string): string {
  return uri === "" ? localName : `{${uri}}${localName}`;
}

export function splitList(list: string | undefined): string[] {
  return list?.match(/[^ \t\r\n]+/g) ?? [];
}

/** An element of a stylesheet, with all that it inherits. */
export class XslElement {
  readonly place: XmlPlace;
  /** The local name, if it is one of XSLT's own. */
  readonly kind: string | undefined;
  readonly attributes: readonly XmlAttributeEvent[];
  readonly namespaces: ReadonlyMap<string, string>;
  /** Namespaces that literal result elements do not copy. */
  readonly excluded: ReadonlySet<string>;
  readonly extensions: ReadonlySet<string>;
  /** In a stylesheet for a later version, what is unknown is an error only if it is run. */
  readonly isForwardsCompatible: boolean;
  /** What its references are relative to. */
  readonly base: string;
  readonly #keepsSpace: boolean;

  constructor(
    readonly node: XmlElement,
    readonly module: Module,
    parent?: XslElement,
  ) {
    this.place = module.places.get(node)!;
    this.kind = node.namespaceUri === XSLT_NAMESPACE ? node.localName : undefined;
    this.attributes = node._appendAttributeEvents([]);
    const inherited = parent?.namespaces ?? new Map([["xml", XML_NAMESPACE]]);
    this.namespaces = node._declarations
      ? new Map([
          ...inherited,
          ...node._declarations.map(({ prefix, uri }) => [prefix, uri] as const),
        ])
      : inherited;

    const isTop = this.kind === "stylesheet" || this.kind === "transform";
    const setting = (name: string): string | undefined =>
      isTop ? this.get(name) : this.kind ? undefined : node.getAttributeValue(name, XSLT_NAMESPACE);
    const version = setting("version");
    this.isForwardsCompatible =
      (parent?.isForwardsCompatible ?? false) || (version !== undefined && Number(version) !== 1);
    this.excluded = this.#extend(parent?.excluded, setting("exclude-result-prefixes"));
    this.extensions = this.#extend(parent?.extensions, setting("extension-element-prefixes"));
    const space = node.getAttributeValue("xml:space");
    this.#keepsSpace =
      space === undefined ? parent !== undefined && parent.#keepsSpace : space === "preserve";
    const file = this.place.resourceName!;
    this.base = joinReference(
      parent?.place.resourceName === file ? parent.base : file,
      node.getAttributeValue("xml:base") ?? "",
    );
  }

  /** Its elements and its text, without the white space that is only layout. */
  get children(): (XslElement | string)[] {
    const children: (XslElement | string)[] = [];
    let text = "";
    const endText = (): void => {
      if (text !== "" && (this.#keepsSpace || this.kind === "text" || !isBlank(text)))
        children.push(text);
      text = "";
    };
    for (let child = this.node._head; child; child = child._next) {
      text += child._textBefore + (isCharacterData(child) ? child.text : "");
      if (child.kind === "entityRef") this.fail(`the entity ${child.text} is not resolved`);
      if (child.kind !== "element") continue;
      endText();
      children.push(new XslElement(child, this.module, this));
    }
    text += this.node._textAtEnd ?? "";
    endText();
    return children;
  }

  /** For one that may hold nothing but these instructions. */
  childrenOf(...kinds: string[]): XslElement[] {
    return this.children.flatMap((child) => {
      if (typeof child === "string")
        return isBlank(child) ? [] : this.fail(`<${this.node.name}> cannot hold text`);
      if (kinds.includes(child.kind!)) return child;
      return this.isForwardsCompatible
        ? []
        : child.fail(`<${child.node.name}> cannot stand in <${this.node.name}>`);
    });
  }

  get(name: string): string | undefined {
    return this.attributes.find((attribute) => attribute.name.name === name)?.value;
  }

  require(name: string): string {
    return this.get(name) ?? this.fail(`<${this.node.name}> needs the attribute ${name}`);
  }

  /** A slip in a name would otherwise go unnoticed. */
  allow(names: string): this {
    const allowed = names.split(" ");
    const stray = this.attributes.find(
      ({ name }) => name.prefix === "" && !allowed.includes(name.name),
    );
    if (stray && !this.isForwardsCompatible)
      this.fail(`<${this.node.name}> has no attribute ${stray.name.name}`);
    const unresolved = this.attributes.find(({ name }) => name.unresolved);
    return unresolved
      ? this.fail(`the attribute ${unresolved.name.name} holds an entity that is not resolved`)
      : this;
  }

  choice<Choice extends string>(name: string, ...choices: Choice[]): Choice | undefined {
    const value = this.get(name);
    const choice = choices.find((candidate) => candidate === value?.trim());
    return value === undefined || choice || this.isForwardsCompatible
      ? choice
      : this.fail(`${name} must be ${choices.map(quote).join(" or ")}`);
  }

  uriOf(prefix: string): string {
    return (
      this.namespaces.get(prefix) ??
      (prefix === "" ? "" : this.fail(`the prefix ${prefix} is not declared`))
    );
  }

  /** The expanded form of a variable's, template's or other such name. */
  expand(spelled: string, usesDefault = false): string {
    const name = trimSpace(spelled);
    if (!WHOLE_QUALIFIED_NAME.test(name)) this.fail(`${quote(spelled)} is not a valid name`);
    const [localName, prefix = ""] = name.split(":").reverse();
    return expandedName(prefix === "" && !usesDefault ? "" : this.uriOf(prefix), localName);
  }

  fail(reason: string, cause?: unknown): never {
    throw new XsltError(reason, this.place, cause === undefined ? undefined : { cause });
  }

  #extend(
    uris: ReadonlySet<string> = new Set(),
    prefixes: string | undefined,
  ): ReadonlySet<string> {
    if (prefixes === undefined) return uris;
    const isAll = (prefix: string): boolean => prefix === "#all" && this.isForwardsCompatible;
    return new Set([
      ...uris,
      ...splitList(prefixes).flatMap((prefix) =>
        isAll(prefix)
          ? [...this.namespaces.values()]
          : this.uriOf(prefix === "#default" ? "" : prefix),
      ),
    ]);
  }
}
