// Readers that are not ours. Each throws unless it can read all of an archive.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";

const JAVA_READER = fileURLToPath(new URL("../ReadZip.java", import.meta.url));
const PYTHON_READER = `import sys, zipfile
with zipfile.ZipFile(sys.argv[1]) as archive:
    archive.setpassword(sys.argv[2].encode())
    sys.exit(archive.testzip())`;

export function run(command: string, ...args: string[]): string {
  return execFileSync(command, args, { encoding: "utf8", stdio: "pipe", maxBuffer: Infinity });
}

export const READERS = {
  "unzip -t": (path, password = "none") => run("unzip", "-tq", "-P", password, path),
  "7-Zip": (path, password = "none") => run("7z", "t", `-p${password}`, path),
  "Python's zipfile": (path, password = "none") =>
    run("python3", "-c", PYTHON_READER, path, password),
  async yauzl(path) {
    const zip = await yauzl.openPromise(path, { autoClose: false });
    for await (const entry of zip.eachEntry()) {
      let checksum = 0;
      for await (const chunk of await zip.openReadStreamPromise(entry))
        checksum = crc32(chunk, checksum);
      assert.equal(checksum, entry.crc32, entry.fileName);
    }
    zip.close();
  },
} satisfies Record<string, (path: string, password?: string) => unknown>;

/** All at once, since Java takes a second to start. */
export function readWithJava(...paths: string[]): void {
  run("java", "-Dfile.encoding=UTF-8", JAVA_READER, ...paths);
}
