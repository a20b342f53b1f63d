// Jest runs this code with a `require` of its own, which loads no ES module, and its jsdom
// environment hides some of Node's globals. Both are then taken from Node itself.
"use strict";

const nodeRequire = (id) => process.getBuiltinModule("node:module").createRequire(__filename)(id);

exports.withFallback = (require) => (id) => {
  try {
    return require(id);
  } catch (error) {
    if (error?.code !== "ERR_REQUIRE_ESM" && error?.name !== "SyntaxError") throw error;
    return nodeRequire(id);
  }
};
exports.IMPORT = (id) => nodeRequire("./import.cjs")(id);
exports.TextDecoder = globalThis.TextDecoder ?? require("node:util").TextDecoder;
exports.TextEncoder = globalThis.TextEncoder ?? require("node:util").TextEncoder;
exports.setImmediate = require("node:timers").setImmediate;
