export { encodeDirectory } from "./encode-records.js";
export { EntryWriter } from "./entry-writer.js";
export { newHeader } from "./new-header.js";
