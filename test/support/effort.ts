/** How many times longer than usual the generated tests run. `pnpm fuzz` raises it. */
export const EFFORT = Number(process.env.EFFORT ?? 1);

/** The settings of a property that is tried `count` times in an ordinary run. */
export const runs = (count) => ({ numRuns: Math.ceil(count * EFFORT) });
