import { parseXml } from "@holdall/loader-tree";
import { failureOf } from "#support/promises";
import { main, open, sheet } from "./stylesheets.js";

const run = (content, input, options) =>
  open({ "main.xsl": sheet(content) }).transform(input, options);
const ITEMS = `<a>${"<i/>".repeat(100)}</a>`;
const each = (body) => main(`<r><xsl:for-each select="//i">${body}</xsl:for-each></r>`);

test("nothing is heard after an abort", async () => {
  const controller = new AbortController();
  let messages = 0;
  const onMessage = () => (messages++, controller.abort());
  const error = await failureOf(
    run(each("<xsl:message/>"), ITEMS, { signal: controller.signal, onMessage }),
  );
  expect([error.code, messages]).toEqual(["ABORTED", 1]);
});

test("slow instructions give way as quick ones do", async () => {
  const controller = new AbortController();
  let messages = 0;
  const onMessage = () => {
    if (messages++ === 0) setImmediate(() => controller.abort());
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25);
  };
  const error = await failureOf(
    run(each("<xsl:message/>"), ITEMS, { signal: controller.signal, onMessage }),
  );
  expect(error.code).toBe("ABORTED");
  expect(messages).toBeLessThan(10);
});

test("an abort ends the wait for a file", async () => {
  const controller = new AbortController();
  const { container, manager, transform } = open({
    "main.xsl": sheet(main(`<xsl:copy-of select="document('d')"/>`)),
  });
  await manager.getResource("main.xsl");
  container.open = () => new Promise(() => controller.abort());
  expect((await failureOf(transform("<a/>", { signal: controller.signal }))).code).toBe("ABORTED");
});

const LONG = "n".repeat(1000);
test.each([
  ["names", each(`<${LONG}/>`), ITEMS],
  ["namespaces", each(`<e xmlns="urn:${LONG}"/>`), ITEMS],
  ["escapes", main('<xsl:value-of select="."/>'), `<a>${"&amp;".repeat(15_000)}</a>`],
  [
    "indentation",
    `<xsl:output indent="yes"/>${main('<xsl:copy-of select="."/>')}`,
    "<a>".repeat(300) + "</a>".repeat(300),
  ],
  [
    "a string in a variable",
    main('<xsl:variable name="v" select="concat(., .)"/>'),
    `<a>${"x".repeat(15_000)}</a>`,
  ],
])("maxOutput counts %s", async (_, content, input) => {
  const error = await failureOf(run(content, parseXml(input), { limits: { maxOutput: 20_000 } }));
  expect([error.code, error.message]).toEqual([
    "LIMIT_EXCEEDED",
    expect.stringContaining("limits.maxOutput"),
  ]);
  await run(content, input);
});
