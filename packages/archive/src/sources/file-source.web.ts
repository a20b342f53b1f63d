import type { ArchiveSource } from "./archive-source.js";

export function sourceAt(): ArchiveSource {
  throw new TypeError("there are no paths here; pass a Blob or bytes, or give openContainer a URL");
}
