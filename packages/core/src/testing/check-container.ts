import { encodeUtf8 } from "../containers/bytes.js";
import type { Container } from "../containers/container.js";
import { Inspection } from "./inspection.js";
import { checkReading } from "./reading-checks.js";
import { checkWriting } from "./writing-checks.js";

export interface CheckContainerOptions {
  /** Also checks `write`, `remove` and `watch`, by storing files under "holdall-check/". Default: false. */
  write?: boolean;
  /** How long one check may take before it counts as a breach. Default: 5,000. */
  timeoutMs?: number;
}

/**
 * Tests a container that holds exactly `expectedFiles`, and closes it.
 * Rejects with an `AggregateError` that has one error for every breach of the contract.
 */
export async function checkContainer(
  container: Container,
  expectedFiles: Readonly<Record<string, string | Uint8Array>>,
  options: CheckContainerOptions = {},
): Promise<void> {
  const files = new Map(
    Object.entries(expectedFiles).map(([name, content]) => [
      name,
      typeof content === "string" ? encodeUtf8(content) : content,
    ]),
  );
  const inspection = new Inspection(container, options.timeoutMs ?? 5000);

  await checkReading(inspection, files);
  if (options.write) await checkWriting(inspection);
  await inspection.check("close, twice", async () => {
    await container.close?.();
    await container.close?.();
  });

  const { breaches } = inspection;
  if (breaches.length === 0) return;
  const list = breaches.map(({ message }) => `\n- ${message}`).join("");
  throw new AggregateError(breaches, `${container.label} breaks the Container contract:${list}`);
}
