import { execFile } from "node:child_process";

export function holdall(...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, ["bin/holdall.js", ...args], (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}
