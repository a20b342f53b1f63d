import { ResourceError } from "@holdall/core";

/** A browser cannot tell which code runs within `run`, so all code sees the value meanwhile. */
export class Scope<T> {
  value: T | undefined = undefined;

  async run<R>(value: T, work: () => R | Promise<R>): Promise<R> {
    if (this.value !== undefined)
      throw new ResourceError("UNSUPPORTED", "here an archive takes one batch at a time");
    this.value = value;
    try {
      return await work();
    } finally {
      this.value = undefined;
    }
  }
}
