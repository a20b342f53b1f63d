import { crc32, deflateRawSync } from "node:zlib";

/** Little-endian fields, each given as [bytes, value]. */
export function fields(...pairs) {
  return Buffer.concat(
    pairs.map(([length, value]) => {
      const field = Buffer.alloc(8);
      field.writeBigUInt64LE(BigInt(value));
      return field.subarray(0, length);
    }),
  );
}

export function extraField(id, data) {
  return Buffer.concat([fields([2, id], [2, data.length]), data]);
}

/**
 * Writes an archive with whatever oddities a test asks for. `entries` is a record of contents, or
 * a list of { name, content, method, flags, extra, localExtra, data, size, crc, mode, descriptor }.
 */
export function buildZip(entries, { comment = "", zip64 = false, offset = 0 } = {}) {
  const list = Array.isArray(entries)
    ? entries
    : Object.entries(entries).map(([name, content]) => ({ name, content }));
  const body = [];
  const directory = [];
  for (const entry of list) {
    const name = Buffer.from(entry.name);
    const content = Buffer.from(entry.content ?? "");
    const {
      method = 8,
      size = content.length,
      crc = crc32(content),
      descriptor = false,
      mode = 0o100644,
    } = entry;
    const data = entry.data ?? (method === 8 ? deflateRawSync(content) : content);
    const flags =
      (entry.flags ?? (typeof entry.name === "string" ? 0x800 : 0)) | (descriptor ? 8 : 0);
    const narrow = (value) => (zip64 ? 0xffffffff : value);
    const wide = zip64 ? [extraField(1, fields([8, size], [8, data.length], [8, offset]))] : [];
    const extra = Buffer.concat([...wide, entry.extra ?? Buffer.alloc(0)]);
    const localExtra = entry.localExtra ?? extra;
    const start = fields([2, 20], [2, flags], [2, method], [4, 0x210000]);
    const sums = fields([4, crc], [4, narrow(data.length)], [4, narrow(size)]);

    const local = [
      fields([4, 0x04034b50]),
      start,
      descriptor ? Buffer.alloc(12) : sums,
      fields([2, name.length], [2, localExtra.length]),
      name,
      localExtra,
      data,
    ];
    if (descriptor) local.push(fields([4, 0x08074b50]), sums);
    const rest = fields(
      [2, name.length],
      [2, extra.length],
      [6, 0],
      [4, mode * 0x10000],
      [4, narrow(offset)],
    );
    directory.push(
      Buffer.concat([fields([4, 0x02014b50], [2, 0x314]), start, sums, rest, name, extra]),
    );
    body.push(Buffer.concat(local));
    offset += body.at(-1).length;
  }

  const central = Buffer.concat(directory);
  const count = list.length;
  const end = zip64
    ? [
        fields(
          [4, 0x06064b50],
          [8, 44],
          [2, 45],
          [2, 45],
          [8, 0],
          [8, count],
          [8, count],
          [8, central.length],
          [8, offset],
        ),
        fields([4, 0x07064b50], [4, 0], [8, offset + central.length], [4, 1]),
        fields([4, 0x06054b50], [4, 0], [4, 0xffffffff], [4, 0xffffffff], [4, 0xffffffff]),
      ]
    : [fields([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, central.length], [4, offset])];
  return Buffer.concat([
    Buffer.concat(body),
    central,
    ...end,
    fields([2, comment.length]),
    Buffer.from(comment),
  ]);
}
