// Files as a ZIP stream, beside archiver. Both deflate at zlib's default level.
import { ZipArchive } from "archiver";
import {
  DirectoryContainer,
  MemoryContainer,
  ResourceManager,
  ZipContainer,
  copyResources,
  zipStream,
  BytesResource,
} from "holdall";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { megabytes, ms, printTable, race, times } from "./measure.js";
import { sourceArchive } from "./samples.js";

async function lengthOf(chunks: AsyncIterable<Uint8Array>): Promise<number> {
  let length = 0;
  for await (const chunk of chunks) length += chunk.length;
  return length;
}

async function compare(
  title: string,
  ours: () => AsyncIterable<Uint8Array>,
  fill: (archive: ZipArchive) => void,
): Promise<string[]> {
  const sizes: number[] = [];
  async function archiver(): Promise<void> {
    const archive = new ZipArchive();
    fill(archive);
    [sizes[1]] = await Promise.all([lengthOf(archive), archive.finalize()]);
  }
  const holdall = async (): Promise<number> => (sizes[0] = await lengthOf(ours()));
  const result = await race({ holdall, archiver }, 3, 1, gc);
  return [
    title,
    ms(result.holdall),
    ms(result.archiver),
    times(result.archiver / result.holdall),
    sizes.map(megabytes).join(", "),
  ];
}

const zip = new ZipContainer(await sourceArchive());
const files = await new ResourceManager(zip).getResources("**", BytesResource);
const memory = new MemoryContainer(Object.fromEntries(files));
const folder = mkdtempSync(join(tmpdir(), "holdall-bench-"));
try {
  await copyResources(zip, new DirectoryContainer(folder));
  printTable(
    `${files.size} files as a ZIP stream`,
    ["From", "Holdall", "archiver", "Speed", "Sizes"],
    [
      await compare(
        "a folder",
        () => zipStream(new DirectoryContainer(folder)),
        (archive) => archive.directory(folder, false),
      ),
      await compare(
        "memory",
        () => zipStream(memory),
        (archive) =>
          files.forEach((bytes, name) => archive.append(Buffer.from(bytes.buffer), { name })),
      ),
    ],
  );
} finally {
  rmSync(folder, { recursive: true });
  await zip.close();
}
