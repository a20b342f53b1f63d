import { quote } from "@holdall/core/internal/errors";
import type { ZipWarning } from "./zip-options.js";

export function toWarning(reason: string, container: string, resourceName?: string): ZipWarning {
  const place = resourceName === undefined ? container : `${quote(resourceName)} in ${container}`;
  return { message: `${place}: ${reason}`, resourceName };
}
