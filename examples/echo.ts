// Prints a file indented and compact: `echo.js [FILE.xml]`.
import { parseXml, toXml } from "holdall";
import { readFile } from "node:fs/promises";
import { fixture } from "./fixture.js";

const document = parseXml(await readFile(process.argv[2] ?? fixture("order/customer.xml")));
console.log(toXml(document, { indent: "    " }));
console.log(toXml(document, { text: "trim", declaration: false }));
