import { execFileSync } from "node:child_process";

export const MB = 1_000_000;

/** Median milliseconds for each contestant. They take turns in alternating order, so that all meet the same noise. */
export async function race<K extends string>(
  contestants: Record<K, () => unknown>,
  rounds: number,
  warmUps = 1,
  prepare?: () => void,
): Promise<Record<K, number>> {
  const samples = new Map<string, number[]>(Object.keys(contestants).map((name) => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    const turns = Object.entries<() => unknown>(contestants);
    for (const [name, run] of round % 2 ? turns.reverse() : turns) {
      prepare?.();
      const start = performance.now();
      await run();
      if (round >= 0) samples.get(name)!.push(performance.now() - start);
    }
  }
  return Object.fromEntries([...samples].map(([name, times]) => [name, median(times)])) as Record<
    K,
    number
  >;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function heapUsed(): number {
  gc!();
  gc!();
  return process.memoryUsage().heapUsed;
}

/** The heap that a value keeps alive, in bytes. */
export function retainedBy(make: () => unknown): number {
  const before = heapUsed();
  const holder = [make()];
  const retained = heapUsed() - before;
  holder.pop();
  return retained;
}

/** Runs the calling script again with arguments, for a peak of memory that is its own. Gives its output. */
export function inFreshProcess(args: string[], flags: string[] = []): string[] {
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", ...flags, process.argv[1], ...args], {
      encoding: "utf8",
    }),
  ) as string[];
}

export const ms = (time: number): string =>
  `${time < 10 ? time.toFixed(2) : Math.round(time).toLocaleString("en")} ms`;
export const megabytes = (bytes: number): string =>
  `${(bytes / MB).toFixed(bytes < 100 * MB ? 1 : 0)} MB`;
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;

export function printTable(title: string, header: string[], rows: string[][]): void {
  const widths = header.map((_, column) =>
    Math.max(...[header, ...rows].map((row) => row[column].length)),
  );
  const format = (row: string[]): string =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  console.log(
    [
      `\n${title}\n`,
      ...[header, widths.map((width) => "-".repeat(width)), ...rows].map(format),
    ].join("\n"),
  );
}
