import { ResourceError } from "@holdall/core";
import { emitWarning, hasCode, toWarning } from "@holdall/core/internal/errors";
import type { Cipher } from "../ciphers/cipher.js";
import { readAesField } from "../format/aes-field.js";
import { isLink } from "../format/entry-details.js";
import type { Entry } from "../format/entry.js";
import type { ZipArchive } from "../zip-archive.js";

/** Strengths, as the lengths of their keys. */
const NONE = -1;
const ZIP_CRYPTO = 0;
const AES_256 = 32;

/** Says how new content is encrypted: never more weakly than any that the archive has had. */
export class CipherChooser {
  #strongest = NONE;
  #hasWarned = false;

  constructor(private readonly label: string) {}

  /** Called before each change, which may remove the last encrypted entry. */
  observe({ directory }: ZipArchive): void {
    for (const entry of directory.entries)
      if (entry.isEncrypted)
        this.#strongest = Math.max(this.#strongest, readAesField(entry)?.keyLength ?? ZIP_CRYPTO);
  }

  async choose(archive: ZipArchive): Promise<Cipher | undefined> {
    const { password, onWarning = emitWarning } = archive.settings;
    const encrypted = archive.directory.entries.filter(({ isEncrypted }) => isEncrypted);
    if (!password) {
      if (encrypted.length === 0) return undefined;
      const reason = "the archive is encrypted; set `password` to write to it";
      throw new ResourceError("ACCESS_DENIED", reason);
    }
    const strength = [...archive.names.entries.values()].some(showsCipher)
      ? this.#strongest
      : AES_256;
    if (strength === NONE) {
      const reason = "its files are not encrypted, so neither are new ones, despite `password`";
      if (!this.#hasWarned) onWarning(toWarning(reason, this.label));
      this.#hasWarned = true;
      return undefined;
    }
    if (encrypted.length > 0) await checkPassword(archive, encrypted);
    return strength === ZIP_CRYPTO
      ? (await import("../ciphers/zip-crypto.js")).zipCryptoCipher(password)
      : (await import("../ciphers/winzip-aes.js")).aesCipher(password, strength);
  }
}

/** No tool encrypts a folder's entry, and libarchive neither an empty file nor a link. */
function showsCipher(entry: Entry): boolean {
  return entry.isEncrypted || (entry.uncompressedSize > 0 && !isLink(entry));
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
