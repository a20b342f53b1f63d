import { MemoryContainer, ResourceManager } from "@holdall/core";
import { parseXml } from "@holdall/loader-tree";
import { Stylesheet, XsltLoader } from "@holdall/loader-xslt";

const EXSLT = ["common", "sets", "strings", "math"];

export function sheet(content, attributes = 'version="1.0"') {
  const prefixes = EXSLT.map((name) => `xmlns:${name}="http://exslt.org/${name}"`).join(" ");
  return `<xsl:stylesheet ${attributes} xmlns:xsl="http://www.w3.org/1999/XSL/Transform" ${prefixes} exclude-result-prefixes="${EXSLT.join(" ")}">${content}</xsl:stylesheet>`;
}

export const main = (body) => `<xsl:template match="/">${body}</xsl:template>`;
export const values = (...expressions) =>
  expressions.map((select) => `<xsl:value-of select="${select}"/>|`).join("");

export function open(files, options) {
  const container = new MemoryContainer(files);
  const manager = new ResourceManager(container, { loaders: [new XsltLoader(options)] });
  const transform = async (input = "<a/>", options = {}) =>
    (await manager.getResource("main.xsl", Stylesheet)).transform(
      typeof input === "string" ? parseXml(input) : input,
      options,
    );
  return { container, manager, transform };
}
