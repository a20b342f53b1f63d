// Loads late, with the first schema.
import { ShapeError, type ShapeProblem } from "./shape-error.js";
import type { StandardSchema } from "./standard-schema.js";

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a Standard Schema's `validate` gives, or promises. */
export interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly Issue[] | undefined;
}

export function judge(schema: StandardSchema, value: unknown): Verdict | Promise<Verdict> {
  return schema["~standard"].validate(value) as Verdict | Promise<Verdict>;
}

export function problemsOf({ issues = [] }: Verdict): ShapeProblem[] {
  // Not `map`, which would keep a library's own kind of array.
  return Array.from(issues, ({ message, path = [] }) => ({
    message,
    path: Array.from(path, (step) => {
      const key = typeof step === "object" ? step.key : step;
      return typeof key === "number" ? key : String(key);
    }),
  }));
}

export function misfit(problems: readonly ShapeProblem[]): ShapeError {
  return new ShapeError("it does not fit the schema", problems);
}

/** Gives the schema's output for a value, or rejects with its problems. */
export async function applySchema<T>(schema: StandardSchema<T>, value: unknown): Promise<T> {
  const verdict = await judge(schema, value);
  if (verdict.issues) throw misfit(problemsOf(verdict));
  return verdict.value as T;
}
