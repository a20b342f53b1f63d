import { spawnSync } from "node:child_process";

/** Runs xmllint on a document. It reads no catalog and uses no network. */
export function xmllint(input, ...flags) {
  const { status, stdout, stderr, error } = spawnSync(
    "xmllint",
    ["--nonet", "--nocatalogs", ...flags, "-"],
    { input, maxBuffer: 2 ** 28 },
  );
  // It may stop reading at the first fault.
  if (error && error.code !== "EPIPE") throw error;
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

/** The canonical form of what xmllint reads, which must give it nothing to complain of. */
export function canonical(input) {
  const { status, stdout, stderr } = xmllint(input, "--c14n");
  expect([status, stderr]).toEqual([0, ""]);
  return stdout;
}

const ESCAPES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const escape = (character) =>
  ESCAPES[character] ?? `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;

export const canonicalText = (text) => text.replace(/[&<>\r]/g, escape);
export const canonicalValue = (text) => text.replace(/[&<"\t\n\r]/g, escape);
