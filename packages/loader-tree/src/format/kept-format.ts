// Parsing keeps only the source and the identity of the nodes. Writing reads the source again, and
// prints from it whatever is still the same. So the tree needs to know nothing of its changes.
import { XmlError, type XmlReadOptions } from "@holdall/xml";
import { buildTree } from "../io/build-tree.js";
import type { DocumentFormat, XmlDocument } from "../model/document.js";
import { chooseTarget } from "./encodings.js";
import { printAs } from "./read-back.js";
import { NotingAssembler, nodesInCopy, type SourceNodes } from "./source-nodes.js";
import { readSource, type SourceDocument } from "./source-reader.js";

export function buildTreeWithFormat(
  source: Uint8Array | string,
  options: XmlReadOptions,
): XmlDocument {
  const assembler = new NotingAssembler();
  const traced = { ...options.plugins, isTraced: true };
  const document = buildTree(source, { ...options, plugins: traced }, assembler);
  const plugins = { ...traced, recovery: undefined };
  const own = typeof source === "string" ? source : new Uint8Array(source);
  const limits = { ...options.limits, maxNodes: Infinity };
  document._format = new KeptFormat(
    own,
    { ...options, limits, plugins, recover: false, onWarning: undefined },
    assembler.finish(),
  );
  return document;
}

class KeptFormat implements DocumentFormat {
  constructor(
    private readonly source: Uint8Array | string,
    private readonly options: XmlReadOptions,
    private readonly nodes: SourceNodes,
  ) {}

  get weight(): number {
    return this.source.length + 8 * (this.nodes.markup.length + this.nodes.texts.length);
  }

  toText(document: XmlDocument): string | undefined {
    const source = this.#read(document);
    const target = source && chooseTarget(source, "utf-8");
    if (!target) return undefined;
    // A string that came as a string goes back as it was, whatever it declares.
    const label = typeof this.source === "string" ? undefined : target.label;
    return printAs(undefined, document, source, { ...target, label }, this.options);
  }

  toBytes(
    document: XmlDocument,
    encoding: string | undefined,
    name?: string,
  ): Uint8Array | undefined {
    const source = this.#read(document);
    const target = source && chooseTarget(source, encoding);
    return target?.encode(printAs(name, document, source!, target, this.options));
  }

  dependsOn(name: string): boolean {
    const { relink, resourceName } = this.options.plugins!;
    return relink !== undefined && name !== resourceName;
  }

  copyFor(original: XmlDocument, copy: XmlDocument): DocumentFormat {
    return new KeptFormat(this.source, this.options, nodesInCopy(this.nodes, original, copy));
  }

  #read(document: XmlDocument): SourceDocument | undefined {
    try {
      const source = readSource(this.source, this.options, this.nodes);
      return source.pristine.version === document.version && !source.hasIncludedRoot
        ? source
        : undefined;
    } catch (error) {
      // Only `recover` could read it, and what is saved has to be well-formed.
      if (error instanceof XmlError) return undefined;
      throw error;
    }
  }
}
