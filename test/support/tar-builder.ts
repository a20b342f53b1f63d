/** One entry's blocks. `fields` overwrite the header at their offsets. */
export function tarEntry(name, content = "", { type = "0", link = "", fields = {} } = {}) {
  const data = Buffer.from(content);
  const header = Buffer.alloc(512);
  const size = data.length.toString(8).padStart(11, "0");
  const all = {
    0: name,
    100: "0000644",
    124: size,
    148: " ".repeat(8),
    156: type,
    157: link,
    257: "ustar\x0000",
    ...fields,
  };
  for (const [offset, value] of Object.entries(all)) header.set(Buffer.from(value), Number(offset));
  header.write(
    `${header
      .reduce((sum, byte) => sum + byte)
      .toString(8)
      .padStart(6, "0")}\0`,
    148,
  );
  return Buffer.concat([header, data, Buffer.alloc(-data.length & 511)]);
}

/** `entries` is a record of contents, or a list of what `tarEntry` gives. */
export function buildTar(entries) {
  const blocks = Array.isArray(entries)
    ? entries
    : Object.entries(entries).map((pair) => tarEntry(...pair));
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}
