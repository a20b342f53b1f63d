// Follows docs/recipes.md in an empty project that has installed the packed package.
// A `ts` block is saved under the name in its first line, and an `sh` block is run. In a `console`
// block, each command must print the lines below it, and nothing else.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { install, pack, root, run, scratch, step } from "./installing.js";

const TIMEOUT_SECONDS = "180";

const project = await install(await pack(root, "npm"));
const shell = (commands) =>
  run(project, "timeout", TIMEOUT_SECONDS, "sh", "-ec", `exec 2>&1\n${commands}`);
const programs = [];

const FOLLOW = {
  sh: shell,
  ts(code) {
    const [, name] = /^\/\/ (\S+\.mts)\n/.exec(code) ?? assert.fail("a program has no name");
    fs.writeFileSync(path.join(project, name), code);
    programs.push(name);
  },
  async console(session) {
    assert.match(session, /^\$ /);
    for (const exchange of session.split(/^\$ /m).slice(1)) {
      const [, command, expected] = /^(.*)\n([^]*)/.exec(exchange);
      const printed = await shell(command);
      assert.equal(printed, expected, `${command} printed\n${printed}\nand not\n${expected}`);
    }
  },
};

async function follow(section) {
  for (const [, language, text] of section.matchAll(/^```(\w*)\n(.*?)^```/gms))
    await (FOLLOW[language] ?? assert.fail(`a block in "${language}" cannot be followed`))(text);
}

const page = fs.readFileSync(path.join(root, "docs/recipes.md"), "utf8");
const [setUp, ...recipes] = page.split(/^## /m);
assert.ok(recipes.length > 0, "the page has no recipes");
await follow(setUp);
for (const recipe of recipes) {
  await step(recipe.slice(0, recipe.indexOf("\n")), async () => {
    await follow(recipe);
    assert.ok(recipe.includes(`npx tsx ${programs.at(-1)}`), "a recipe runs its program");
  });
}
const [, configure] = /`(npx tsc --init .*?)`/.exec(setUp);
await step(`${programs.length} programs compile`, () => shell(`${configure}\nnpx tsc --strict`));
fs.rmSync(scratch, { recursive: true });
