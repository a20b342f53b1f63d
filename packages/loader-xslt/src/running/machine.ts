// Templates are compiled to flat lists of steps, and called through frames on the heap. So recursion
// costs no stack, and a transform can stop between any two steps to load a file or let others run.
import { ResourceError } from "@holdall/core";
import { messageOf } from "@holdall/core/internal/errors";
import type { XmlDocument } from "@holdall/loader-tree";
import type { XmlPlace } from "@holdall/xml";
import type { XPathNode } from "@holdall/xpath";
import { Evaluation, toText, type Value } from "@holdall/xpath/internal";
import { XsltError, describePlace } from "../xslt-error.js";
import type { Documents, WantedFile } from "./documents.js";
import { ResultTree, type Allowance } from "./result-tree.js";
import { Interruption, Scout } from "./scout.js";

/** It evaluates all that it needs before it changes anything, since it may be interrupted and run again. */
export type Op = (machine: Machine) => void;

/** The code of a template, an attribute set or a global variable. */
export class Routine {
  readonly ops: Op[] = [];
  /** For each op. */
  readonly places: XmlPlace[] = [];
  readonly paramSlots = new Map<string, number>();
  slotCount = 0;
}

/** What `xsl:apply-imports` has to know of the current template rule. */
export interface RuleScope {
  readonly mode: string;
  readonly precedence: number;
  readonly lowestImported: number;
}

export interface Global {
  readonly name: string;
  readonly routine: Routine;
}

class Frame {
  next = 0;

  constructor(
    readonly routine: Routine,
    readonly locals: unknown[],
    readonly caller: Frame | undefined,
    public node: XPathNode,
    public position: number,
    public size: number,
    public rule: RuleScope | undefined,
  ) {}
}

export interface Surroundings {
  readonly root: XmlDocument;
  readonly globals: readonly Global[];
  readonly maxDepth: number;
  readonly allowance: Allowance;
  readonly documents: Documents;
  onMessage(message: string): void;
}

export class Machine extends Evaluation {
  /** The current node. */
  node: XPathNode;
  locals: unknown[] = [];
  output: ResultTree;
  frame: Frame;
  isDone = false;
  /** Set while an op evaluates what stands in a child of its instruction. */
  detail: XmlPlace | undefined;
  readonly globalValues: (Value | undefined)[];
  readonly scout = new Scout();
  readonly #outerOutputs: ResultTree[] = [];
  readonly #startedGlobals = new Set<number>();
  readonly #toldAbsences = new Set<WantedFile>();
  #depth = 0;

  constructor(
    main: Routine,
    readonly surroundings: Surroundings,
  ) {
    super();
    this.node = surroundings.root;
    this.output = this.newTree();
    this.globalValues = surroundings.globals.map(() => undefined);
    this.frame = new Frame(main, this.locals, undefined, this.node, 1, 1, undefined);
  }

  get place(): XmlPlace {
    if (this.detail) return this.detail;
    // A built-in template has no place, so its caller's stands in.
    let { frame } = this;
    while (frame.caller && frame.routine.places[Math.max(0, frame.next - 1)].line === 0)
      frame = frame.caller;
    return frame.routine.places[Math.max(0, frame.next - 1)];
  }

  /** Runs up to `count` ops. Gives any files that have to be loaded first. */
  run(count: number): readonly WantedFile[] | undefined {
    try {
      for (let left = count; left > 0 && !this.isDone; left--) {
        const { frame } = this;
        frame.routine.ops[frame.next++](this);
      }
      return undefined;
    } catch (error) {
      if (!(error instanceof Interruption)) throw this.explain(error);
      const { place } = this;
      this.detail = undefined;
      this.frame.next--;
      this.refocus();
      if (typeof error.lacks !== "number") return error.lacks;
      this.#startGlobal(error.lacks, place);
      return undefined;
    }
  }

  call(
    routine: Routine,
    locals: unknown[],
    node: XPathNode,
    position: number,
    size: number,
    rule: RuleScope | undefined,
  ): void {
    const { maxDepth } = this.surroundings;
    if (++this.#depth > maxDepth)
      throw new ResourceError(
        "LIMIT_EXCEEDED",
        `templates are nested more than ${maxDepth} deep; if the recursion does end, raise limits.maxTemplateDepth`,
      );
    this.frame = new Frame(routine, locals, this.frame, node, position, size, rule);
    this.refocus();
  }

  /** With the same current node and rule. */
  callHere(routine: Routine, locals: unknown[] = new Array(routine.slotCount)): void {
    const { node, position, size, rule } = this.frame;
    this.call(routine, locals, node, position, size, rule);
  }

  leave(): void {
    this.#depth--;
    if (this.frame.caller) this.frame = this.frame.caller;
    else this.isDone = true;
    this.refocus();
  }

  focus(node: XPathNode, position: number, size: number): void {
    const { frame } = this;
    this.node = frame.node = node;
    this.position = frame.position = position;
    this.size = frame.size = size;
  }

  /** Undoes what an op has set for the sake of an expression. */
  refocus(): void {
    const { frame } = this;
    this.node = frame.node;
    this.position = frame.position;
    this.size = frame.size;
    this.locals = frame.locals;
  }

  global(index: number): Value {
    const value = this.globalValues[index];
    if (value === undefined) throw new Interruption(index);
    return value;
  }

  override remember<Key, Kept>(owner: unknown, key: Key, find: () => Kept): Kept {
    const memo = this.memoOf<Key, Kept>(owner);
    let kept = memo.get(key);
    if (kept === undefined) {
      memo.set(key, (kept = find()));
      this.scout.note(memo, key);
    }
    return kept;
  }

  documentsOf(files: readonly WantedFile[]): XmlDocument[] {
    const missing = files.filter(({ isSettled }) => !isSettled);
    if (missing.length > 0) throw new Interruption(missing);
    for (const file of files) {
      if (file.document || this.scout.isGuessing || this.#toldAbsences.has(file)) continue;
      this.#toldAbsences.add(file);
      this.surroundings.onMessage(file.explainAbsence(describePlace(this.place)));
    }
    return files.flatMap(({ document }) => document ?? []);
  }

  /**
   * A fraction is cut to the digits that libxslt gives. Stylesheets are written against those, and
   * would otherwise put out sizes such as 20.735999999999997pt.
   */
  override toText(value: Value): string {
    if (typeof value !== "number" || !Number.isFinite(value) || Number.isInteger(value))
      return toText(value);
    const size = Math.abs(value);
    return toText(Number(value.toPrecision(size >= 1 && size < 10 ? 16 : 15)));
  }

  newTree(): ResultTree {
    return new ResultTree(this.surroundings.allowance);
  }

  startFragment(): void {
    this.#outerOutputs.push(this.output);
    this.output = this.newTree();
  }

  endFragment(): ResultTree {
    const fragment = this.output;
    this.output = this.#outerOutputs.pop()!;
    return fragment;
  }

  /** Gives a failure the place of the current instruction. */
  explain(error: unknown): unknown {
    const place = this.place;
    if (error instanceof ResourceError)
      return new ResourceError(error.code, `${error.reason} (${describePlace(place)})`, {
        cause: error.cause,
      });
    if (error instanceof RangeError && /string|array length/i.test(error.message))
      return new ResourceError(
        "LIMIT_EXCEEDED",
        `a string has grown beyond what JavaScript can hold (${describePlace(place)})`,
        { cause: error },
      );
    return error instanceof XsltError
      ? error
      : new XsltError(messageOf(error).replace(/^X[A-Z]{3}\d{4}: /, ""), place, { cause: error });
  }

  #startGlobal(index: number, place: XmlPlace): void {
    const { globals, root } = this.surroundings;
    const { name, routine } = globals[index];
    if (this.#startedGlobals.has(index))
      throw new XsltError(`the variable $${name} depends on itself`, place);
    this.#startedGlobals.add(index);
    this.#depth++;
    this.frame = new Frame(
      routine,
      new Array(routine.slotCount),
      this.frame,
      root,
      1,
      1,
      undefined,
    );
    this.refocus();
  }
}
