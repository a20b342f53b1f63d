/* global holdall, FileSystemDirectoryHandle, FileSystemFileHandle, FileSystemWritableFileStream */
import assert from "node:assert/strict";

/** The browser's calls are wrapped to force orders and failures that are otherwise rare. */
export async function checkStorageFailures(page) {
  const bench = await page.evaluateHandle(makeBench);
  assert.deepEqual(await bench.evaluate(releaseLocksLate), {
    created: ["ABORTED", "NOT_FOUND"],
    replaced: ["ABORTED", "old", "done", "NOT_FOUND"],
  });
  assert.deepEqual(await bench.evaluate(failEachStep), {
    created: ["SAVE_FAILED NOT_FOUND", "done new"],
    replaced: ["SAVE_FAILED old", "done new"],
  });
  assert.deepEqual(await bench.evaluate(landDuringCleanUp), ["ABORTED", "done", ""]);
  // The later writer is overtaken, unless it starts its rewrite after the first has landed.
  for (const isInBucket of [false, true])
    assert.match(await bench.evaluate(editOneArchive, isInBucket), /^(CHANGED|done),done, lost: $/);
  assert.deepEqual(await bench.evaluate(abortWhileWaiting), ["ABORTED", "ABORTED", "kept"]);
  assert.deepEqual(await bench.evaluate(listWhileRemoved), []);
  assert.deepEqual(await bench.evaluate(transferBytes), ["CORRUPT", "NOT_FOUND"]);
  assert.deepEqual(await bench.evaluate(copyThroughCache), ["done", "logo", "logo"]);
  assert.equal(await bench.evaluate(writeString), "héllo");
  assert.match(await bench.evaluate(refuseCleanUp), /^ACCESS_DENIED .*an empty file is left/);
}

async function makeBench() {
  const root = await navigator.storage.getDirectory();
  const folder = await root.getDirectoryHandle("failures", { create: true });
  const storage = new holdall.FileSystemContainer(folder);
  const other = new holdall.FileSystemContainer(folder);
  const encode = (text) => new TextEncoder().encode(text);
  const codeOf = ({ code }) => code;
  const outcomeOf = (work) => work.then(() => "done", codeOf);
  const owners = [FileSystemDirectoryHandle, FileSystemFileHandle, FileSystemWritableFileStream];

  /** Runs `work` while each named method goes through its wrapper, which is given the real call. */
  async function wrapping(wrappers, work) {
    const undo = Object.entries(wrappers).map(([method, wrapper]) => {
      const { prototype } = owners.find((owner) => method in owner.prototype);
      const real = prototype[method];
      prototype[method] = function (...values) {
        return wrapper(() => real.apply(this, values));
      };
      return () => (prototype[method] = real);
    });
    try {
      return await work();
    } finally {
      for (const restore of undo) restore();
    }
  }

  return {
    folder,
    storage,
    other,
    encode,
    outcomeOf,
    wrapping,
    pause: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
    read: (name) => new holdall.ResourceManager(other).getText(name).catch(codeOf),
    write: (name, text) => outcomeOf(storage.write(name, encode(text))),
    writeElsewhere: (name, text) => outcomeOf(other.write(name, encode(text))),
    abortMidway(name) {
      const controller = new AbortController();
      const createWritable = (call) => call().finally(() => controller.abort());
      return wrapping({ createWritable }, () => storage.write(name, encode("new"), controller));
    },
  };
}

function releaseLocksLate({ storage, outcomeOf, wrapping, pause, read, write, abortMidway }) {
  return wrapping({ abort: async (call) => void pause(100).then(call) }, async () => {
    const created = [await outcomeOf(abortMidway("late")), await read("late")];
    await write("late", "old");
    const replaced = [
      await outcomeOf(abortMidway("late")),
      await read("late"),
      await outcomeOf(storage.remove("late")),
      await read("late"),
    ];
    return { created, replaced };
  });
}

/** Fails call n, and call n + 2 in case that is passed over, for every n. Gives the distinct outcomes. */
async function failEachStep({ wrapping, read, write }) {
  const methods = ["getDirectoryHandle", "getFileHandle", "createWritable", "write", "close"];
  const outcomes = {};
  for (const kind of ["created", "replaced"]) {
    const seen = new Set();
    for (let step = 1; ; step++) {
      const name = `${kind}/${step}`;
      if (kind === "replaced") await write(name, "old");
      let count = 0;
      const fail = (call) =>
        ++count === step || count === step + 2
          ? Promise.reject(new DOMException("failed", "InvalidStateError"))
          : call();
      const wrappers = Object.fromEntries(methods.map((method) => [method, fail]));
      const outcome = await wrapping(wrappers, () => write(name, "new"));
      seen.add(`${outcome} ${await read(name)}`);
      if (count < step) break;
    }
    outcomes[kind] = [...seen];
  }
  return outcomes;
}

/** Another container writes an empty file of that name just before the clean-up. */
async function landDuringCleanUp({
  outcomeOf,
  wrapping,
  pause,
  read,
  writeElsewhere,
  abortMidway,
}) {
  let theirs;
  const removeEntry = async (call) => {
    theirs ??= writeElsewhere("shared", "");
    // Their write would land in this time, if nothing held it back.
    await pause(200);
    return call();
  };
  const ours = await wrapping({ removeEntry }, () => outcomeOf(abortMidway("shared")));
  return [ours, await theirs, await read("shared")];
}

/** The writers start from different folders, and dawdle between their last check and their landing. */
async function editOneArchive({ folder, encode, outcomeOf, wrapping, pause }, isInBucket) {
  const top = isInBucket
    ? await (await navigator.storageBuckets.open("one")).getDirectory()
    : folder;
  const below = await top.getDirectoryHandle("below", { create: true });
  const open = (root, name) =>
    holdall.ZipContainer.inside(new holdall.FileSystemContainer(root), name, { writable: true });
  await open(below, "x.zip").write("first", encode("first"));
  const writers = Object.entries({ ours: open(top, "below/x.zip"), theirs: open(below, "x.zip") });
  for (const [, zip] of writers) await zip.list();
  const codes = await wrapping({ close: (call) => pause(300).then(call) }, () =>
    Promise.all(writers.map(([name, zip]) => outcomeOf(zip.write(name, encode(name))))),
  );
  const names = await open(below, "x.zip").list();
  const lost = writers
    .map(([name]) => name)
    .filter((name, index) => codes[index] === "done" && !names.includes(name));
  return `${codes.sort()}, lost: ${lost}`;
}

async function abortWhileWaiting({ storage, other, encode, outcomeOf, wrapping, read, write }) {
  const controller = new AbortController();
  let queued, elsewhere;
  const close = async (call) => {
    queued = outcomeOf(storage.remove("waited", controller));
    elsewhere = outcomeOf(other.write("waited", encode("dropped"), controller));
    setTimeout(() => controller.abort(), 50);
    await elsewhere;
    return call();
  };
  await wrapping({ close }, () => write("waited", "kept"));
  return [await queued, await elsewhere, await read("waited")];
}

async function listWhileRemoved({ folder, storage, wrapping, write }) {
  await write("gone/file", "text");
  const values = async function* (call) {
    for await (const handle of call()) {
      if (handle.name === "gone") await folder.removeEntry("gone", { recursive: true });
      yield handle;
    }
  };
  const names = await wrapping({ values }, () => storage.list());
  return names.filter((name) => name.startsWith("gone"));
}

/** The source writes a file of the same name into another folder while it is copied. */
async function copyThroughCache({ folder, storage, encode, outcomeOf, pause, read }) {
  const cache = new holdall.FileSystemContainer(
    await folder.getDirectoryHandle("cache", { create: true }),
  );
  const source = {
    label: "source",
    list: async () => ["img/logo"],
    open: (name) => cache.write(name, encode("logo")).then(() => ({ body: encode("logo") })),
  };
  const copying = outcomeOf(holdall.copyResources(source, storage));
  const outcome = await Promise.race([copying, pause(20_000).then(() => "stuck")]);
  return [outcome, await read("img/logo"), await read("cache/img/logo")];
}

async function transferBytes({ storage, encode, outcomeOf, read }) {
  const bytes = encode("text");
  const writing = outcomeOf(storage.write("transferred", bytes));
  structuredClone(bytes, { transfer: [bytes.buffer] });
  return [await writing, await read("transferred")];
}

async function writeString({ storage, read }) {
  await storage.write("string", "héllo");
  return read("string");
}

function refuseCleanUp({ wrapping, abortMidway }) {
  const removeEntry = () => Promise.reject(new DOMException("revoked", "NotAllowedError"));
  return wrapping({ removeEntry }, () => abortMidway("stuck")).catch(
    ({ code, message }) => `${code} ${message}`,
  );
}
