import { ResourceError } from "@holdall/core";
import { hasCode } from "@holdall/core/internal/errors";
import type { Cipher } from "../ciphers/cipher.js";
import { readAesField } from "../format/aes-field.js";
import type { Entry } from "../format/entry.js";
import type { ZipArchive } from "../zip-archive.js";

const AES_256 = 32;

/** How new content is encrypted: as the archive's is, and in a new archive if there is a password. */
export async function chooseCipher(archive: ZipArchive): Promise<Cipher | undefined> {
  const { password } = archive.settings;
  const { entries } = archive.directory;
  const encrypted = entries.filter(({ isEncrypted }) => isEncrypted);
  if (encrypted.length === 0 && (entries.length > 0 || !password)) return undefined;
  if (!password)
    throw new ResourceError(
      "ACCESS_DENIED",
      "the archive is encrypted; set `password` to write to it",
    );
  if (encrypted.length > 0) await checkPassword(archive, encrypted);

  const keyLength = encrypted.reduce(
    (longest, entry) => Math.max(longest, readAesField(entry)?.keyLength ?? 0),
    encrypted.length > 0 ? 0 : AES_256,
  );
  return keyLength > 0
    ? (await import("../ciphers/winzip-aes.js")).aesCipher(password, keyLength)
    : (await import("../ciphers/zip-crypto.js")).zipCryptoCipher(password);
}

/** With a mistyped one, the new entries would be locked for good. */
async function checkPassword(archive: ZipArchive, encrypted: readonly Entry[]): Promise<void> {
  // An empty entry lets one wrong password in 256 pass.
  const cost = (entry: Entry): number =>
    entry.uncompressedSize > 0 ? entry.compressedSize : Infinity;
  const cheapest = encrypted.reduce((best, entry) => (cost(entry) < cost(best) ? entry : best));
  try {
    const content = await archive.read("", cheapest);
    if (typeof content === "function")
      for await (const chunk of content(new AbortController().signal)) void chunk;
  } catch (error) {
    if (!hasCode(error, "UNSUPPORTED")) throw error;
    throw new ResourceError("UNSUPPORTED", `the \`password\` cannot be checked: ${error.reason}`);
  }
}
