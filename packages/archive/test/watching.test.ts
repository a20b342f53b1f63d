import { ResourceManager, TarContainer, ZipContainer } from "holdall";
import fs from "node:fs";
import { temporaryFile } from "#support/files";
import { until } from "#support/promises";
import { buildTar } from "#support/tar-builder";
import { buildZip } from "#support/zip-builder";

test.each([
  ["a.zip", ZipContainer, buildZip],
  ["a.zip~", ZipContainer, buildZip],
  ["a.tar", TarContainer, buildTar],
])(
  "%s is heard when a reproducible build rewrites it with the same size and date",
  async (name, Container, build) => {
    const path = temporaryFile(name, "");
    const store = (a) => (fs.writeFileSync(path, build({ a })), fs.utimesSync(path, 1, 1));
    store("old");
    const manager = new ResourceManager(new Container(path));
    try {
      const heard = new Set();
      await manager.watch((name) => heard.add(name));
      await manager.getText("a");
      store("new");
      await until(async () => (await manager.getText("a")) === "new");
      expect([...heard]).toEqual(["a"]);
    } finally {
      await manager.close();
    }
  },
);
