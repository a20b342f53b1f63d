// Shared between Holdall's own packages, which are released together. Not public API.
export { openPipe } from "./open-pipe.js";
export { followSteps, splitSteps } from "./steps.js";
