import type {
  XmlAttributeEvent,
  XmlDeclaration,
  XmlDocTypeEvent,
  XmlName,
  XmlReadOptions,
} from "@holdall/xml";
import {
  ByteDecoder,
  CoreReader,
  NamespaceScope,
  declaredPrefix,
  type Dtd,
  type TracingHandler,
} from "@holdall/xml/internal";
import { NodeAssembler } from "../io/node-assembler.js";
import type { XmlDocument } from "../model/document.js";
import type { XmlText } from "../model/leaves.js";
import type { XmlContent } from "../model/node.js";
import { abridge } from "./abridge.js";
import { decodeLoosely } from "./code-page.js";
import { SourceLexer } from "./source-lexer.js";
import type { SourceNodes } from "./source-nodes.js";

/** Of an element, which may have none, or of an attribute. */
const PREFIX = /(?:<|\s(?=[^\s:<>="']+:[^\s:<>="']+\s*=))(?![!?/])(?:([^\s:<>/]+):)?/g;

/** Character data as it is written, and what it means. */
export interface TextSegment {
  readonly raw: string;
  readonly value: string;
}

/** An include, or a reference to an entity that holds more than text. */
export interface Expansion {
  readonly raw: string;
  readonly pieces: (string | XmlContent)[];
  /** It means the same only where these prefixes do. */
  readonly bindings: Map<string, string | undefined>;
  hasInclude: boolean;
  /** Among its parent's source nodes. One that gave only text is a segment instead. */
  place?: Pick<SourceNode, "parent" | "index">;
}

export type Segment = TextSegment | Expansion;

export function isText(segment: Segment): segment is TextSegment {
  return "value" in segment;
}

/** The document, or a node that has markup of its own in the document's text. */
export interface SourceNode<Node = XmlContent> {
  /** The node as it was parsed. */
  readonly pristine: Node;
  readonly parent: SourceNode<unknown> | undefined;
  /** Among the parent's source nodes. */
  readonly index: number;
  readonly token: string;
  /** Empty for an empty-element tag. */
  endToken: string;
  /** What lies before each child, and after the last. */
  readonly runs: Segment[][];
}

export interface SourceDocument extends SourceNode<XmlDocument> {
  readonly text: string;
  /** Absent if it came as a string. */
  readonly stored: { readonly bytes: Uint8Array; readonly encoding: string } | undefined;
  /** A byte-order mark, and the declaration with any space before it. */
  readonly head: string;
  readonly byNode: ReadonlyMap<XmlContent, SourceNode>;
  /** By the first node that each gave. */
  readonly expansionOf: ReadonlyMap<XmlContent, Expansion>;
  /** Unchanged text nodes that came from references, with their spelling, which no run has any more. */
  readonly carriers: ReadonlyMap<XmlText, readonly Segment[]>;
  /** The expansions that are or hold an include, in order. */
  readonly includes: readonly Expansion[];
  /** By name, what each entity in content first gave. */
  readonly entities: ReadonlyMap<string, Expansion>;
  readonly dtd: Dtd;
  readonly hasIncludedRoot: boolean;
  /** The content of elements that were read without it. */
  readonly omitted?: ReadonlyMap<XmlContent, string> | undefined;
}

/** `nodes` are those that an earlier reading made, in the same order as this one will. */
export function readSource(
  source: Uint8Array | string,
  options: XmlReadOptions,
  nodes: SourceNodes,
  isAbridged = false,
): SourceDocument {
  const stored =
    typeof source === "string"
      ? undefined
      : { bytes: source, encoding: encodingOf(source, options) };
  // Bytes that are not valid are left to the reader, which refuses them.
  const text = stored ? decodeLoosely(stored.bytes, stored.encoding) : (source as string);
  const short = isAbridged ? abridge(text, nodes) : undefined;
  const recorder = new SourceRecorder(short?.text ?? text, short?.nodes ?? nodes);
  const reader = new CoreReader(recorder, options);
  reader.write(short?.text ?? source).end();
  const { dtd } = reader.reading;
  return Object.assign(recorder.finish(), { text, stored, dtd, omitted: short?.omitted });
}

function encodingOf(bytes: Uint8Array, { strict, encoding, mediaType }: XmlReadOptions): string {
  const decoder = new ByteDecoder({ strict, encoding, mediaType });
  decoder.release(bytes, true);
  return decoder.encoding;
}

interface OpenExpansion extends Expansion {
  readonly name: string | undefined;
  readonly depth: number;
  hasNode: boolean;
}

/** Pairs each of the reader's events with the text that gave it. */
class SourceRecorder implements TracingHandler {
  readonly #tree = new NodeAssembler();
  readonly #lexer: SourceLexer;
  readonly #byNode = new Map<XmlContent, SourceNode>();
  readonly #expansionOf = new Map<XmlContent, Expansion>();
  readonly #runOf = new Map<XmlText, Segment[]>();
  readonly #includes: Expansion[] = [];
  readonly #entities = new Map<string, Expansion>();
  readonly #scope = new NamespaceScope();
  readonly #top: SourceNode<XmlDocument>;
  #open: SourceNode<unknown>;
  #depth = 0;
  #nodeCount = 0;
  #expansionCount = 0;
  #head: string;
  #hasIncludedRoot = false;
  /** The text up to the next markup that no segment has yet, how far it has been read, and what that much means. */
  #raw: string;
  #position = 0;
  #value = "";
  #expansion: OpenExpansion | undefined;
  #nesting = 0;

  constructor(
    text: string,
    private readonly nodes: SourceNodes,
  ) {
    this.#head = /^\ufeff*/.exec(text)![0];
    this.#lexer = new SourceLexer(text.slice(this.#head.length));
    this.#raw = this.#lexer.takeText();
    this.#open = this.#top = {
      pristine: this.#tree.document,
      parent: undefined,
      index: 0,
      token: "",
      endToken: "",
      runs: [[]],
    };
  }

  finish(): Omit<SourceDocument, "text" | "stored" | "dtd"> {
    this.#endSegment(this.#raw.length);
    return Object.assign(this.#top, {
      head: this.#head,
      byNode: this.#byNode,
      includes: this.#includes,
      expansionOf: this.#expansionOf,
      carriers: this.#findCarriers(),
      entities: this.#entities,
      hasIncludedRoot: this.#hasIncludedRoot,
    });
  }

  declaration(declaration: XmlDeclaration): void {
    this.#tree.declaration(declaration);
    this.#head += this.#raw + this.#lexer.takeMarkup();
    this.#raw = this.#lexer.takeText();
  }

  docType(docType: XmlDocTypeEvent): void {
    this.#tree.docType(docType);
    this.#add(this.#tree.current._tail!);
  }

  startElement(name: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    this.#tree.startElement(name, attributes);
    const source = this.#add(this.#tree.current as XmlContent);
    const isFromEntity = this.#expansion?.name !== undefined;
    this.#open = source ?? this.#open;
    for (const { name: attribute, value } of attributes) {
      const prefix = declaredPrefix(attribute);
      if (source && prefix !== undefined) this.#scope.bind(prefix, value, this.#depth);
      else if (isFromEntity && attribute.prefix !== "") this.#noteBinding(attribute.prefix);
    }
    if (isFromEntity) this.#noteBinding(name.prefix);
    this.#depth++;
  }

  endElement(): void {
    this.#tree.endElement();
    this.#scope.leave(--this.#depth);
    if (this.#expansion) return;
    const element = this.#open;
    if (!element.token.endsWith("/>")) element.endToken = this.#takeMarkup();
    this.#open = element.parent!;
  }

  text(text: string): void {
    this.#tree.text(text);
    if (!this.#expansion) this.#value += text;
    else if (this.#expansion.depth === this.#depth) {
      const { pieces } = this.#expansion;
      pieces.push(typeof pieces.at(-1) === "string" ? (pieces.pop() as string) + text : text);
    }
  }

  cdata(text: string): void {
    this.#tree.cdata(text);
    this.#add(this.#tree.current._tail!);
  }

  comment(text: string): void {
    this.#tree.comment(text);
    this.#add(this.#tree.current._tail!);
  }

  processingInstruction(target: string, data: string): void {
    this.#tree.processingInstruction(target, data);
    this.#add(this.#tree.current._tail!);
  }

  entityReference(name: string): void {
    this.#enterExpansion(name);
    this.#tree.entityReference(name);
    this.#add(this.#tree.current._tail!);
    this.endExpansion();
  }

  startExpansion(name: string | undefined): void {
    const text = this.#nesting === 0 && this.nodes.texts[this.#expansionCount++];
    if (text && !this.#runOf.has(text)) this.#runOf.set(text, this.#open.runs.at(-1)!);
    this.#enterExpansion(name);
    this.#expansion!.hasInclude ||= name === undefined;
  }

  endExpansion(): void {
    if (--this.#nesting > 0) return;
    const expansion = this.#expansion!;
    const { name, raw, pieces, hasNode, hasInclude } = expansion;
    const parent = this.#open;
    this.#expansion = undefined;
    if (name !== undefined) {
      const start = this.#raw.indexOf(raw, this.#position);
      if (!this.#entities.has(name)) this.#entities.set(name, expansion);
      if (!hasNode && !hasInclude) {
        this.#value += pieces.join("");
        this.#position = start + raw.length;
        return;
      }
      this.#endSegment(start, raw.length);
    }
    if (hasInclude) this.#includes.push(expansion);
    if (hasNode) expansion.place = { parent, index: parent.runs.push([]) - 2 };
    else parent.runs.at(-1)!.push(expansion);
  }

  #enterExpansion(name: string | undefined): void {
    if (this.#nesting++ > 0) return;
    const depth = this.#depth;
    this.#hasIncludedRoot ||= depth === 0;
    if (name === undefined) this.#endSegment(this.#raw.length);
    const raw = name === undefined ? this.#lexer.takeElement() : `&${name};`;
    const bindings = new Map<string, string | undefined>();
    this.#expansion = { name, raw, depth, pieces: [], bindings, hasNode: false, hasInclude: false };
    if (name !== undefined) return;
    this.#raw = this.#lexer.takeText();
    // What another file gives has that file's namespaces, so only the include's own markup counts.
    for (const [, prefix] of raw.matchAll(PREFIX)) this.#noteBinding(prefix ?? "");
  }

  #findCarriers(): Map<XmlText, Segment[]> {
    const valueOf = (part: Segment): string => (isText(part) ? part.value : part.pieces.join(""));
    const carriers = new Map<XmlText, Segment[]>();
    for (const [node, run] of this.#runOf) {
      const hasReference = run.some((part) => !isText(part) || part.raw.includes("&"));
      if (hasReference && node._parent && node.text === run.map(valueOf).join(""))
        carriers.set(node, run.splice(0));
    }
    return carriers;
  }

  /** Gives nothing for a node that has no text of its own in the document. */
  #add(pristine: XmlContent): SourceNode | undefined {
    const node = this.nodes.markup[this.#nodeCount++];
    if (this.#expansion) {
      if (this.#expansion.depth !== this.#depth) return undefined;
      if (node && !this.#expansion.hasNode) this.#expansionOf.set(node, this.#expansion);
      this.#expansion.hasNode = true;
      this.#expansion.pieces.push(pristine);
      return undefined;
    }
    const parent = this.#open;
    const token = this.#takeMarkup();
    const source = {
      pristine,
      parent,
      index: parent.runs.push([]) - 2,
      token,
      endToken: "",
      runs: [[]],
    };
    if (node) this.#byNode.set(node, source);
    return source;
  }

  #takeMarkup(): string {
    this.#endSegment(this.#raw.length);
    const token = this.#lexer.takeMarkup();
    this.#raw = this.#lexer.takeText();
    return token;
  }

  #endSegment(end: number, skipped = 0): void {
    if (end > 0) this.#open.runs.at(-1)!.push({ raw: this.#raw.slice(0, end), value: this.#value });
    this.#raw = this.#raw.slice(end + skipped);
    this.#position = 0;
    this.#value = "";
  }

  #noteBinding(prefix: string): void {
    this.#expansion!.bindings.set(prefix, this.#scope.find(prefix)?.uri);
  }
}
