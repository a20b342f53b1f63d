import { quote } from "@holdall/core/internal/errors";
import type { XmlElement } from "@holdall/loader-tree";
import { trimSpace } from "@holdall/xml/internal";
import { parserFor } from "./datatypes.js";
import { contentWithoutLayout, readText } from "./item-text.js";
import { datatypeNamed } from "./item-type.js";
import { describeMisfit, type BagValue } from "./values.js";

/** One item of a bag. Its value is read on demand, so a damaged one harms no other. */
export class BagItem {
  readonly key: string;
  readonly #element: XmlElement;

  /** @internal */
  constructor(element: XmlElement) {
    this.key = element.getAttributeValue("key")!;
    this.#element = element;
  }

  /** A datatype is given as "xs:…", however the file spells it. `undefined` for XML without a type. */
  get type(): string | undefined {
    const spelled = this.#element.getAttributeValue("type");
    if (spelled === undefined) return this.#holdsXml ? undefined : "xs:string";
    const datatype = this.#datatype;
    return datatype ? `xs:${datatype}` : spelled;
  }

  get schemaLocation(): string | undefined {
    return this.#element.getAttributeValue("schemaLocation");
  }

  /** The text or, for XML, the inner markup. */
  get content(): string {
    return this.#holdsXml
      ? trimSpace(
          contentWithoutLayout(this.#element)
            .map((node) => (node.kind === "element" ? copyValue(node) : node))
            .join(""),
        )
      : readText(this.#element);
  }

  /** A copy of the `<item>` element. */
  get element(): XmlElement {
    return this.#element.clone();
  }

  /** Throws a `TypeError` that names the key if the content does not fit the type. XML comes as a copy. */
  get value(): BagValue {
    const datatype = this.#datatype;
    const text = readText(this.#element);
    const [child, ...others] = this.#element.getChildren();
    if (child) {
      if (datatype) this.#refuse(`it holds XML, but its type is xs:${datatype}`);
      if (others.length > 0 || text !== "")
        this.#refuse(
          "it holds more than one element; read it with getItemContent or getItemElement",
        );
      return copyValue(child);
    }
    const parse = parserFor(datatype);
    return parse ? (parse(trimSpace(text)) ?? this.#refuse(describeMisfit(text, datatype!))) : text;
  }

  get #datatype(): string | undefined {
    const spelled = this.#element.getAttributeValue("type");
    return spelled === undefined ? undefined : datatypeNamed(spelled, this.#element);
  }

  get #holdsXml(): boolean {
    return this.#element.getChildren().length > 0;
  }

  #refuse(reason: string): never {
    throw new TypeError(`the item ${quote(this.key)} cannot be read: ${reason}`);
  }
}

/** A copy that has only those of the bag's prefixes that it may be using. */
function copyValue(value: XmlElement): XmlElement {
  const copy = value.clone();
  const own = new Set(value.declaredNamespaces.map(({ prefix }) => prefix));
  const markup = copy.toString();
  for (const { prefix } of copy.declaredNamespaces) {
    if (prefix !== "" && !own.has(prefix) && !markup.includes(`${prefix}:`))
      copy.removeNamespaceDeclaration(prefix);
  }
  return copy;
}
