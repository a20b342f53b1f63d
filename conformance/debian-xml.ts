// `keepFormat` on the XML in Debian's docbook-xsl, unicode-cldr-core and khronos-api.
import { DirectoryContainer, ResourceManager, TreeLoader, XmlDocument, toXmlBytes } from "holdall";
import { Tally } from "./tally.js";

const FOLDERS = {
  "docbook-xsl": "/usr/share/xml/docbook/stylesheet/docbook-xsl",
  "unicode-cldr-core": "/usr/share/unicode/cldr",
  "khronos-api": "/usr/share/khronos-api",
};
const ADDED = ' holdall="1"';

const tally = new Tally();
for (const [title, folder] of Object.entries(FOLDERS)) {
  const files = new ResourceManager(new DirectoryContainer(folder), {
    loaders: [new TreeLoader({ keepFormat: true })],
  });
  for (const name of await files.listResources("**/*.{xml,xsl,svg}")) {
    await tally.check(`${title}: the same bytes, but for one new attribute`, name, async () => {
      const source = Buffer.from(await files.getBytes(name));
      const document = await files.getResource(name, XmlDocument);
      if (!source.equals(toXmlBytes(document))) throw new Error("differs");
      document.root.setAttribute("holdall", 1);
      const edited = Buffer.from(toXmlBytes(document)).toString("latin1");
      if (edited.length < source.length + ADDED.length) throw new Error("lacks the attribute");
      if (edited.replace(/\s+holdall\s*=\s*(["'])1\1/, "") !== source.toString("latin1"))
        throw new Error("differs after the edit");
    });
  }
  await files.close();
}
tally.report();
