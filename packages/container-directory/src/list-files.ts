import { throwIfAborted } from "@holdall/core/internal/async";
import type { ListOptions } from "@holdall/core/internal/containers";
import { isTemporary, systemCodeOf, unlessMissing } from "@holdall/files";
import { isUtf8 } from "node:buffer";
import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Root } from "./root.js";

/** Leaves out whatever `open` would refuse, and links that lead in a circle. */
export async function listFiles(root: Root, { signal, onLeftOut }: ListOptions): Promise<string[]> {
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
      if (isTemporary(name)) continue;
      const isLink = entry.isSymbolicLink();
      const path = isLink ? await followLink(join(folder, name)) : join(folder, name);
      const leaveOut = (reason: string): void => onLeftOut?.(prefix + name, reason);
      if (!isUtf8(entry.name) || name.includes("\\")) {
        leaveOut("its name holds a backslash or is not UTF-8");
      } else if (path === undefined) {
        leaveOut("it is a symbolic link that leads nowhere");
      } else if (isLink && !root.allows(path)) {
        leaveOut(
          "it is a symbolic link that leads outside the folder; set `followLinksOutside` to follow it",
        );
      } else {
        const kind = isLink ? await stat(path).catch(unlessMissing) : entry;
        if (!kind) continue;
        if (kind.isFile()) names.push(prefix + name);
        else if (!kind.isDirectory()) leaveOut("it is a FIFO, socket or device");
        else if (ancestors.includes(path)) leaveOut("it is a symbolic link that leads in a circle");
        else await visit(path, `${prefix}${name}/`, [...ancestors, path]);
      }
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
