import { BytesResource, type Resource } from "@holdall/core";
import { messageOf, quote } from "@holdall/core/internal/errors";
import { XSD_NAMESPACE, split } from "@holdall/loader-object/internal";
import type { XmlCatalog } from "@holdall/xml";
import { XML_NAMESPACE, locate } from "@holdall/xml/internal";
import { parseXsd } from "./parse-xsd.js";
import type { XsdNode } from "./xsd-node.js";

/** Simple and complex types share their names. */
export type Kind = "type" | "element" | "attribute" | "group" | "attributeGroup" | "notation";

/** Serves a schema that imports the xml namespace from nowhere, or from the web. */
const XML_XSD = `<schema xmlns="${XSD_NAMESPACE}" targetNamespace="${XML_NAMESPACE}">
  <attribute name="lang" type="token"/><attribute name="base" type="anyURI"/><attribute name="id" type="ID"/>
  <attribute name="space"><simpleType><restriction base="token">
    <enumeration value="default"/><enumeration value="preserve"/>
  </restriction></simpleType></attribute>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
  </attributeGroup>
</schema>`;

/** The global definitions of a schema and of all that it includes and imports. */
export class SchemaSet {
  /** The `xs:schema` elements, the main one first. */
  readonly schemas: XsdNode[] = [];
  readonly #definitions = new Map<string, XsdNode>();
  /** For each schema, the imported or main one through whose includes it came. */
  readonly #origins = new Map<XsdNode, XsdNode>();
  /** By name in the container and inherited namespace. */
  readonly #files = new Map<string, XsdNode>();
  readonly #imports: { link: XsdNode; from: string }[] = [];

  private constructor(
    private readonly main: Resource,
    private readonly catalog: XmlCatalog,
  ) {}

  static async load(main: Resource, catalog: XmlCatalog): Promise<SchemaSet> {
    const set = new SchemaSet(main, catalog);
    await set.#add(main.name, await main.bytes(), "");
    await set.#followImports();
    return set;
  }

  all(kind: Kind): XsdNode[] {
    return [...this.#definitions.values()].filter((node) => kindOf(node) === kind);
  }

  /** What `from` refers to by a name as it is written there. */
  find(kind: Kind, written: string, from: XsdNode): XsdNode {
    const name = from.resolve(written);
    let owner = from;
    while (!owner.isGlobal) owner = owner.parent!;
    // A redefinition builds on what it replaces, but its elements have the new type.
    const buildsOn = from.kind !== "element" && kindOf(owner) === kind && owner.name === name;
    const found = (buildsOn && owner.original) || this.#definitions.get(`${kind} ${name}`);
    if (found) return found;
    const [namespace] = split(name);
    const advice = this.#has(namespace)
      ? ""
      : `: no file has the namespace ${quote(namespace)}; import it with a schemaLocation, or name it in \`catalog\``;
    return from.fail(`the ${kind} ${quote(written)} is not defined${advice}`);
  }

  #has(namespace: string): boolean {
    return this.schemas.some(({ targetNamespace }) => targetNamespace === namespace);
  }

  /** An import that cannot be read is no fault if another brings its namespace. */
  async #followImports(): Promise<void> {
    const failures: [namespace: string, error: unknown][] = [];
    for (const { link, from } of this.#imports) {
      const namespace = link.get("namespace") ?? "";
      const location = link.get("schemaLocation");
      const listed = Object.hasOwn(this.catalog, namespace)
        ? `/${this.catalog[namespace]}`
        : undefined;
      const reference = listed === undefined || listed.endsWith("/") ? location : listed;
      if (reference === undefined || namespace === XSD_NAMESPACE) continue;
      const file = await this.#fetch(link, from, reference).catch(
        (error: unknown) => void failures.push([namespace, error]),
      );
      if (file) checkNamespace(link, await this.#add(...file, ""), namespace);
    }
    if (!this.#has(XML_NAMESPACE)) await this.#add("/xml.xsd", XML_XSD, "");
    for (const [namespace, error] of failures) if (!this.#has(namespace)) throw error;
  }

  async #fetch(link: XsdNode, from: string, reference: string): Promise<[string, Uint8Array]> {
    try {
      const name = locate(this.catalog, from, reference);
      // The manager would take a request for the main file for a cycle.
      const isMain = name === this.main.name;
      return [
        name,
        isMain ? new Uint8Array() : await this.main.getResource(`/${name}`, BytesResource),
      ];
    } catch (error) {
      return link.fail(`the ${link.kind} cannot be read: ${messageOf(error)}`);
    }
  }

  async #add(
    name: string,
    source: Uint8Array | string,
    inheritedNamespace: string,
    origin?: XsdNode,
  ): Promise<XsdNode> {
    const known = this.#files.get(name) ?? this.#files.get(`${name} ${inheritedNamespace}`);
    if (known) return known;
    const schema = parseXsd(source, { name: this.#relative(name), inheritedNamespace });
    const isChameleon = schema.get("targetNamespace") === undefined && name !== this.main.name;
    this.#files.set(isChameleon ? `${name} ${inheritedNamespace}` : name, schema);
    this.#origins.set(schema, origin ?? schema);
    this.schemas.push(schema);

    for (const node of schema.children) {
      if (node.kind === "import") this.#imports.push({ link: node, from: name });
      else if (node.kind === "include" || node.kind === "redefine") await this.#include(node, name);
      else this.#define(node);
    }
    return schema;
  }

  async #include(link: XsdNode, from: string): Promise<void> {
    const { targetNamespace, schema } = link;
    const file = await this.#fetch(link, from, link.require("schemaLocation"));
    const included = await this.#add(...file, targetNamespace, this.#origins.get(schema));
    checkNamespace(link, included, targetNamespace);
    for (const node of link.children) {
      node.original =
        this.#definitions.get(keyOf(node)) ??
        node.fail(`there is no ${quote(node.require("name"))} to redefine`);
      this.#definitions.set(keyOf(node), node);
    }
  }

  /** Two imports may bring copies of one schema. Then the first counts, as it does for validators. */
  #define(node: XsdNode): void {
    const earlier = this.#definitions.get(keyOf(node));
    if (!earlier) this.#definitions.set(keyOf(node), node);
    else if (this.#origins.get(earlier.schema) === this.#origins.get(node.schema))
      node.fail(
        `${quote(node.require("name"))} is defined already, at ${earlier.file.name}:${earlier.line}`,
      );
  }

  /** From the main file's folder, wherever that is. */
  #relative(name: string): string {
    const [folder, steps] = [this.main.name.split("/").slice(0, -1), name.split("/")];
    let shared = 0;
    while (shared < folder.length && folder[shared] === steps[shared]) shared++;
    return "../".repeat(folder.length - shared) + steps.slice(shared).join("/");
  }
}

function kindOf({ kind }: XsdNode): Kind {
  return kind.endsWith("Type") ? "type" : (kind as Kind);
}

function keyOf(node: XsdNode): string {
  return `${kindOf(node)} ${node.name}`;
}

function checkNamespace(link: XsdNode, { targetNamespace, file }: XsdNode, expected: string): void {
  if (targetNamespace !== expected)
    link.fail(`${file.name} has the namespace ${quote(targetNamespace)}, not ${quote(expected)}`);
}
