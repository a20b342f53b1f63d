/** Reads a numeric option. NaN would switch a limit off without a word, so it is refused. */
export function limitOption(
  option: string,
  value: number | undefined,
  fallback: number,
  least = 0,
): number {
  if (value === undefined) return fallback;
  if (typeof value !== "number" || !(value >= least)) {
    throw new RangeError(`${option} must be a number of at least ${least}, not ${String(value)}`);
  }
  return Math.floor(value);
}
