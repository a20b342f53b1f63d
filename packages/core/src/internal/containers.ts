// Shared between Holdall's own packages, which are released together. Not public API.
export {
  chunksOf,
  collectBytes,
  concatBytes,
  copyChunks,
  encodeUtf8,
  isBytes,
  mapStreamErrors,
} from "../containers/bytes.js";
export { ChangeFeed } from "../containers/change-feed.js";
export { accessBlob, isBlob } from "../containers/blobs.js";
export { exists, infoOf, isFound } from "../containers/exists.js";
export { accessBytes, checkRange, readRange, streamRange } from "../containers/ranges.js";
export { bytesOf, contentOf, fileOfBytes, overtaken, storeFiles } from "../containers/storing.js";
export { readOnly } from "../containers/read-only.js";
export { ABSENT, isChangedIn, setTraits, traitsOf } from "../containers/traits.js";
export type {
  ChangeOptions,
  FileToStore,
  ListOptions,
  OpenOptions,
  Traits,
} from "../containers/traits.js";
export {
  NO_TRANSACTIONS,
  Transaction,
  canTellCallersApart,
  currentTransactions,
  pendingTransactions,
  runWithin,
} from "../containers/transactions.js";
export type { Transactions } from "../containers/transactions.js";
export { CopySource } from "../copying/copy-source.js";
export { freshVersion } from "../containers/fresh-version.js";
