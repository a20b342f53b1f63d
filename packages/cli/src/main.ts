import { CommanderError } from "commander";
import { describeFailure } from "./failure.js";
import { createProgram } from "./program.js";

const FAILURE = 1;
const WRONG_USE = 2;

export { createProgram };

export function run(): void {
  // A reader such as `head` may close the pipe early, which is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    process.stderr.write(describeFailure(error));
    process.exit(FAILURE);
  });
  process.stderr.on("error", () => {});

  createProgram()
    .parseAsync()
    .catch((error: unknown) => {
      // Commander has printed its own message.
      if (error instanceof CommanderError) {
        process.exitCode = error.exitCode === 0 ? 0 : WRONG_USE;
      } else {
        process.stderr.write(describeFailure(error));
        process.exitCode = FAILURE;
      }
    });
}
