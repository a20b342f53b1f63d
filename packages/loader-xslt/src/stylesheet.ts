import type { XmlDocument, XmlElement } from "@holdall/loader-tree";
import type { TransformOptions, XsltResult } from "./options.js";

type Transform = (
  input: XmlDocument | XmlElement,
  options: TransformOptions,
) => Promise<XsltResult>;

/** A compiled XSLT 1.0 stylesheet. Get one from a manager that has an `XsltLoader`. */
export class Stylesheet {
  readonly #transform: Transform;

  /** @internal */
  constructor(
    transform: Transform,
    /** @internal */
    readonly weight: number,
  ) {
    this.#transform = transform;
  }

  /** Any number may run at once. Each sees its input as it was at the call. An element is taken for a document's root. */
  transform(input: XmlDocument | XmlElement, options: TransformOptions = {}): Promise<XsltResult> {
    return this.#transform(input, options);
  }
}
