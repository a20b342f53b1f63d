import { quote } from "@holdall/core/internal/errors";
import type { XmlAttributeEvent, XmlName } from "../handler.js";
import {
  XML_NAMESPACE,
  declarationName,
  declaredPrefix,
  explainBadBinding,
  makeName,
} from "../names.js";
import { NamespaceScope } from "../parser/namespace-scope.js";

/** Adds the declarations that a tag needs for its names to read back in the right namespaces. */
export class NamespaceFixer {
  isVersion11 = false;
  readonly #scope = new NamespaceScope();

  enter(
    element: XmlName,
    attributes: readonly XmlAttributeEvent[],
    depth: number,
  ): readonly XmlAttributeEvent[] {
    const needsNothing =
      this.#isBound(element) && attributes.every(({ name }) => this.#isOrdinaryAndBound(name));
    return needsNothing ? attributes : this.#declare(element, attributes, depth);
  }

  leave(depth: number): void {
    this.#scope.leave(depth);
  }

  /** What a prefix means in what has been written so far. */
  uriOf(prefix: string): string | undefined {
    return this.#scope.find(prefix)?.uri;
  }

  #isBound({ prefix, namespaceUri }: XmlName): boolean {
    return this.uriOf(prefix) === namespaceUri && (prefix === "" || namespaceUri !== "");
  }

  #isOrdinaryAndBound(name: XmlName): boolean {
    return name.prefix === ""
      ? name.namespaceUri === "" && name.name !== "xmlns"
      : this.#isBound(name);
  }

  #declare(
    element: XmlName,
    attributes: readonly XmlAttributeEvent[],
    depth: number,
  ): XmlAttributeEvent[] {
    /** The prefixes that this tag declares or uses. */
    const claimed = new Map<string, string>();
    const added: XmlAttributeEvent[] = [];
    const claim = (prefix: string, uri: string, isDeclared: boolean): void => {
      const objection = explainBadBinding(prefix, uri, isDeclared && this.isVersion11);
      if (objection) throw new TypeError(objection);
      if ((claimed.get(prefix) ?? uri) !== uri) {
        throw new TypeError(
          `the prefix ${quote(prefix)} is bound to two namespaces on <${element.name}>`,
        );
      }
      claimed.set(prefix, uri);
      if (this.#scope.find(prefix)?.uri === uri) return;
      this.#scope.bind(prefix, uri, depth);
      if (!isDeclared) added.push({ name: declarationName(prefix), value: uri });
    };

    for (const { name, value } of attributes) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined) claim(prefix, value, true);
    }
    claim(element.prefix, element.namespaceUri, false);

    let serial = 0;
    const fixed = attributes.map(({ name, value }) => {
      const { localName, namespaceUri } = name;
      if (declaredPrefix(name) !== undefined || (name.prefix === "" && namespaceUri === ""))
        return { name, value };
      // A DOM allows an attribute in a namespace to have no prefix, or one that is taken.
      let prefix = namespaceUri === XML_NAMESPACE ? "xml" : name.prefix;
      while (prefix === "" || (claimed.get(prefix) ?? namespaceUri) !== namespaceUri)
        prefix = `ns${++serial}`;
      claim(prefix, namespaceUri, false);
      return {
        name: prefix === name.prefix ? name : makeName(`${prefix}:${localName}`, namespaceUri),
        value,
      };
    });
    return added.concat(fixed);
  }
}
