import { ResourceError } from "@holdall/core";
import { nextTurn, throwIfAborted } from "@holdall/core/internal/async";
import { hasCode, messageOf, quote } from "@holdall/core/internal/errors";
import { XmlDocument, XmlElement } from "@holdall/loader-tree";
import type { XPathNode } from "@holdall/xpath";
import { admitValue, isCharacterData, nextOutside } from "@holdall/xpath/internal";
import type { Program } from "./compiling/program.js";
import { resolveXsltLimits, type TransformOptions, type XsltResult } from "./options.js";
import { toResult } from "./output/result.js";
import { Machine } from "./running/machine.js";
import { NODE_SIZE, type Allowance } from "./running/result-tree.js";
import { stripSpace } from "./running/strip-space.js";
import { XsltError, describePlace } from "./xslt-error.js";

const OPS_BETWEEN_LOOKS_AT_CLOCK = 200;
/** After this long, timers and I/O get a turn, and a signal can fire. */
const SLICE_MS = 20;

export type DocumentGetter = (
  name: string,
  signal: AbortSignal | undefined,
) => Promise<XmlDocument>;

/** One run of a stylesheet. */
export class Transform {
  readonly #documents = new Map<string, XmlDocument | null>();
  readonly #machine: Machine;

  /** `stripped` keeps, from one run to the next, the copies of what `document()` has read. */
  constructor(
    private readonly program: Program,
    private readonly getDocument: DocumentGetter,
    private readonly stripped: WeakMap<XmlDocument, XmlDocument>,
    input: XmlDocument | XmlElement,
    private readonly options: TransformOptions,
  ) {
    if (!(input instanceof XmlDocument || input instanceof XmlElement))
      throw new TypeError("a transform needs an XmlDocument or an XmlElement");
    const { params = {}, onMessage = () => {} } = options;
    const limits = resolveXsltLimits(options.limits);
    // A node that is passed has to be the same that the stylesheet finds in its copy of the input.
    const twins = new Map<XPathNode, XPathNode | undefined>(
      Object.values(params)
        .flat()
        .flatMap((value) => (typeof value === "object" ? [[value, value]] : [])),
    );
    const root = this.#strip(
      input.kind === "element" ? new XmlDocument(input.clone()) : input,
      twins,
    );
    const allowance = this.#createAllowance(root, limits.maxOutput, limits.outputPerInput);
    const machine = new Machine(program.main, {
      root,
      globals: program.globals,
      maxDepth: limits.maxTemplateDepth,
      allowance,
      documents: this.#documents,
      onMessage,
    });
    machine.admit(root);
    for (const [name, given] of Object.entries(params)) {
      const index = program.globalIndexes.get(name);
      const value =
        typeof given === "object"
          ? [given].flat().flatMap((node) => twins.get(node) ?? (node ? [] : [node]))
          : given;
      if (index !== undefined && program.globals[index].isParam && value !== undefined)
        machine.globalValues[index] = admitValue(value, machine, `the parameter ${name}`);
    }
    machine.checkRanks();
    this.#machine = machine;
  }

  async run(): Promise<XsltResult> {
    const machine = this.#machine;
    const { signal } = this.options;
    throwIfAborted(signal);
    for (let sliceStart = Date.now(); !machine.isDone; throwIfAborted(signal)) {
      const missing = machine.run(OPS_BETWEEN_LOOKS_AT_CLOCK);
      if (missing) await this.#load(missing);
      if (Math.abs(Date.now() - sliceStart) < SLICE_MS) continue;
      await nextTurn();
      sliceStart = Date.now();
    }
    try {
      return toResult(machine.output, this.program.output);
    } catch (cause) {
      throw new XsltError(`the result cannot be written: ${messageOf(cause)}`, machine.place, {
        cause,
      });
    }
  }

  async #load(names: readonly string[]): Promise<void> {
    const place = describePlace(this.#machine.waitsAt!);
    const loads = [...new Set(names)].map(async (name) => {
      try {
        const document = await this.getDocument(name, this.options.signal);
        if (!this.stripped.has(document)) this.stripped.set(document, this.#strip(document));
        return [name, this.stripped.get(document)!] as const;
      } catch (cause) {
        if (!(cause instanceof ResourceError)) throw cause;
        if (!hasCode(cause, "NOT_FOUND"))
          throw new ResourceError(
            (cause as ResourceError).code,
            `document() (${place}) cannot read ${messageOf(cause)}`,
            { cause },
          );
        this.options.onMessage?.(
          `document() (${place}) finds no ${quote(name)}, and gives no nodes`,
        );
        return [name, null] as const;
      }
    });
    for (const [name, document] of await Promise.all(loads)) this.#documents.set(name, document);
  }

  #strip(document: XmlDocument, twins?: Map<XPathNode, XPathNode | undefined>): XmlDocument {
    const { spaceRules } = this.program;
    if (!spaceRules.some(({ strips }) => strips)) return document;
    const byName = new Map<object, boolean>();
    const strips = ({ _name: name }: XmlElement): boolean => {
      if (!byName.has(name))
        byName.set(
          name,
          spaceRules.find(
            ({ uri = name.namespaceUri, localName = name.localName }) =>
              uri === name.namespaceUri && localName === name.localName,
          )?.strips ?? false,
        );
      return byName.get(name)!;
    };
    return stripSpace(document, strips, twins);
  }

  /** The input is measured only if the output gets that far. */
  #createAllowance(root: XmlDocument, base: number, perInput: number): Allowance {
    const allowance = {
      size: base,
      exceed: (wanted: number): void => {
        allowance.size = [root, ...this.#documents.values()].reduce(
          (size, document) => size + (document ? perInput * sizeOf(document) : 0),
          base,
        );
        if (wanted > allowance.size)
          throw new ResourceError(
            "LIMIT_EXCEEDED",
            `the output has grown beyond ${allowance.size} characters; raise limits.maxOutput`,
          );
      },
    };
    return allowance;
  }
}

function sizeOf(document: XmlDocument): number {
  let size = 0;
  for (
    let node = document._head;
    node;
    node = (node.kind === "element" && node._head) || nextOutside(node, document)
  ) {
    size += NODE_SIZE + node._textBefore.length + (isCharacterData(node) ? node.text.length : 0);
    if (node.kind !== "element") continue;
    size += node
      ._appendAttributeEvents([])
      .reduce((sum, { value }) => sum + NODE_SIZE + value.length, node._textAtEnd?.length ?? 0);
  }
  return size;
}
