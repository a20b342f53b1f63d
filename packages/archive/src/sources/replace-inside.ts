import { ResourceError, type Container } from "@holdall/core";
import { overtaken, storeFiles } from "@holdall/core/internal/containers";
import { chunksOfReplacement, type Replacement } from "./replacement.js";

export async function replaceInside(
  outer: Container,
  name: string,
  replacement: Replacement,
  isReplaced: (version: string | undefined) => Promise<boolean>,
): Promise<void> {
  if (!outer.write)
    throw new ResourceError(
      "UNSUPPORTED",
      `the archive lies in ${outer.label}, which is read-only`,
    );
  const { replaces, signal, transactions } = replacement;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield* chunksOfReplacement(replacement);
    // The last moment to notice a change, in a container that cannot check as it writes.
    if (await isReplaced(replaces)) throw overtaken();
  }
  const file = { name, replaces, open: async () => ({ body: chunks() }) };
  await storeFiles(outer, [file], { signal, transactions });
}
