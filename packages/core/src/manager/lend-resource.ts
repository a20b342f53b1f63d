import type { Background } from "../async/background.js";
import type { Container, ResourceStream } from "../containers/container.js";
import type { Reading } from "../cache/dependency-graph.js";
import { adviseOfReference } from "../names/references.js";
import { OpenResource, type ResourceContext } from "./open-resource.js";
import { ResourceError, hasCode, toResourceError, type Place } from "../errors/resource-error.js";

export interface Loan<T> extends ResourceContext {
  readonly container: Container;
  readonly reading: Reading;
  readonly background: Background;
  use(resource: OpenResource): T | Promise<T>;
  /** Takes a value that was made but will reach nobody. */
  discard(value: T): void;
}

/** Opens a file, lends it to `use` and closes it: exactly once, on every path. */
export async function lendResource<T>(loan: Loan<T>): Promise<T> {
  const { cancellation, place, background } = loan;
  const resource = new OpenResource(await open(loan), loan);
  const using = (async () => {
    if (cancellation.error) throw cancellation.error;
    return loan.use(resource);
  })();

  let value: T;
  try {
    value = await cancellation.race(using);
  } catch (error) {
    using.then(loan.discard, () => {});
    const closing = resource.close();
    // The first error is the one to report, and a close that hangs must not hold up an abort.
    await cancellation.race(closing).catch(() => cancellation.error && background.follow(closing));
    throw blameLoader(error, place);
  }

  const closing = resource.close();
  try {
    await cancellation.race(closing);
    return value;
  } catch (error) {
    background.follow(closing);
    loan.discard(value);
    throw toResourceError(error, "IO", place);
  }
}

async function open({
  container,
  cancellation,
  place,
  reading,
  background,
}: Loan<unknown>): Promise<ResourceStream> {
  if (cancellation.error) throw cancellation.error;
  const opening = (async () => container.open(place.resourceName, cancellation.options))();
  try {
    const stream = await cancellation.race(opening);
    reading.version = stream.version;
    return stream;
  } catch (error) {
    if (cancellation.error) background.follow(opening.then((late) => late.close?.()));
    const failure = toResourceError(error, "IO", place);
    if (failure.code !== "NOT_FOUND") throw failure;
    reading.state = "missing";
    throw adviseOfReference(failure, place.resourceName);
  }
}

function blameLoader(error: unknown, place: Place): ResourceError {
  // This resource exists, so its caller must not take a missing dependency for its absence.
  if (!hasCode(error, "NOT_FOUND")) return toResourceError(error, "LOAD_FAILED", place);
  return new ResourceError("LOAD_FAILED", `a dependency is missing: ${error.message}`, {
    ...place,
    cause: error,
  });
}
