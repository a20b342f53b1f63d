export { S3Container } from "./s3-container.js";
export type { S3Credentials, S3Options } from "./s3-options.js";
