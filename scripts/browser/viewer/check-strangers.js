// Names and text stay text, and a page neither runs a script nor reaches the network.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:net";
import { buildZip } from "../samples.js";
import { drive } from "./driver.js";

const MARKUP = "<img src=x onerror=alert(1)>";

const pageThatCalls = (url) => `<html xmlns="http://www.w3.org/1999/xhtml"><head>
  <base href="${url}"/><meta http-equiv="refresh" content="0;url=${url}"/>
  <link rel="preconnect" href="${url}"/><link rel="prefetch" href="${url}"/>
  <link rel="stylesheet" href="${url}"/><link rel="stylesheet" href="loop.css"/>
  <style>@import "${url}"; body { background: image-set("${url}" 1x) }</style>
  </head><body>
  <h1 style="background: url(${url})">Calm</h1>
  <script>document.querySelector("h1").textContent = "Ran"; fetch("${url}")</script>
  <a id="out" href="${url}" ping="${url}">out</a> <a id="in" href="#end">in</a>
  <form action="${url}"><button>send</button></form>
  <svg xmlns="http://www.w3.org/2000/svg" height="30"><a href="${url}"><text y="20">drawn</text></a><image href="${url}"/></svg>
  <img src="${url}" srcset="${url} 2x" onerror="document.body.remove()"/><video src="${url}" poster="${url}"></video>
  <iframe src="${url}"></iframe><iframe srcdoc="&lt;link rel=preconnect href=${url}>"></iframe>
  <object data="${url}"></object><p id="end" style="margin-top: 200vh">End</p>
</body></html>`;

export async function checkStrangersArchive(page) {
  const { texts, drop, choose } = drive(page);
  const names = { [`${MARKUP}/${MARKUP}`]: MARKUP, "a\u202etxt.exe": "", "__proto__/b": "" };
  await drop("<b>dropped.zip", buildZip({ ...names, [`${"d/".repeat(20_000)}deep`]: "" }));
  await page.getByLabel(`Download ${MARKUP}/`).locator("..").locator(".entry").click();
  await page.locator("#content pre").waitFor();
  assert.deepEqual(await texts("#name .label, #content"), [`${MARKUP}/${MARKUP}`, MARKUP]);
  assert.equal(await page.locator("img, b").count(), 0);
  assert.deepEqual((await texts(".entry .label")).slice(-2), ["deep", "a\\u202etxt.exe"]);

  // Connections are counted, since a preconnect sends no request.
  let connections = 0;
  const listener = createServer((socket) => (connections++, socket.destroy()));
  await once(listener.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${listener.address().port}/`;
  try {
    const html = pageThatCalls(url);
    const css = `@import "loop.css"; /* </style><link rel=preconnect href=${url}> */ p { background: url(${url}) }`;
    await drop("pages.zip", buildZip({ "a.html": html, "a.xhtml": html, "loop.css": css }));
    for (const name of ["a.html", "a.xhtml"]) {
      await choose(name);
      assert.equal(await page.locator("iframe").getAttribute("sandbox"), "");
      const frame = await (await page.waitForSelector("iframe")).contentFrame();
      for (const target of ["#out", "button", "text", "#in"]) await frame.click(target);
      await frame.waitForSelector("#end:target");
      assert.equal(await frame.textContent("h1"), "Calm");
    }
    assert.equal(connections, 0);
    await page.evaluate((url) => fetch(url).catch(() => {}), url);
    assert.ok(connections > 0, "the listener would have heard");
  } finally {
    listener.close();
  }
}
