import { ResourceError } from "@holdall/core";
import { nextTurn, throwIfAborted } from "@holdall/core/internal/async";
import { messageOf } from "@holdall/core/internal/errors";
import type { XmlDocument, XmlElement } from "@holdall/loader-tree";
import { admitValue, isCharacterData, nextOutside } from "@holdall/xpath/internal";
import type { Program } from "./compiling/program.js";
import {
  resolveXsltLimits,
  type DocumentGetter,
  type TransformOptions,
  type XsltResult,
} from "./options.js";
import { toResult } from "./output/result.js";
import { stripSpace } from "./running/copy-tree.js";
import { Documents } from "./running/documents.js";
import { Inputs } from "./running/inputs.js";
import { Machine } from "./running/machine.js";
import { NODE_SIZE, type Allowance } from "./running/result-tree.js";
import { XsltError } from "./xslt-error.js";

/** One op can take long, so these are few. */
const OPS_BETWEEN_LOOKS_AT_CLOCK = 16;
/** After this long, timers and I/O get a turn, and a signal can fire. */
const SLICE_MS = 20;

/** One run of a stylesheet. */
export class Transform {
  readonly #documents: Documents;
  readonly #limits: ReturnType<typeof resolveXsltLimits>;
  readonly #inputs: Inputs;
  /** Absent once the inputs have been copied: the work then begins again, on the copies. */
  #machine: Machine | undefined;
  #messagesTold = 0;

  /** `stripped` keeps, from one run to the next, the copies of what `document()` has read. */
  constructor(
    private readonly program: Program,
    getDocument: DocumentGetter,
    stripped: WeakMap<XmlDocument, XmlDocument>,
    input: XmlDocument | XmlElement,
    private readonly options: TransformOptions,
  ) {
    this.#limits = resolveXsltLimits(options.limits);
    this.#inputs = new Inputs(
      program,
      input,
      options.params ?? {},
      () => (this.#machine = undefined),
    );
    const strip = (document: XmlDocument): XmlDocument => {
      if (!stripped.has(document)) stripped.set(document, stripSpace(document, program.spaceRules));
      return stripped.get(document)!;
    };
    this.#documents = new Documents(getDocument, options.getBesideInput, strip, this.#inputs.root);
  }

  async run(): Promise<XsltResult> {
    try {
      for (;;) {
        const machine = (this.#machine = this.#createMachine());
        try {
          await this.#drive(machine);
        } catch (error) {
          if (machine === this.#machine) throw error;
        }
        if (machine === this.#machine) return this.#finish(machine);
      }
    } finally {
      this.#inputs.release();
    }
  }

  #createMachine(): Machine {
    const { main, globals } = this.program;
    const { root, params } = this.#inputs;
    const { maxOutput, outputPerInput, maxTemplateDepth } = this.#limits;
    let messages = 0;
    const machine: Machine = new Machine(main, {
      root,
      globals,
      maxDepth: maxTemplateDepth,
      allowance: this.#createAllowance(root, maxOutput, outputPerInput),
      documents: this.#documents,
      onMessage: (message) => {
        throwIfAborted(this.options.signal);
        if (machine !== this.#machine || ++messages <= this.#messagesTold) return;
        this.#messagesTold++;
        this.options.onMessage?.(message);
      },
    });
    machine.admit(root);
    for (const [index, value] of params)
      machine.globalValues[index] = admitValue(
        value,
        machine,
        `the parameter ${globals[index].name}`,
      );
    machine.checkRanks();
    return machine;
  }

  async #drive(machine: Machine): Promise<void> {
    const { signal } = this.options;
    throwIfAborted(signal);
    for (
      let sliceStart = Date.now();
      !machine.isDone && machine === this.#machine;
      throwIfAborted(signal)
    ) {
      const missing = machine.run(OPS_BETWEEN_LOOKS_AT_CLOCK);
      if (missing) await this.#documents.load(missing, signal);
      if (Math.abs(Date.now() - sliceStart) < SLICE_MS) continue;
      await nextTurn();
      sliceStart = Date.now();
    }
  }

  #finish(machine: Machine): XsltResult {
    try {
      return toResult(machine.output, this.program.output, machine.surroundings.allowance);
    } catch (cause) {
      if (cause instanceof ResourceError || cause instanceof RangeError)
        throw machine.explain(cause);
      throw new XsltError(`the result cannot be written: ${messageOf(cause)}`, machine.place, {
        cause,
      });
    }
  }

  /** The input is measured only if the output gets that far. */
  #createAllowance(root: XmlDocument, base: number, perInput: number): Allowance {
    const allowance = {
      size: base,
      exceed: (wanted: number): void => {
        allowance.size = [root, ...this.#documents.loaded].reduce(
          (size, document) => size + perInput * sizeOf(document),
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
