export * from "./everywhere.js";
export * from "@holdall/container-zip";
