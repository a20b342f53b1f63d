// Run from an install, with source maps: a stack trace leads to a line of the published source.
import { normalizeName } from "holdall";
import assert from "node:assert/strict";
import fs from "node:fs";

assert.throws(
  () => normalizeName("../outside"),
  ({ stack }) => {
    const [, file, line] = /\((.*[\\/]src[\\/].*\.ts):(\d+):\d+\)/.exec(stack);
    return /new ResourceError/.test(fs.readFileSync(file, "utf8").split("\n")[line - 1]);
  },
);
