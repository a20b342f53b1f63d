import { ResourceManager } from "@holdall/core";
import { checkContainer } from "@holdall/core/testing";
import { openContainer } from "@holdall/locations";
import { pathToFileURL } from "node:url";
import { openDescriptors, temporaryFolder } from "#support/files";
import { failureOf } from "#support/promises";
import { serveFiles } from "#support/server";
import { buildZip } from "#support/zip-builder";

const FILES = { "a.txt": "alpha", "d/b.txt": "beta" };
const WAR = buildZip({
  "WEB-INF/lib/x.jar": buildZip({
    "META-INF/a.txt": "alpha",
    "META-INF/d/b.txt": "beta",
    outside: "",
  }),
});
const STORED = {
  "plain/a.txt": "alpha",
  "plain/d/b.txt": "beta",
  "new!/a.zip": buildZip(FILES),
  "no extension": buildZip(FILES),
  "app.war": WAR,
  "a.docx": buildZip({ "Word/Document.xml": "<w/>" }),
};
const folder = temporaryFolder(STORED);

test.each(["plain", "new!/a.zip", "no extension!/", "app.war!/WEB-INF/lib/x.jar!/META-INF"])(
  "%s opens from disk, and over HTTP with a signed query",
  async (location) => {
    const before = openDescriptors();
    await checkContainer(await openContainer(`${folder}/${location}`), FILES);
    expect(openDescriptors()).toBe(before);

    const { url, requests } = await serveFiles(STORED);
    const signed = location.replace("new!", "new%21").replace(/!\/|$/, "?sig=1$&");
    await checkContainer(await openContainer(`${url}/${signed}`), FILES);
    expect(requests.filter((request) => !request.url.endsWith("?sig=1"))).toEqual([]);
  },
);

test("an Office Open XML file ignores case, and a file URL works", async () => {
  const manager = new ResourceManager(await openContainer(pathToFileURL(`${folder}/a.docx`)));
  expect(await manager.getText("word/document.xml")).toBe("<w/>");
  await manager.close();
});

test.each(["gone", "app.war!/WEB-INF/lib/x.jar!/META"])(
  "%s is NOT_FOUND, and leaves nothing open",
  async (location) => {
    const before = openDescriptors();
    expect((await failureOf(openContainer(`${folder}/${location}`))).code).toBe("NOT_FOUND");
    expect(openDescriptors()).toBe(before);
  },
);

test("a ZIP archive behind a script is not taken for tar", async () => {
  const script = `#!/bin/sh\n${" ".repeat(600)}exec java -jar "$0"\n`;
  await checkContainer(await openContainer(new Blob([script, buildZip(FILES)])), FILES);
});
