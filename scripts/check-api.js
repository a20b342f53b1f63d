// Compares each package's public API with its committed report. `--update` rewrites the reports.
// No report may lose a name in released-api.json, to which `--release` adds those of today.
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { namesByAlias, namesIn } from "./released-api.js";

const root = path.join(import.meta.dirname, "..");
const isUpdating = process.argv.includes("--update");

function check(folder, name, entry) {
  const packageJsonFullPath = path.join(folder, "package.json");
  const config = ExtractorConfig.prepare({
    packageJsonFullPath,
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      // Its names are those of loader-dom, so that report spells them out.
      bundledPackages: name === "loader-dom" ? ["@holdall/xml-dom"] : [],
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: "nodenext", target: "es2023", strict: true, types: [] },
          files: [entry],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: folder,
        reportTempFolder: path.join(root, ".cache/api"),
      },
      messages: { extractorMessageReporting: { "ae-forgotten-export": { logLevel: "error" } } },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: isUpdating,
    printApiReportDiff: true,
    messageCallback: quietUnlessWrong,
  });
  const report = fs.readFileSync(path.join(root, ".cache/api", `${name}.api.md`), "utf8");
  const hasAny = /\bany\b/.test(report.replace(/^\s*\/\/.*|^>.*/gm, ""));
  console.log(
    `${name}: ${!succeeded ? "differs from its report" : hasAny ? "has `any` in its API" : "as reported"}`,
  );
  if (!succeeded || hasAny) process.exitCode = 1;
}

function quietUnlessWrong(message) {
  message.handled ||= message.logLevel === "info";
}

for (const name of fs.readdirSync(path.join(root, "packages"))) {
  const folder = path.join(root, "packages", name);
  const { exports } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  if (exports["."]) check(folder, name, path.join(folder, "dist/types/src/index.d.ts"));
  if (exports["./testing"])
    check(folder, `${name}-testing`, path.join(folder, "dist/types/src/testing/index.d.ts"));
}

/** For what has no declarations of its own to report. */
function checkListing(file, title, lines) {
  const listing = `## ${title}\n\n\`\`\`\n${lines.join("\n")}\n\`\`\`\n`;
  if (isUpdating) fs.writeFileSync(path.join(root, file), listing);
  const isSame = fs.readFileSync(path.join(root, file), "utf8") === listing;
  console.log(`${file}: ${isSame ? "as reported" : "differs from its report"}`);
  if (!isSame) process.exitCode = 1;
}

const { createProgram } = createRequire(import.meta.url)("../dist/node/command.cjs");
const usage = createProgram().commands.flatMap((command) => [
  `holdall ${command.name()} ${command.usage()}`,
  ...command.options.map(({ flags }) => `  ${flags}`),
]);
checkListing("packages/cli/cli.api.md", 'API report for "@holdall/cli"', usage);

const [everywhere, inBrowsers] = await Promise.all([
  import("../dist/module/src/index.js"),
  import("../dist/module/src/index.web.js"),
]);
checkListing(
  "holdall.api.md",
  'API report for "holdall"',
  Object.keys(everywhere).map((name) => (name in inBrowsers ? name : `${name} (Node only)`)),
);

if (process.exitCode)
  console.log("If the change is meant, and breaks no released use, run `pnpm check:api --update`.");

const releasedFile = path.join(import.meta.dirname, "released-api.json");
const released = JSON.parse(fs.readFileSync(releasedFile, "utf8"));
const reports = fs
  .readdirSync(path.join(root, "packages"))
  .flatMap((name) =>
    fs.readdirSync(path.join(root, "packages", name)).map((file) => `packages/${name}/${file}`),
  )
  .filter((file) => file.endsWith(".api.md"));
const texts = ["holdall.api.md", ...reports].map((file) => [
  file,
  fs.readFileSync(path.join(root, file), "utf8"),
]);
const allNames = [...new Set(texts.flatMap(([, text]) => namesIn(text)))];
const present = Object.fromEntries(
  texts.map(([file, text]) => [file, [...namesIn(text), ...namesByAlias(text, allNames)]]),
);
const lost = Object.entries(released).flatMap(([file, names]) =>
  names
    .filter((name) => !present[file]?.includes(name))
    .map((name) => `${file}: ${name} was released, and is gone`),
);
console.log(
  lost.join("\n") || `all ${Object.values(released).flat().length} released names are there`,
);
if (lost.length > 0) process.exitCode = 1;
else if (process.argv.includes("--release"))
  fs.writeFileSync(releasedFile, `${JSON.stringify(present, null, 2)}\n`);
