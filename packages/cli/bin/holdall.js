#!/usr/bin/env node
require("../dist/node/command.cjs").run();
