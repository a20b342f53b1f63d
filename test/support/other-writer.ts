import { TarArchive, ZipArchive } from "archiver";
import { buffer } from "node:stream/consumers";

/** An archive as archiver writes it. `files` holds pairs of a name and its content. */
export async function writeByArchiver(format, files, options = {}) {
  const archive = format === "zip" ? new ZipArchive(options) : new TarArchive(options);
  for (const [name, content, details] of files) archive.append(content, { name, ...details });
  const [bytes] = await Promise.all([buffer(archive), archive.finalize()]);
  return bytes;
}
