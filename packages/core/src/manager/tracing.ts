/** The message on the tracing channel "holdall.load". Node adds `result` or `error` to it. */
export interface LoadTrace {
  readonly name: string;
  /** The type's name, or `undefined` for `withResource`. */
  readonly type: string | undefined;
  /** The container's label. */
  readonly container: string;
}

// Looked up rather than imported, so that the package bundles for a browser as it is.
const channel = globalThis.process
  ?.getBuiltinModule?.("node:diagnostics_channel")
  ?.tracingChannel?.("holdall.load");

export function traceLoad<T>(trace: LoadTrace, load: () => Promise<T>): Promise<T> {
  return channel?.hasSubscribers ? (channel.tracePromise(load, trace) as Promise<T>) : load();
}
