import { jest } from "@jest/globals";
import fs from "node:fs";

/** Counts the calls that Holdall makes to the file system, and spoils the one numbered `at`. */
export const sabotage = { at: Infinity, isAnswerLost: false, calls: 0, spoiled: undefined };

const failure = (name) => Object.assign(new Error(`EIO: i/o error, ${name}`), { code: "EIO" });

/** Makes the call through `carryOut`, unless it is the one that is to fail without effect. */
function attempt(name, carryOut, fail) {
  if (++sabotage.calls !== sabotage.at) return carryOut();
  sabotage.spoiled = name;
  // The system takes a descriptor back even when closing it fails.
  return fail(sabotage.isAnswerLost || name.startsWith("close") ? carryOut : () => {});
}

const asSync =
  (name, original) =>
  (...args) =>
    attempt(
      name,
      () => original(...args),
      (carryOut) => {
        const result = carryOut();
        if (name === "openSync" && result !== undefined) fs.closeSync(result);
        throw failure(name);
      },
    );

const asPromise =
  (name, original) =>
  (...args) =>
    attempt(
      name,
      async () => (name === "open" ? spyOnHandle(await original(...args)) : original(...args)),
      async (carryOut) => {
        await (await carryOut())?.close?.();
        throw failure(name);
      },
    );

const asCallback =
  (name, original) =>
  (...args) =>
    attempt(
      name,
      () => original(...args),
      () => process.nextTick(args.at(-1), failure(name)),
    );

function spyOnHandle(handle) {
  for (const name of ["write", "sync", "utimes", "chmod", "chown", "close"])
    handle[name] = asPromise(name, handle[name].bind(handle));
  return handle;
}

function spyOn(module, wrapperOf) {
  const spies = Object.entries(module).map(([name, value]) => {
    const wrap = typeof value === "function" && wrapperOf(name);
    // `promisify` has to find what it needs to give both results of a `read`.
    const own = Object.getOwnPropertySymbols(Object(value)).map((key) => [key, value[key]]);
    return [name, wrap ? Object.assign(wrap(name, value), value, Object.fromEntries(own)) : value];
  });
  const spied = Object.fromEntries(spies);
  return { ...spied, default: spied };
}

// `existsSync` has no way to fail.
const wrapperOf = (name) =>
  /^(?:open|read)$/.test(name) ? asCallback : /(?<!exists)Sync$/.test(name) && asSync;
jest.unstable_mockModule("node:fs", () => spyOn(fs, wrapperOf));
jest.unstable_mockModule("node:fs/promises", () => spyOn(fs.promises, () => asPromise));
