import { collectBytes } from "../containers/bytes.js";
import type { Container, ResourceStream } from "../containers/container.js";
import { ResourceError, messageOf, type ResourceErrorCode } from "../errors/resource-error.js";

/** Runs checks one by one and collects what they find. */
export class Inspection {
  readonly breaches: Error[] = [];

  constructor(
    readonly container: Container,
    private readonly timeoutMs: number,
  ) {}

  async check(subject: string, run: () => unknown): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise((_, reject) => {
      timer = setTimeout(
        () => reject(new Error(`no answer within ${this.timeoutMs} ms`)),
        this.timeoutMs,
      );
    });
    try {
      await Promise.race([run(), timeout]);
    } catch (cause) {
      this.breaches.push(new Error(`${subject}: ${messageOf(cause)}`, { cause }));
    } finally {
      clearTimeout(timer);
    }
  }

  async read(name: string): Promise<{ bytes: Uint8Array; stream: ResourceStream }> {
    const stream = await this.container.open(name);
    try {
      // Whole bytes are not copied, so that a check can see whether the container shares them.
      const { body } = stream;
      const bytes = ArrayBuffer.isView(body) ? body : await collectBytes({ body }, Infinity, "");
      return { bytes, stream };
    } finally {
      await stream.close?.();
    }
  }
}

export function demand(condition: unknown, breach: string): asserts condition {
  if (!condition) throw new Error(breach);
}

export function demandBytes(actual: Uint8Array, expected: Uint8Array): void {
  demand(
    actual.length === expected.length,
    `gave ${actual.length} bytes instead of ${expected.length}`,
  );
  const difference = actual.findIndex((byte, index) => byte !== expected[index]);
  demand(difference < 0, `gave a wrong byte at offset ${difference}`);
}

export async function demandFailure(
  attempt: Promise<object | void>,
  code: ResourceErrorCode,
): Promise<void> {
  let opened;
  try {
    opened = await attempt;
  } catch (error) {
    demand(
      error instanceof ResourceError,
      `failed with "${messageOf(error)}", which is not a ResourceError`,
    );
    demand(error.code === code, `failed with ${error.code} instead of ${code}`);
    return;
  }
  await (opened as ResourceStream | undefined)?.close?.();
  throw new Error(`succeeded instead of failing with ${code}`);
}
