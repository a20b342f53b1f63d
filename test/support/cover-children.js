import fs from "node:fs";
import path from "node:path";

/** With --coverage, has each process that a test starts leave its own count for `pnpm check:coverage`. */
export default function coverChildren({ collectCoverage, coverageDirectory }) {
  if (!collectCoverage) return;
  fs.rmSync(coverageDirectory, { recursive: true, force: true });
  process.env.NODE_V8_COVERAGE = path.join(coverageDirectory, "children");
}
