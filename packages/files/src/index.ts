// Shared between Holdall's own packages, which are released together. Not public API.
export { isTemporary, permissionsOfNew, temporaryIn, writeAtomically } from "./atomic-write.js";
export type { AtomicWrite } from "./atomic-write.js";
export { explainFileError, isMissing, systemCodeOf, unlessMissing } from "./file-errors.js";
export { OpenFile, changed, notAFile, versionAt, versionOf } from "./open-file.js";
export { discard, renameOver } from "./rename-over.js";
export type { Renaming } from "./rename-over.js";
export { watchPath } from "./watch-path.js";
export type { PathWatch } from "./watch-path.js";
