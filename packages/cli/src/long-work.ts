import type { Progress } from "@holdall/core";
import { constants } from "node:os";
import { ProgressBar } from "./progress-bar.js";

interface Controls {
  readonly signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** Shows progress, and turns an interruption into an abort, which removes any unfinished file. */
export async function runLongWork(work: (controls: Controls) => Promise<void>): Promise<void> {
  const bar = new ProgressBar();
  const interruption = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.once(signal, () => {
      process.exitCode = 128 + constants.signals[signal];
      interruption.abort();
    });
  }
  try {
    await work({ signal: interruption.signal, onProgress: (progress) => bar.update(progress) });
  } catch (error) {
    if (!interruption.signal.aborted) throw error;
  } finally {
    bar.clear();
  }
}
