let prefix: string | undefined;
let count = 0;

/** For content in memory. No other container or process gives the same, since a version may become an ETag. */
export function freshVersion(): string {
  return `${(prefix ??= Math.random().toString(36).slice(2))}-${++count}`;
}
