// An expression cannot wait for a file, so it is interrupted and run again. If a predicate or a sort key
// did that for each of n nodes, it would take n² steps. So after the first file that is missing, the
// evaluation goes on as a guess, only to find more of them.
import type { XPathNode } from "@holdall/xpath";
import type { Evaluation, Run } from "@holdall/xpath/internal";
import type { WantedFile } from "./documents.js";

type Scouted = Evaluation & { readonly scout: Scout; node: XPathNode };

/** Thrown from inside an expression. The op is run again once what it lacks is there. */
export class Interruption {
  constructor(readonly lacks: number | readonly WantedFile[]) {}
}

export class Scout {
  /** Set while an evaluation is followed. */
  #wanted: WantedFile[] | undefined;
  #budget = 0;
  /** Each interruption doubles it, so that a search which ends early reads at most twice what it needs. */
  readonly #budgets = new Map<unknown, number>();
  readonly #guesses: [memo: Map<unknown, unknown>, key: unknown][] = [];

  /** Whatever is computed now will be thrown away. */
  get isGuessing(): boolean {
    return this.#wanted !== undefined && this.#wanted.length > 0;
  }

  /** For whatever is put in a memo. */
  note(memo: Map<unknown, unknown>, key: unknown): void {
    if (this.isGuessing) this.#guesses.push([memo, key]);
  }

  /** Gives what `evaluate` does, or is interrupted for all the files that its attempts have lacked. */
  follow<T>(site: unknown, evaluate: () => T): T {
    if (this.#wanted) return evaluate();
    const wanted: WantedFile[] = (this.#wanted = []);
    this.#budget = this.#budgets.get(site) ?? 1;
    try {
      const value = evaluate();
      if (wanted.length === 0) return (this.#budgets.delete(site), value);
    } catch (error) {
      if (wanted.length === 0) throw error;
    } finally {
      this.#wanted = undefined;
    }
    for (const [memo, key] of this.#guesses.splice(0)) memo.delete(key);
    this.#budgets.set(site, 2 * wanted.length);
    throw new Interruption(wanted);
  }

  /** Whether the evaluation may go on without what `error` asks for. */
  postpone(error: unknown): boolean {
    const wanted = this.#wanted;
    if (!wanted || !(error instanceof Interruption) || typeof error.lacks === "number")
      return false;
    if (wanted.length >= this.#budget) return false;
    for (const file of error.lacks) wanted.push(file);
    return true;
  }
}

export function followed<T>(run: Run<T>): Run<T> {
  return (node, machine) => (machine as Scouted).scout.follow(run, () => run(node, machine));
}

/** For what is run on one node after another. Where that lacks a file, `guess` stands in. */
export function attempted<T>(run: Run<T>, guess: T): Run<T> {
  return (context, evaluation) => {
    const machine = evaluation as Scouted;
    const { node, position, size } = machine;
    try {
      return run(context, machine);
    } catch (error) {
      if (!machine.scout.postpone(error)) throw error;
      Object.assign(machine, { node, position, size });
      return guess;
    }
  };
}
