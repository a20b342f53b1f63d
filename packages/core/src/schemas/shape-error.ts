import { quote } from "../errors/resource-error.js";

export interface ShapeProblem {
  readonly message: string;
  /** The keys and indexes that lead to the fault, from the top of the value. */
  readonly path: readonly (string | number)[];
  /** In XML that was read, where the element at fault begins. */
  readonly line?: number;
}

const PROBLEMS_IN_MESSAGE = 20;
const STEPS_IN_MESSAGE = 30;

/** A value that does not fit its schema, or that cannot be saved as it is. */
export class ShapeError extends Error {
  override readonly name: string = "ShapeError";
  readonly problems: readonly ShapeProblem[];

  constructor(summary: string, problems: readonly ShapeProblem[]) {
    const lines = problems.slice(0, PROBLEMS_IN_MESSAGE).map(describe);
    if (problems.length > lines.length)
      lines.push(`and ${problems.length - lines.length} more, in \`problems\``);
    super([`${summary}:`, ...lines].join("\n  "));
    this.problems = problems;
  }
}

function describe({ message, path, line }: ShapeProblem): string {
  const steps = path.slice(-STEPS_IN_MESSAGE).map((step) => {
    if (typeof step === "number") return `[${step}]`;
    return /^[\p{L}_@#?][\p{L}\d_:-]*$/u.test(step) ? `.${step}` : `[${quote(step)}]`;
  });
  const trail = (path.length > steps.length ? "…" : "") + steps.join("").replace(/^\./, "");
  const place = [line === undefined ? "" : `line ${line}`, trail].filter(Boolean).join(", ");
  return place === "" ? message : `${place}: ${message}`;
}
