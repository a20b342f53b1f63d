import { XmlReader, type XmlChunkSource, type XmlHandler, type XmlReadOptions } from "@holdall/xml";
import { chunksWithOptions, withNodeLimit } from "@holdall/xml/internal";
import type { XmlElement } from "../model/element.js";
import { matchesName, type XmlNamespace } from "../model/namespace.js";
import { scopeAt, toNamespaces, withInherited } from "../model/scope.js";
import { NodeAssembler, makeElement } from "./node-assembler.js";
import { MAX_NODES } from "./build-tree.js";

/** Only this much is parsed between yields, however large the source's chunks are. */
const STEP_LENGTH = 16 * 1024;

export interface ReadElementsOptions extends XmlReadOptions {
  /** Matches by local name and URI, instead of by the name as written. */
  namespace?: string | XmlNamespace;
}

/**
 * Streams the elements of one name, each detached and with the namespaces that it inherits.
 * One that lies inside another comes as part of the outer. `limits.maxNodes` applies to each.
 */
export async function* readElements(
  source: XmlChunkSource,
  name: string,
  options: ReadElementsOptions = {},
): AsyncGenerator<XmlElement, void> {
  const stream = chunksWithOptions(source, withNodeLimit(options, MAX_NODES));
  const found: XmlElement[] = [];
  const handler = pickElements(name, options.namespace, found, () => reader.resetNodeCount());
  const reader: XmlReader = new XmlReader(handler, stream.options);

  for await (const chunk of stream.chunks) {
    for (let start = 0; start < chunk.length; start += STEP_LENGTH) {
      try {
        reader.write(
          typeof chunk === "string"
            ? chunk.slice(start, start + STEP_LENGTH)
            : chunk.subarray(start, start + STEP_LENGTH),
        );
      } finally {
        // What came before a fault is given, wherever the chunks were cut.
        for (const element of found.splice(0)) yield element;
      }
    }
  }
  try {
    reader.end();
  } finally {
    for (const element of found) yield element;
  }
}

function pickElements(
  name: string,
  namespace: ReadElementsOptions["namespace"],
  found: XmlElement[],
  onOutside: () => void,
): XmlHandler {
  const nodes = new NodeAssembler();
  /** The open elements around the wanted ones. They point to their parents, but have no children. */
  let ancestor: XmlElement | undefined;
  let inherited: XmlNamespace[] | undefined;
  let depthInside = 0;

  return {
    startElement(elementName, attributes) {
      if (depthInside > 0) {
        depthInside++;
        return nodes.startElement(elementName, attributes);
      }
      const element = makeElement(elementName, attributes);
      if (matchesName(elementName, name, namespace)) {
        element._declarations = withInherited(
          element,
          (inherited ??= toNamespaces(scopeAt(ancestor))),
        );
        nodes.current = element;
        depthInside = 1;
      } else {
        element._parent = ancestor;
        ancestor = element;
        inherited = undefined;
        onOutside();
      }
    },
    endElement() {
      if (depthInside === 0) {
        ancestor = ancestor!._parent as XmlElement | undefined;
        inherited = undefined;
      } else if (--depthInside > 0) {
        nodes.endElement();
      } else {
        found.push(nodes.current as XmlElement);
        onOutside();
      }
    },
    text: (text) => (depthInside > 0 ? nodes.text(text) : onOutside()),
    cdata: (text) => (depthInside > 0 ? nodes.cdata(text) : onOutside()),
    comment: (text) => (depthInside > 0 ? nodes.comment(text) : onOutside()),
    processingInstruction: (target, data) =>
      depthInside > 0 ? nodes.processingInstruction(target, data) : onOutside(),
    entityReference: (entity) => (depthInside > 0 ? nodes.entityReference(entity) : onOutside()),
  };
}
