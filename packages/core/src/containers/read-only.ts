import { ResourceError } from "../errors/resource-error.js";

export function readOnly(container?: string): ResourceError {
  const reason = "this container is read-only; a ZIP archive can be opened with `writable`";
  return new ResourceError("UNSUPPORTED", reason, { container });
}
