// Runs in a page, a worker and each runtime. ../samples.js has its archives and the right answers.
import {
  MemoryContainer,
  ResourceManager,
  TreeLoader,
  XmlDocument,
  ZipContainer,
  createFetchHandler,
  openContainer,
  zipStream,
} from "holdall";

function crc32(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc >>> 0;
}

/** A short text itself, a summary of a long one, or the code of the failure. */
const read = (container, name) =>
  new ResourceManager(container).getBytes(name).then(
    (bytes) =>
      bytes.length < 100
        ? new TextDecoder().decode(bytes)
        : `${bytes.length} bytes, CRC ${crc32(bytes)}`,
    ({ code, message }) => (/^[A-Z_]+$/.test(code) && code !== "IO" ? code : message),
  );

async function readPlain(zip) {
  return [
    await read(zip, "a.txt"),
    await read(zip, "large.txt"),
    await read(ZipContainer.inside(zip, "inner.jar"), "d/b.txt"),
    await read(ZipContainer.inside(zip, "stored.jar"), "b.txt"),
    ...(await Promise.all(
      ["missing", "wrong-crc", "wrong-crc-large", "bomb"].map((name) => read(zip, name)),
    )),
  ];
}

async function forEachOf(names, work) {
  const results = {};
  for (const name of names) results[name] = await work(name);
  return results;
}

async function edit(source, options) {
  const zip = new ZipContainer(source, { writable: true, ...options });
  const bytes = new TextEncoder().encode("written");
  await zip.batch(async () => {
    await zip.write("a.txt", bytes);
    await ZipContainer.inside(zip, "new.jar", { writable: true }).write("b.txt", bytes);
  });
  await zip
    .batch(() => zip.remove("a.txt").then(() => Promise.reject(new Error())))
    .catch(() => {});
  const copy = new ZipContainer(await zip.toBlob(), options);
  return [
    await read(copy, "a.txt"),
    await read(ZipContainer.inside(copy, "new.jar"), "b.txt"),
    await read(
      copy,
      (await copy.list()).find((name) => /^l.*txt/.test(name)),
    ),
  ];
}

export async function probe(base) {
  const blobOf = async (name) => (await fetch(`${base}/${name}`)).blob();
  const open = async (name, options) => openContainer(await blobOf(name), options);
  const plain = await blobOf("plain.zip");
  const letter = new ResourceManager(await openContainer(`${base}/letter.docx`), {
    loaders: [new TreeLoader()],
  });
  const { root } = await letter.getResource("word/document.xml", XmlDocument);

  return {
    mainJob: [...root.descendantElements("w:p")].map((paragraph) =>
      [...paragraph.descendantElements("w:t")].map(({ text }) => text).join(""),
    ),
    sources: {
      bytes: await readPlain(new ZipContainer(await plain.arrayBuffer())),
      blob: await readPlain(new ZipContainer(plain)),
      url: await readPlain(await openContainer(`${base}/plain.zip`)),
    },
    steps: await read(await openContainer(`${base}/plain.zip!/inner.jar!/d`), "b.txt"),
    zip64: await read(await open("zip64.zip"), "a.txt"),
    methods: await forEachOf(
      ["deflate64.zip", "bzip2.zip", "lzma.zip", "xz.zip", "zstd.zip"],
      async (name) => read(await open(name), "lines.txt"),
    ),
    passwords: await forEachOf(
      ["aes256.zip", "zipcrypto.zip", "short-aes128.zip", "short-aes192.zip"],
      async (name) => [
        await read(await open(name, { password: "open sesame" }), "lines.txt"),
        await read(await open(name, { password: "wrong" }), "lines.txt"),
      ],
    ),
    names: [
      await (await open("names.zip")).list(),
      await (await open("names.zip", { nameEncoding: "shift_jis" })).list(),
      await (await open("names.zip", { nameEncoding: "auto" })).list(),
    ],
    recovered: await read(new ZipContainer(plain.slice(0, 5000), { recover: true }), "a.txt"),
    tar: await forEachOf(
      ["gnu.tar.gz", "pax.tar.xz", "pax-0.0.tar.bz2", "pax-0.1.tar.zst", "large.tgz"],
      async (name) => read(await open(name), "a.txt"),
    ),
    edits: [
      await edit(plain),
      await edit(await (await blobOf("short-aes192.zip")).arrayBuffer(), {
        password: "open sesame",
      }),
    ],
    handedOn: {
      response: await read(await openContainer(await fetch(`${base}/large.tgz`)), "a.txt"),
      // Over 16 MiB of stored zeros, which do not stay in memory.
      zipped: await read(
        await openContainer(
          zipStream(new MemoryContainer({ "zeros.png": new Uint8Array(20e6), "a.txt": "alpha" })),
        ),
        "a.txt",
      ),
      served: await createFetchHandler(new ZipContainer(plain))(new Request(`${base}/a.txt`)).then(
        async (response) => [response.headers.get("content-type"), await response.text()],
      ),
    },
    limits: await read(await open("plain.zip", { limits: { maxEntries: 2 } }), "a.txt"),
  };
}
