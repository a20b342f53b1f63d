import type { HttpRequest } from "@holdall/container-http/internal";
import { ResourceError } from "@holdall/core";
import { hasCode } from "@holdall/core/internal/errors";

/**
 * Makes a change, and reports it truly though an answer is lost. A try whose answer never came may
 * have been carried out, and may even be why the next one is refused.
 */
export async function settle(
  change: (onDoubt: NonNullable<HttpRequest["onDoubt"]>) => Promise<unknown>,
  hasHappened: () => Promise<boolean> = async () => false,
): Promise<void> {
  let doubt: ResourceError | undefined;
  try {
    await change((failure) => (doubt = failure));
  } catch (cause) {
    if (!doubt) throw cause;
    if (await hasHappened().catch(() => false)) return;
    const code = hasCode(cause, "ABORTED") || hasCode(cause, "TIMEOUT") ? cause.code : "IO";
    const reason = `it is unknown whether the change was stored, since ${doubt.reason}`;
    throw new ResourceError(code, reason, { cause: doubt.cause });
  }
}
