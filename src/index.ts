export * from "./index.web.js";
export * from "@holdall/container-directory";
export * from "@holdall/container-zip";
