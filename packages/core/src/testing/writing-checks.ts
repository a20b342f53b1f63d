import { encodeUtf8 } from "../containers/bytes.js";
import { demand, demandBytes, demandFailure, type Inspection } from "./inspection.js";
import { unlessUnsupported } from "./reading-checks.js";

const NAME = "holdall-check/new folder/file.txt";
const REMOVED = "holdall-check/removed.txt";
const WATCHED = "holdall-check/watched.txt";

export async function checkWriting(inspection: Inspection): Promise<void> {
  const { container } = inspection;
  const write = async (name: string, text: string): Promise<void> => {
    demand(container.write, "the container has no write method");
    await container.write(name, encodeUtf8(text));
  };
  const demandText = async (text: string): Promise<void> =>
    demandBytes((await inspection.read(NAME)).bytes, encodeUtf8(text));

  await inspection.check("write of a new file", async () => {
    await write(NAME, "first");
    await demandText("first");
    const listed = await container.list?.().catch(unlessUnsupported);
    demand(listed?.includes(NAME) ?? true, "the file is not listed");
  });
  await inspection.check("write over a file", async () => {
    const { version } = (await inspection.read(NAME)).stream;
    await write(NAME, "2nd");
    await demandText("2nd");
    demand(
      version === undefined || !(await container.isCurrent?.(NAME, version)),
      "the old version is still current",
    );
  });
  await inspection.check("write outside the root", () =>
    demandFailure(write("../outside", ""), "INVALID_NAME"),
  );
  await inspection.check("remove", async () => {
    if (!container.remove) return;
    await write(REMOVED, "brief");
    const { version } = (await inspection.read(REMOVED)).stream;
    await container.remove(REMOVED);
    await demandFailure(container.open(REMOVED), "NOT_FOUND");
    const listed = await container.list?.().catch(unlessUnsupported);
    demand(!listed?.includes(REMOVED), "the file is still listed");
    demand(
      version === undefined || !(await container.isCurrent?.(REMOVED, version)),
      "its version is still current",
    );
  });
  await inspection.check("remove of what is no file", async () => {
    if (!container.remove) return;
    for (const name of [REMOVED, "holdall-check"])
      await demandFailure(container.remove(name), "NOT_FOUND");
    await demandFailure(container.remove("../outside"), "INVALID_NAME");
  });
  await inspection.check("watch", async () => {
    let heard!: () => void;
    const change = new Promise<void>((resolve) => (heard = resolve));
    const stop = await container
      .watch?.((name) => name === WATCHED && heard())
      .catch(unlessUnsupported);
    if (!stop) return;
    await write(WATCHED, "changed");
    await change;
    await stop();
  });
}
