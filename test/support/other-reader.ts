import yauzl from "yauzl";

/** An archive as yauzl reads it: each entry's header fields, its stored bytes and, if plain, its text. */
export async function readWithYauzl(archive) {
  const options = { decodeStrings: false, autoClose: false };
  const zip = await (typeof archive === "string"
    ? yauzl.openPromise(archive, options)
    : yauzl.fromBufferPromise(Buffer.from(archive), options));
  const read = async (entry, options) =>
    Buffer.concat(await (await zip.openReadStreamPromise(entry, options)).toArray());
  const entries = [];
  for await (const entry of zip.eachEntry()) {
    entries.push({
      name: String(entry.fileName),
      nameBytes: entry.fileName.toString("hex"),
      method: entry.compressionMethod,
      flags: entry.generalPurposeBitFlag,
      mode: entry.externalFileAttributes >>> 16,
      modified: entry.getLastModDate().getTime(),
      extra: entry.extraFieldRaw.toString("hex"),
      raw: (await read(entry, { decodeFileData: false })).toString("latin1"),
      text: entry.canDecodeFileData() ? String(await read(entry)) : undefined,
    });
  }
  zip.close();
  return { entries, comment: String(zip.comment) };
}

export async function textsOf(archive) {
  const { entries } = await readWithYauzl(archive);
  return entries.map(({ name, text }) => `${name}=${text}`);
}
