// Loads late, for `keepFormat`.
// Parsing keeps only the source and the identity of the nodes. Writing reads the source again, and
// prints from it whatever is still the same. So the tree need not know what its changes were.
import { XmlError, type XmlReadOptions } from "@holdall/xml";
import { buildTree } from "../io/build-tree.js";
import type { DocumentFormat, XmlDocument } from "../model/document.js";
import { OmissionMatters } from "./abridge.js";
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
  const nodes = assembler.finish();
  document._format = new KeptFormat(
    own,
    { ...options, limits, plugins, recover: false, onWarning: undefined },
    // Only a whole reading shows whether it is well-formed.
    options.recover ? { ...nodes, isPlain: false } : nodes,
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
    return this.#withSource(document, (source) => {
      const target = chooseTarget(source, "utf-8")!;
      // A string that came as a string goes back as it was, whatever it declares.
      const label = typeof this.source === "string" ? undefined : target.label;
      return printAs(undefined, document, source, { ...target, label }, this.options);
    });
  }

  toBytes(
    document: XmlDocument,
    encoding: string | undefined,
    name?: string,
  ): Uint8Array | undefined {
    return this.#withSource(document, (source) => {
      const target = chooseTarget(source, encoding);
      return target?.encode(printAs(name, document, source, target, this.options));
    });
  }

  dependsOn(name: string): boolean {
    const { relink, resourceName } = this.options.plugins!;
    return relink !== undefined && name !== resourceName;
  }

  copyFor(original: XmlDocument, copy: XmlDocument): DocumentFormat {
    return new KeptFormat(this.source, this.options, nodesInCopy(this.nodes, original, copy));
  }

  #withSource<T>(
    document: XmlDocument,
    print: (source: SourceDocument) => T,
    isAbridged = this.nodes.isPlain,
  ): T | undefined {
    try {
      const source = this.#read(document, isAbridged);
      return source && print(source);
    } catch (error) {
      if (error instanceof OmissionMatters) return this.#withSource(document, print, false);
      throw error;
    }
  }

  #read(document: XmlDocument, isAbridged: boolean | undefined): SourceDocument | undefined {
    try {
      const source = readSource(this.source, this.options, this.nodes, isAbridged);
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
