import { chunksOf, collectBytes } from "../containers/bytes.js";
import { hasCode, quote } from "../errors/resource-error.js";
import { demand, demandBytes, demandFailure, type Inspection } from "./inspection.js";

const MISSING = "holdall-check/no such file.bin";

export async function checkReading(
  inspection: Inspection,
  files: ReadonlyMap<string, Uint8Array>,
): Promise<void> {
  const { container } = inspection;
  await inspection.check("label", () => {
    demand(typeof container.label === "string" && container.label !== "", "is missing");
    demand(
      !/:\/\/[^/\s]*@|:\/\/\S*\?/.test(container.label),
      "holds a credential or a query string",
    );
  });
  await checkRefusals(inspection, [...files.keys()]);
  await checkListing(inspection, files);
  await inspection.check("orderForReading", async () => {
    const names = [...files.keys(), MISSING].sort();
    const ordered = (await container.orderForReading?.(names)) ?? names;
    demand(
      JSON.stringify(ordered.toSorted()) === JSON.stringify(names),
      "does not give back the names that it was given",
    );
  });
  for (const [name, content] of files) {
    await checkFile(inspection, name, content);
    await checkStat(inspection, name, content);
    await checkRandomAccess(inspection, name, content);
  }
}

async function checkRefusals(inspection: Inspection, names: readonly string[]): Promise<void> {
  const { container } = inspection;
  const folders = names
    .filter((name) => name.includes("/"))
    .map((name) => name.slice(0, name.lastIndexOf("/")));
  const missing = [MISSING, "constructor", ...folders.slice(0, 1)].filter(
    (name) => !names.includes(name),
  );
  const invalid = ["../outside", "a/../../outside", "..\\outside", "nul\0byte"];
  for (const method of ["open", "stat"] as const) {
    for (const name of container[method] ? [...missing, ...invalid] : []) {
      await inspection.check(`${method}(${quote(name)})`, () =>
        demandFailure(
          container[method]!(name),
          invalid.includes(name) ? "INVALID_NAME" : "NOT_FOUND",
        ),
      );
    }
  }
  await inspection.check("open with an aborted signal", () =>
    demandFailure(container.open(names[0] ?? MISSING, { signal: AbortSignal.abort() }), "ABORTED"),
  );
  await inspection.check("isCurrent of a missing file", async () => {
    demand(!(await container.isCurrent?.(MISSING, "1")), "is true");
  });
}

async function checkListing(
  inspection: Inspection,
  files: ReadonlyMap<string, Uint8Array>,
): Promise<void> {
  await inspection.check("list", async () => {
    const listed = await inspection.container.list?.().catch(unlessUnsupported);
    if (!listed) return;
    const unique = new Set(listed);
    const problems = [
      ...[...files.keys()]
        .filter((name) => !unique.has(name))
        .map((name) => `leaves out ${quote(name)}`),
      ...[...unique]
        .filter((name) => !files.has(name))
        .map((name) => `has the unexpected ${quote(name)}`),
      ...(unique.size < listed.length ? ["has a name twice"] : []),
    ];
    demand(problems.length === 0, problems.join(", "));
  });
}

async function checkFile(inspection: Inspection, name: string, content: Uint8Array): Promise<void> {
  const { container } = inspection;
  const subject = `open(${quote(name)})`;
  const readsRight = async (spelling: string): Promise<void> =>
    demandBytes((await inspection.read(spelling)).bytes, content);

  await inspection.check(subject, () => readsRight(name));
  await inspection.check(`size and version of ${quote(name)}`, async () => {
    const { bytes, stream } = await inspection.read(name);
    demand(
      stream.size === undefined || stream.size === bytes.length,
      `size is ${stream.size} for ${bytes.length} bytes`,
    );
    if (!container.isCurrent || stream.version === undefined) return;
    demand(
      await container.isCurrent(name, stream.version),
      "isCurrent is false for the version just read",
    );
    demand(
      !(await container.isCurrent(name, `${stream.version}0`)),
      "isCurrent is true for another version",
    );
  });
  await inspection.check(`${subject} by other spellings`, async () => {
    for (const spelling of [`/${name}`, `./${name}`, `x/../${name}`, name.replaceAll("/", "\\")])
      await readsRight(spelling);
  });
  await inspection.check(`${subject} four times at once`, () =>
    Promise.all([name, name, name, name].map(readsRight)),
  );
  await inspection.check(`${subject} after closing it unread and half read`, async () => {
    await (await container.open(name)).close?.();
    const half = await container.open(name);
    for await (const chunk of chunksOf(half.body)) if (chunk.length > 0) break;
    await half.close?.();
    await readsRight(name);
  });
  await inspection.check(`${subject} after the reader changed its bytes`, async () => {
    const { bytes } = await inspection.read(name);
    const original = new Uint8Array(bytes);
    bytes.set(original.map((byte) => ~byte));
    const again = new Uint8Array((await inspection.read(name)).bytes);
    bytes.set(original);
    demandBytes(again, original);
  });
}

async function checkStat(inspection: Inspection, name: string, content: Uint8Array): Promise<void> {
  const { container } = inspection;
  await inspection.check(`stat(${quote(name)})`, async () => {
    if (!container.stat) return;
    const { size, modified, mode, version } = await container.stat(`./${name}`);
    demand(
      (size ?? content.length) === content.length,
      `size is ${size} for ${content.length} bytes`,
    );
    demand(!modified || !Number.isNaN(modified.getTime()), "modified is no valid date");
    demand(Number.isInteger(mode ?? 0), "mode is no integer");
    demand(
      version === undefined || ((await container.isCurrent?.(name, version)) ?? true),
      "isCurrent is false for its version",
    );
  });
}

async function checkRandomAccess(
  inspection: Inspection,
  name: string,
  content: Uint8Array,
): Promise<void> {
  await inspection.check(`openRandomAccess(${quote(name)})`, async () => {
    const file = await inspection.container.openRandomAccess?.(name).catch(unlessUnsupported);
    if (!file) return;
    try {
      demand(file.size === content.length, `size is ${file.size} instead of ${content.length}`);
      const third = Math.floor(content.length / 3);
      for (const [offset, length] of [
        [third, third],
        [0, content.length],
        [content.length - third, third],
      ]) {
        const expected = content.subarray(offset, offset + length);
        demandBytes(await file.read(offset, length), expected);
        if (file.chunks)
          demandBytes(
            await collectBytes({ body: file.chunks(offset, length) }, Infinity, ""),
            expected,
          );
      }
    } finally {
      await file.close?.();
    }
  });
}

/** A container may have a method that its configuration cannot serve. */
export function unlessUnsupported(error: unknown): undefined {
  if (!hasCode(error, "UNSUPPORTED")) throw error;
  return undefined;
}
