// Shared between Holdall's own packages, which are released together. Not public API.
export { writeAtomically } from "./atomic-write.js";
export { explainFileError, isMissing } from "./file-errors.js";
export { OpenFile, versionAt } from "./open-file.js";
export { watchPath } from "./watch-path.js";
