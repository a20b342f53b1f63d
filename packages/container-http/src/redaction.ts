import { messageOf } from "@holdall/core/internal/errors";

/** Shorter values, such as the 2 of `?v=2`, are no secrets and would garble messages. */
const MIN_SECRET_LENGTH = 6;
const MAX_CAUSES = 5;

/** Copies an error of `fetch` with its name, code and causes, but no credential or query. */
export function redact(error: unknown, secrets: readonly string[], depth = 0): Error {
  const { name, code, cause } = (error ?? {}) as {
    name?: unknown;
    code?: unknown;
    cause?: unknown;
  };
  let message = messageOf(error)
    .replace(/(?<=:\/\/)[^/\s]*@/g, "")
    .replace(/(?<=\S)\?\S+/g, "?…");
  for (const secret of secrets)
    if (secret.length >= MIN_SECRET_LENGTH) message = message.replaceAll(secret, "…");

  const copy = new Error(
    message,
    cause && depth < MAX_CAUSES ? { cause: redact(cause, secrets, depth + 1) } : undefined,
  );
  if (typeof name === "string") copy.name = name;
  return typeof code === "string" ? Object.assign(copy, { code }) : copy;
}

/** "fetch failed" says nothing; its causes do. */
export function describeChain(error: Error): string {
  return error.cause instanceof Error
    ? `${error.message}: ${describeChain(error.cause)}`
    : error.message;
}
