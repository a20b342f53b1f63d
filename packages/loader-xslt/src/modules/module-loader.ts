import { resourceType } from "@holdall/core";
import type { XmlDocument, XmlElement } from "@holdall/loader-tree";
import { MAX_NODES, NodeAssembler } from "@holdall/loader-tree/internal";
import { XmlLoader, type XmlLoaderOptions, type XmlPlace, type XmlReadOptions } from "@holdall/xml";
import { CoreReader, withNodeLimit } from "@holdall/xml/internal";

/** One file of a stylesheet. */
export interface Module {
  readonly name: string;
  readonly document: XmlDocument;
  readonly places: ReadonlyMap<XmlElement, XmlPlace>;
}

export class ModuleLoader extends XmlLoader<Module> {
  override readonly cache = false;

  /** `cache` is for the entity files alone. */
  constructor(options: XmlLoaderOptions<Module>) {
    super(resourceType("XsltModule"), options);
  }

  protected override build(bytes: Uint8Array, options: XmlReadOptions): Module {
    const assembler = new NodeAssembler();
    const places = new Map<XmlElement, XmlPlace>();
    const { startElement } = assembler;
    assembler.startElement = (name, attributes) => {
      startElement.call(assembler, name, attributes);
      places.set(assembler.current as XmlElement, reader.place);
    };
    const reader: CoreReader = new CoreReader(assembler, withNodeLimit(options, MAX_NODES));
    reader.write(bytes).end();
    const name = options.plugins!.resourceName!;
    assembler.document._origin = { resourceName: name, dtd: reader.reading.dtd };
    return { name, document: assembler.document, places };
  }
}
