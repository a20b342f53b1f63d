import { browserCache } from "@holdall/container-http/internal";
import { normalizeName } from "@holdall/core";
import type { ListOptions } from "@holdall/core/internal/containers";
import { notS3, type Api } from "./api.js";
import { toQuery } from "./key-paths.js";

export async function listNames(
  api: Api,
  prefix: string,
  { signal, onLeftOut }: ListOptions,
): Promise<string[]> {
  const names: string[] = [];
  for await (const { key, isEmpty } of listKeys(api, prefix, signal)) {
    const name = key.slice(prefix.length);
    // A console makes a folder as an empty object whose key ends in a slash.
    const isFolder = name === "" || name.endsWith("/");
    if (!key.startsWith(prefix) || (isFolder && isEmpty)) continue;
    if (isFolder) onLeftOut?.(name, "it has content, but the name of a folder");
    else if (isReachable(name)) names.push(name);
    else onLeftOut?.(name, 'its key holds a backslash, "//", "." or "..", or begins with "/"');
  }
  return names;
}

async function* listKeys(
  api: Api,
  prefix: string,
  signal: AbortSignal | undefined,
): AsyncGenerator<{ key: string; isEmpty: boolean }> {
  for (let token: string | undefined; ;) {
    // XML cannot hold every character that a key can, so keys are asked for encoded.
    const query = toQuery({
      "continuation-token": token,
      "encoding-type": "url",
      "list-type": "2",
      prefix,
    });
    const request = { name: "", query, signal, cache: browserCache("no-store") };
    const document = await api.ask(request, "ListBucketResult");
    const textOf = (name: string): string | undefined => document.first(`ListBucketResult/${name}`);
    const isEncoded = textOf("EncodingType") === "url";
    const sizes = document.all("ListBucketResult/Contents/Size");
    yield* document.all("ListBucketResult/Contents/Key").map((key, index) => ({
      key: isEncoded ? decodeURIComponent(key.replaceAll("+", " ")) : key,
      isEmpty: !Number(sizes[index]),
    }));

    if (textOf("IsTruncated") !== "true") return;
    const next = textOf("NextContinuationToken");
    // Part of a listing must not pass for the whole.
    if (!next || next === token) throw notS3();
    token = next;
  }
}

function isReachable(name: string): boolean {
  try {
    return normalizeName(name) === name;
  } catch {
    return false;
  }
}
