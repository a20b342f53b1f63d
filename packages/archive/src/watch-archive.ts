import type { StopWatching } from "@holdall/core";
import type { ChangeFeed } from "@holdall/core/internal/containers";
import type { ArchiveKeeper } from "./keeping/archive-keeper.js";
import type { Archive } from "./archive.js";

/** Tells of the entries that differ each time the archive is replaced. */
export async function watchArchive(
  keeper: ArchiveKeeper<Archive<unknown>>,
  feed: ChangeFeed,
): Promise<StopWatching> {
  const readVersions = (): Promise<Map<string, string>> =>
    keeper.use(
      undefined,
      (archive) =>
        new Map(
          [...archive.names.entries].map(([name, entry]) => [name, archive.versionOf(entry)]),
        ),
    );
  let known = await readVersions();

  const compare = async (): Promise<void> => {
    await keeper.revalidate();
    const before = known;
    // An archive that is gone or half copied has no entries; loading one then says why.
    known = await readVersions().catch(() => new Map<string, string>());
    for (const name of new Set([...before.keys(), ...known.keys()]))
      if (before.get(name) !== known.get(name)) feed.emit(name);
  };
  let comparing = Promise.resolve();
  const onChange = (): void => {
    comparing = comparing.then(compare).catch((error: unknown) => feed.fail(error));
  };

  const stop = await keeper.source.watch(onChange, (error) => feed.fail(error));
  // It may have been replaced since it was opened.
  onChange();
  await comparing;
  return stop;
}
