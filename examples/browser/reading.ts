// An entry's content as a Blob, as text, as a URL and as a download.
import type { ResourceManager } from "holdall";
import { byId, showFailure } from "./page.js";
import { formatName } from "./wording.js";

interface ReadOptions {
  signal?: AbortSignal;
  onProgress?: (done: number, total: number | undefined) => void;
}

export function readBlob(
  manager: ResourceManager,
  name: string,
  { signal, onProgress }: ReadOptions = {},
): Promise<Blob> {
  return manager.withResource(
    name,
    async (resource) => {
      // The browser may keep Blobs on disk, so a large entry need not fit in memory.
      const parts: Blob[] = [];
      let done = 0;
      for await (const chunk of resource.chunks()) {
        done += chunk.length;
        onProgress?.(done, resource.size);
        parts.push(new Blob([chunk as BlobPart]));
      }
      // As any other type, the Blob's URL could open as a page of this origin.
      return new Blob(parts, { type: "application/octet-stream" });
    },
    { signal },
  );
}

/** It goes on while other entries are looked at. */
export async function download(manager: ResourceManager, name: string): Promise<void> {
  const notice = byId("downloads").appendChild(new Text(`Saving ${formatName(name)}… `));
  try {
    const href = URL.createObjectURL(await readBlob(manager, name));
    Object.assign(document.createElement("a"), { href, download: name.split("/").at(-1) }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    showFailure(error as Error);
  } finally {
    notice.remove();
  }
}

/** A data URL has no share in this page's origin if it is opened. Browsers tell other images and fonts by content. */
export function toDataUrl(name: string, content: Blob): Promise<string> {
  const type = /\.svg$/i.test(name) ? "image/svg+xml" : "";
  const reader = new FileReader();
  reader.readAsDataURL(type ? content.slice(0, content.size, type) : content);
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
  });
}

/** By its byte-order mark, else as UTF-8, else as it declares. Undefined for what is no text. */
export function decode(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  if (bytes.includes(0)) return undefined;
  const legacy = new TextDecoder("windows-1252");
  const declared = /(?:charset|encoding)\s*=\s*["']?([\w-]+)/i.exec(
    legacy.decode(bytes.subarray(0, 1024)),
  );
  for (const encoding of ["utf-8", declared?.[1]]) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      // It is not in this encoding, or there is none of that name.
    }
  }
  return legacy.decode(bytes);
}
