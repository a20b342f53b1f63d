import type { ResourceInfo, ResourceManager } from "@holdall/core";
import { forEachAtOnce } from "@holdall/core/internal/async";
import { formatJson, print, printLines } from "../output.js";

const STATS_AT_ONCE = 16;

type Row = ResourceInfo & { readonly name: string };

export async function printDetails(
  manager: ResourceManager,
  names: readonly string[],
  { json }: { json?: boolean },
): Promise<void> {
  const rows = names.map((name): Row => ({ name }));
  await forEachAtOnce(rows, STATS_AT_ONCE, async (row) => {
    const { size, modified, mode } = await manager.statResource(row.name);
    Object.assign(row, { size, modified, mode });
  });
  if (json) return print(formatJson(rows));
  const width = rows.reduce((widest, { size }) => Math.max(widest, String(size ?? "?").length), 0);
  await printLines(
    rows.map(({ name, size, modified, mode }) =>
      [formatMode(mode), String(size ?? "?").padStart(width), formatDate(modified), name].join(
        "  ",
      ),
    ),
  );
}

function formatMode(mode: number | undefined): string {
  if (mode === undefined) return "?".padEnd(9);
  return [..."rwxrwxrwx"].map((letter, index) => (mode & (0o400 >> index) ? letter : "-")).join("");
}

/** In local time, as "2026-01-31 09:30". */
function formatDate(date: Date | undefined): string {
  if (!date) return "?".padEnd(16);
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, -8).replace("T", " ");
}
