// Compares each package's public API with its committed report. `--update` rewrites the reports.
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import fs from "node:fs";
import path from "node:path";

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
  if (exports["."]) check(folder, name, path.join(folder, exports["."].types));
  if (exports["./testing"])
    check(folder, `${name}-testing`, path.join(folder, exports["./testing"].types));
}

/** For what has no declarations of its own to report. */
function checkListing(file, title, lines) {
  const listing = `## ${title}\n\n\`\`\`\n${lines.join("\n")}\n\`\`\`\n`;
  if (isUpdating) fs.writeFileSync(path.join(root, file), listing);
  const isSame = fs.readFileSync(path.join(root, file), "utf8") === listing;
  console.log(`${file}: ${isSame ? "as reported" : "differs from its report"}`);
  if (!isSame) process.exitCode = 1;
}

const { createProgram } = await import("../packages/cli/dist/program.js");
const usage = createProgram().commands.flatMap((command) => [
  `holdall ${command.name()} ${command.usage()}`,
  ...command.options.map(({ flags }) => `  ${flags}`),
]);
checkListing("packages/cli/cli.api.md", 'API report for "@holdall/cli"', usage);

const [everywhere, inBrowsers] = await Promise.all([
  import("../dist/index.js"),
  import("../dist/browser.js"),
]);
checkListing(
  "holdall.api.md",
  'API report for "holdall"',
  Object.keys(everywhere).map((name) => (name in inBrowsers ? name : `${name} (Node only)`)),
);

if (process.exitCode)
  console.log("If the change is meant, and breaks no released use, run `pnpm check:api --update`.");
