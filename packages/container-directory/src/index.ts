export { DirectoryContainer } from "./directory-container.js";
export type { DirectoryOptions } from "./directory-container.js";
