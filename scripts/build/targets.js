// What is built: each package, and `holdall`, which holds them all.
import fs from "node:fs";
import path from "node:path";

export const packages = fs.readdirSync("packages");

export function filesUnder(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (["node_modules", "dist", "test"].includes(entry.name)) return [];
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(file) : [file];
  });
}

/** The source file behind a specifier such as "@holdall/core/internal/text". */
export function sourceOf(specifier) {
  const [, name, ...entry] = specifier.split("/");
  const base = path.resolve("packages", name, "src", ...entry);
  return fs.existsSync(`${base}.ts`) ? `${base}.ts` : path.join(base, "index.ts");
}

/** For the web, `name.web.ts` takes the place of `name.ts`. Undefined if there is none. */
export function webVariantOf(file) {
  const variant = file.replace(/\.ts$/, ".web.ts");
  return fs.existsSync(variant) ? variant : undefined;
}

const COMMAND = { command: sourceOf("@holdall/cli/main") };

function packageTarget(name) {
  const folder = path.join("packages", name);
  const { exports, bin } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const subpaths = Object.keys(exports)
    .filter((subpath) => subpath !== "./package.json")
    .flatMap((subpath) =>
      subpath.endsWith("/*")
        ? fs
            .readdirSync(path.join(folder, "src", subpath.slice(0, -1)))
            .map((file) => subpath.replace("*", path.basename(file, ".ts")))
        : subpath,
    );
  return {
    folder,
    isAllInOne: false,
    sources: filesUnder(path.resolve(folder, "src")),
    programs: bin ? COMMAND : {},
    entries: Object.fromEntries(
      subpaths.map((subpath) => [
        subpath.slice(2) || "index",
        sourceOf(`@holdall/${name}${subpath.slice(1)}`),
      ]),
    ),
  };
}

const scoped = packages.map(packageTarget);

export const targets = [
  {
    folder: ".",
    isAllInOne: true,
    sources: [
      ...filesUnder(path.resolve("src")),
      ...scoped.filter(({ entries }) => entries.index).flatMap(({ sources }) => sources),
    ],
    programs: COMMAND,
    entries: { index: path.resolve("src/index.ts"), testing: sourceOf("@holdall/core/testing") },
  },
  ...scoped,
];
