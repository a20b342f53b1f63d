// Reads parts of a Word document: `archive-parts.js [FILE.docx]`.
import { ResourceManager, TreeLoader, XmlDocument, openContainer, select } from "holdall";
import { fixture } from "./fixture.js";

await using docx = new ResourceManager(
  await openContainer(process.argv[2] ?? fixture("letter.docx")),
);
docx.addResourceLoader(new TreeLoader());

console.log(`Parts: ${(await docx.listResources()).join(", ")}`);
const document = await docx.getResource("word/document.xml", XmlDocument);
for (const paragraph of select<string>(document, "//w:p/string-join(.//w:t)"))
  console.log(paragraph);
