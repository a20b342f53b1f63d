export { checkContainer } from "./check-container.js";
export type { CheckContainerOptions } from "./check-container.js";
export type {
  AbortOptions,
  Container,
  RandomAccess,
  ResourceInfo,
  ResourceStream,
  StopWatching,
} from "../containers/container.js";
