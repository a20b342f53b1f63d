import { XmlLoader, type XmlLoaderOptions, type XmlReadOptions } from "@holdall/xml";
import {
  CoreReader,
  SPECIMEN,
  prepare,
  readPrepared,
  shapeKeeper,
  withNodeLimit,
  writeToString,
} from "@holdall/xml/internal";
import { DomBuilder, DomDocument, declarationOf, walkDom } from "@holdall/xml-dom";
import { weighDom } from "./weigh-dom.js";

/** A document of this many nodes fits Node's default heap; `bench/` measures it. */
const MAX_NODES = 2_000_000;

const keepShapes = /* @__PURE__ */ shapeKeeper(() =>
  new CoreReader(new DomBuilder()).write(SPECIMEN),
);

export function parseDom(source: Uint8Array | string, options: XmlReadOptions = {}): DomDocument {
  return buildDom(source, prepare(options));
}

function buildDom(source: Uint8Array | string, options: XmlReadOptions): DomDocument {
  const builder = new DomBuilder();
  readPrepared(source, builder, withNodeLimit(options, MAX_NODES));
  keepShapes();
  return builder.document;
}

export class DomLoader extends XmlLoader<DomDocument> {
  constructor(options?: XmlLoaderOptions<DomDocument>) {
    super(DomDocument, options);
  }

  sizeOf(document: DomDocument): number {
    return weighDom(document);
  }

  save(document: DomDocument): Uint8Array {
    return this.encode((encoding) =>
      writeToString(
        (writer) => {
          writer.declaration(declarationOf(document));
          writer.text("\n");
          walkDom(document, writer);
        },
        { encoding },
      ),
    );
  }

  protected override build(bytes: Uint8Array, options: XmlReadOptions): DomDocument {
    return buildDom(bytes, options);
  }
}
