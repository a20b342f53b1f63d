import { explainFileError, isMissing, writeAtomically } from "@holdall/files";
import { access, constants, realpath } from "node:fs/promises";
import { chunksOfReplacement, type Replacement } from "./replacement.js";

export async function replaceFile(path: string, replacement: Replacement): Promise<void> {
  try {
    await writeAtomically(await findTarget(path), chunksOfReplacement(replacement), replacement);
  } catch (error) {
    throw explainFileError(error, "SAVE_FAILED", {});
  }
}

/** A rename would replace a link rather than its target, and pay no heed to a read-only file. */
async function findTarget(path: string): Promise<string> {
  try {
    await access(path, constants.W_OK);
    return await realpath(path);
  } catch (error) {
    if (isMissing(error)) return path;
    throw error;
  }
}
