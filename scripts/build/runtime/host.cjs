// Loads ES modules through Node itself, since a test runner's own `require` and `import` may not.
"use strict";

const nodeProcess = require("node:vm").runInThisContext("process");
const nodeRequire = nodeProcess.getBuiltinModule("node:module").createRequire(__filename);

exports.retry = (id, error) => {
  if (error?.code !== "ERR_REQUIRE_ESM" && error?.name !== "SyntaxError") throw error;
  return nodeRequire(id);
};
exports.import = (id) => nodeRequire("./import.cjs")(id);
