import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** nginx in the foreground, serving one folder on loopback. */
export class Nginx {
  private constructor(
    readonly url: string,
    private readonly child: ChildProcess,
    private readonly log: string,
  ) {}

  static async serve(folder: string): Promise<Nginx> {
    const port = await freePort();
    const temporaryPaths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
      (kind) => `${kind}_temp_path ${folder}/${kind};`,
    );
    writeFileSync(
      join(folder, "nginx.conf"),
      `daemon off; master_process off; pid ${folder}/nginx.pid; events {}
      http {
        ${temporaryPaths.join(" ")}
        log_format sizes $body_bytes_sent; access_log ${folder}/sizes.log sizes;
        types { text/plain txt xml; application/zip zip; } gzip on; gzip_types text/plain;
        server { listen 127.0.0.1:${port}; root ${folder}; }
      }`,
    );
    const child = spawn("nginx", ["-e", "stderr", "-c", join(folder, "nginx.conf")], {
      stdio: "inherit",
    });
    await once(child, "spawn");
    process.once("exit", () => child.kill());

    const url = `http://127.0.0.1:${port}`;
    for (let tries = 0; tries < 100; tries++) {
      if (await fetch(`${url}/nginx.conf`).catch(() => sleep(50)))
        return new Nginx(url, child, join(folder, "sizes.log"));
    }
    throw new Error("nginx did not start");
  }

  /** The body size of each response that nginx sends during `work`. */
  async record(work: () => Promise<unknown>): Promise<number[]> {
    // nginx logs a request just after answering it.
    const read = (): Promise<string> => sleep(100).then(() => readFileSync(this.log, "utf8"));
    const before = await read();
    await work();
    return (await read()).slice(before.length).split("\n").slice(0, -1).map(Number);
  }

  async stop(): Promise<void> {
    this.child.kill();
    await once(this.child, "exit");
  }
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
