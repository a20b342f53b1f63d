declare module "*.zip" {
  const bytes: Uint8Array;
  export default bytes;
}
