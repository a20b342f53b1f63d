import { spawnSync } from "node:child_process";

test("a container that is dropped unclosed releases its descriptor without a warning", () => {
  const script = `
    import { ZipContainer } from "holdall";
    import fs from "node:fs";
    const count = () => fs.readdirSync("/dev/fd").filter((fd) => fs.statSync("/dev/fd/" + fd, { throwIfNoEntry: false })?.isFile()).length;
    const before = count();
    const open = await (async () => {
      const zip = new ZipContainer("fixtures/letter.docx");
      await zip.list();
      return count() - before;
    })();
    for (let tries = 0; tries < 500 && count() > before; tries++) {
      gc();
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    console.log(open, count() - before);`;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ["--expose-gc", "--input-type=module", "-e", script],
    { encoding: "utf8" },
  );
  expect([stdout, stderr]).toEqual(["1 0\n", ""]);
});
