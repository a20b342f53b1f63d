// Shared between Holdall's own packages, which are released together. Not public API.
export { withReadCache } from "./access/read-cache.js";
export { ArchiveKeeper } from "./keeping/archive-keeper.js";
export { ArchiveContainer } from "./archive-container.js";
export { ArchiveReader } from "./archive-reader.js";
export { corrupt } from "./archive.js";
export type { Archive, EntryContent, InPlace } from "./archive.js";
export { checkEntryCount, resolveLimits } from "./limits.js";
export type { ArchiveLimits } from "./limits.js";
export { NameIndex } from "./name-index.js";
export { ArchiveSource, MissingArchive } from "./sources/archive-source.js";
export type { Excerpt, Piece, Replacement } from "./sources/replacement.js";
export { ContainerSource } from "./sources/container-source.js";
export type { HeldSource } from "./sources/held-source.js";
export { toSource } from "./sources/to-source.js";
export type { ArchiveInput } from "./sources/to-source.js";
export { KeptBytes } from "./access/kept-bytes.js";
export { ReceivedSource } from "./sources/received-source.js";
