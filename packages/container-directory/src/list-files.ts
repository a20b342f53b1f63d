import { throwIfAborted } from "@holdall/core/internal/async";
import { isUtf8 } from "node:buffer";
import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { isTemporary } from "./atomic-write.js";
import { systemCodeOf, unlessMissing } from "./file-errors.js";
import type { Root } from "./root.js";

/** Leaves out whatever `open` would refuse, and links that lead in a circle. */
export async function listFiles(root: Root, signal: AbortSignal | undefined): Promise<string[]> {
  const names: string[] = [];

  async function visit(
    folder: string,
    prefix: string,
    ancestors: readonly string[],
  ): Promise<void> {
    throwIfAborted(signal);
    const entries = await readdir(folder, { withFileTypes: true, encoding: "buffer" }).catch(
      unlessMissing,
    );
    for (const entry of entries ?? []) {
      const name = entry.name.toString();
      if (!isUtf8(entry.name) || name.includes("\\") || isTemporary(name)) continue;
      const path = entry.isSymbolicLink()
        ? await followLink(join(folder, name))
        : join(folder, name);
      if (path === undefined || (entry.isSymbolicLink() && !root.allows(path))) continue;
      const kind = entry.isSymbolicLink() ? await stat(path) : entry;
      if (kind.isFile()) names.push(prefix + name);
      else if (kind.isDirectory() && !ancestors.includes(path))
        await visit(path, `${prefix}${name}/`, [...ancestors, path]);
    }
  }

  const top = await root.locate();
  if (top !== undefined) await visit(top, "", [top]);
  return names;
}

function followLink(path: string): Promise<string | undefined> {
  return realpath(path).catch((error: unknown) =>
    systemCodeOf(error) === "ELOOP" ? undefined : unlessMissing(error),
  );
}
