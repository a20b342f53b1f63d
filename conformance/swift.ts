import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "./nginx.js";

export const CREDENTIALS = { accessKeyId: "test:tester", secretAccessKey: "testing/secret+key" };
export const REGION = "eu-test-1";

/** OpenStack Swift with its S3 interface, on loopback, with all its data in `folder`. It has one bucket, "bucket". */
export async function startSwift(
  folder: string,
): Promise<{ endpoint: string; stop(): Promise<void> }> {
  const children: ChildProcess[] = [];
  process.once("exit", () => children.forEach((child) => child.kill()));
  const log = createSocket("udp4").bind(0, "127.0.0.1");
  await once(log, "listening");
  const user = userInfo().username;
  const start = (command: string, ...args: string[]): void =>
    void children.push(spawn(command, args, { stdio: ["ignore", "ignore", "inherit"] }));

  async function serve(kind: string, pipeline: string, sections: string): Promise<number> {
    const port = await freePort();
    const settings = `[DEFAULT]
      bind_ip = 127.0.0.1
      bind_port = ${port}
      workers = 0
      user = ${user}
      swift_dir = ${folder}
      devices = ${folder}/devices
      mount_check = false
      fallocate_reserve = 0
      log_udp_host = 127.0.0.1
      log_udp_port = ${log.address().port}
      [pipeline:main]
      pipeline = ${pipeline} ${kind}-server
      [app:${kind}-server]
      use = egg:swift#${kind}
      ${sections}`;
    writeFileSync(join(folder, `${kind}.conf`), settings.replace(/^ +/gm, ""));
    start(`swift-${kind}-server`, join(folder, `${kind}.conf`));
    return port;
  }

  mkdirSync(join(folder, "devices/disk"), { recursive: true });
  for (const kind of ["account", "container", "object"]) {
    const port = await serve(kind, "", "");
    for (const step of ["create 4 1 1", `add r1z1-127.0.0.1:${port}/disk 1`, "rebalance"])
      execFileSync("swift-ring-builder", [`${kind}.builder`, ...step.split(" ")], {
        cwd: folder,
        stdio: "pipe",
      });
  }
  const cachePort = await freePort();
  start("memcached", "-l", "127.0.0.1", "-p", String(cachePort), "-U", "0", "-u", user);
  const port = await serve(
    "proxy",
    "cache s3api tempauth slo",
    `account_autocreate = true
    [filter:cache]
    use = egg:swift#memcache
    memcache_servers = 127.0.0.1:${cachePort}
    [filter:s3api]
    use = egg:swift#s3api
    location = ${REGION}
    max_bucket_listing = 50
    [filter:slo]
    use = egg:swift#slo
    [filter:tempauth]
    use = egg:swift#tempauth
    user_test_tester = ${CREDENTIALS.secretAccessKey} .admin`,
  );

  const endpoint = `http://127.0.0.1:${port}`;
  await makeBucket(endpoint);
  const stop = async (): Promise<void> => {
    log.close();
    await Promise.all(children.map((child) => (child.kill(), once(child, "exit"))));
  };
  return { endpoint, stop };
}

/** Through Swift's own interface, as soon as it answers. */
async function makeBucket(endpoint: string): Promise<void> {
  const headers = {
    "x-auth-user": CREDENTIALS.accessKeyId,
    "x-auth-key": CREDENTIALS.secretAccessKey,
  };
  for (let tries = 0; tries < 120; tries++) {
    const token = (
      await fetch(`${endpoint}/auth/v1.0`, { headers }).catch(() => undefined)
    )?.headers.get("x-auth-token");
    const request = { method: "PUT", headers: { "x-auth-token": token ?? "" } };
    if (token && (await fetch(`${endpoint}/v1/AUTH_test/bucket`, request)).ok) return;
    await sleep(500);
  }
  throw new Error("Swift did not start");
}
