export * from "./everywhere.js";
export * from "@holdall/container-directory";
export * from "@holdall/container-zip";
