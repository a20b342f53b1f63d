import type { Progress } from "@holdall/core";
import { printable } from "./output.js";

const DELAY_MS = 300;
const REDRAW_MS = 80;
const WIDTH = 24;
const CLEAR_LINE = "\r\x1b[2K";

/** Draws on stderr, if that is a terminal and the work turns out to be long. */
export class ProgressBar {
  #nextDraw = performance.now() + DELAY_MS;
  #isShown = false;

  update({ done, total, name }: Progress): void {
    if (!process.stderr.isTTY || performance.now() < this.#nextDraw) return;
    this.#nextDraw = performance.now() + REDRAW_MS;
    this.#isShown = true;
    const bar = `[${"#".repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, "-")}] ${done}/${total} `;
    // Half the room, since a character may be two cells wide and a wrapped line cannot be cleared.
    const room = Math.max(0, ((process.stderr.columns || 80) - bar.length - 1) >> 1);
    process.stderr.write(CLEAR_LINE + bar + printable(name).slice(0, room));
  }

  clear(): void {
    if (this.#isShown) process.stderr.write(CLEAR_LINE);
    this.#isShown = false;
  }
}
