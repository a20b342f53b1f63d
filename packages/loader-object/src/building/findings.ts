import type { ShapeProblem } from "@holdall/core";
import type { Frame, Holder } from "./frame.js";

/** A document with more is no nearer to being mended for a longer list. */
const MAX_PROBLEMS = 100;

/** The problems of one reading and, if it can tell lines, where each part of the value came from. */
export class Findings {
  readonly problems: ShapeProblem[] = [];
  /** Counting lines takes time, so it is set only for a second reading, after a fault. */
  currentLine: (() => number) | undefined = undefined;
  readonly #lines = new Map<unknown, Map<string, number[]>>();

  get isFull(): boolean {
    return this.problems.length >= MAX_PROBLEMS;
  }

  /** `key` is that of the part of the element at fault. */
  report(frame: Frame, message: string, key?: string, line = frame.line): void {
    if (this.isFull) return;
    const path = key === undefined ? frame.path : [...frame.path, key];
    this.problems.push(this.currentLine ? { message, path, line } : { message, path });
  }

  /** For an element that has been put into its parent. */
  noteLine({ parent, key, line }: Frame): void {
    const byKey = this.#lines.get(parent!.holder) ?? new Map<string, number[]>();
    this.#lines.set(parent!.holder, byKey);
    if (byKey.has(key)) byKey.get(key)!.push(line);
    else byKey.set(key, [line]);
  }

  /** The line of the last element on a path into the value that was built. */
  lineOf(value: unknown, path: ShapeProblem["path"]): number {
    let lines = [...(this.#lines.get(value)?.values() ?? [])].at(-1) ?? [1];
    let line = lines[0];
    for (const step of path) {
      if (Array.isArray(value)) line = lines[Number(step)] ?? line;
      else [line] = lines = this.#lines.get(value)?.get(String(step)) ?? [line];
      value = (value as Holder | null | undefined)?.[step];
    }
    return line;
  }
}
