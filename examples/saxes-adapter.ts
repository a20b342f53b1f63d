// Any parser can feed the tree, through an adapter from its events to an XmlHandler's.
import { TreeBuilder, toXml, type XmlHandler, type XmlName } from "holdall";
import { SaxesParser, type SaxesAttributeNS, type SaxesTagNS } from "saxes";

function toName({ name, prefix, local, uri }: SaxesTagNS | SaxesAttributeNS): XmlName {
  return { name, prefix, localName: local, namespaceUri: uri };
}

function readWithSaxes(
  xml: string,
  handler: Required<
    Pick<
      XmlHandler,
      "startElement" | "endElement" | "text" | "cdata" | "comment" | "processingInstruction"
    >
  >,
): void {
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", (tag) => {
    handler.startElement(
      toName(tag),
      Object.values(tag.attributes).map((attribute) => ({
        name: toName(attribute),
        value: attribute.value,
      })),
    );
  });
  parser.on("closetag", (tag) => handler.endElement(toName(tag)));
  parser.on("text", (text) => handler.text(text));
  parser.on("cdata", (text) => handler.cdata(text));
  parser.on("comment", (text) => handler.comment(text));
  parser.on("processinginstruction", ({ target, body }) =>
    handler.processingInstruction(target, body),
  );
  parser.write(xml).close();
}

const builder = new TreeBuilder();
readWithSaxes(
  '<feed xmlns="urn:example:feed" xml:lang="en"><!--new--><title>Tide &amp; time</title></feed>',
  builder,
);
console.log(toXml(builder.document.root));
