// Projects outside the checkout, into which packages are installed as users would.
import { execFile } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

export const root = path.join(import.meta.dirname, "..");
export const scratch = fs.mkdtempSync(path.join(tmpdir(), "holdall-packages-"));
// pnpm passes its own settings down, and npm warns of each.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(registry|cache|userconfig))/.test(name),
  ),
);

export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export async function pack(folder, ...packer) {
  const destination = fs.mkdtempSync(path.join(scratch, "tarball-"));
  await run(folder, ...packer, "pack", "--pack-destination", destination);
  return path.join(destination, fs.readdirSync(destination)[0]);
}

export async function install(...specifiers) {
  const project = fs.mkdtempSync(path.join(scratch, "project-"));
  fs.writeFileSync(path.join(project, "package.json"), "{}");
  await run(
    project,
    "npm",
    "install",
    "--prefer-offline",
    "--no-audit",
    "--no-fund",
    ...specifiers,
  );
  return project;
}

export async function step(title, work) {
  await work();
  console.log(`ok: ${title}`);
}
