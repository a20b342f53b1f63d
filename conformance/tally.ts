import { existsSync } from "node:fs";

export function requireArgument(what: string): string {
  const path = process.argv[2];
  if (path && existsSync(path)) return path;
  console.error(`${path ? `${path} does not exist. ` : ""}Give the path of ${what}.`);
  process.exit(1);
}

/** Counts checks by kind. The process fails if any of them does, or if none ran. */
export class Tally {
  readonly #kinds = new Map<string, { passed: number; total: number }>();

  async check(kind: string, subject: string, run: () => unknown): Promise<void> {
    const counts = this.#kinds.get(kind) ?? { passed: 0, total: 0 };
    this.#kinds.set(kind, counts);
    counts.total++;
    try {
      await run();
      counts.passed++;
    } catch (error) {
      console.log(`FAILED ${subject} (${kind}): ${(error as Error).message}`);
    }
  }

  report(): void {
    let passes = 0;
    let failures = 0;
    for (const [kind, { passed, total }] of this.#kinds) {
      console.log(`${`${passed}/${total}`.padStart(11)}  ${kind}`);
      passes += passed;
      failures += total - passed;
    }
    console.log(`${passes} passed, ${failures} failed`);
    if (failures > 0 || passes === 0) process.exitCode = 1;
  }
}
