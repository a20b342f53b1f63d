export { FileSystemContainer } from "./file-system-container.js";
