import { ResourceManager, TreeLoader, XmlDocument, ZipContainer } from "holdall";

export async function printLevels(archive: Uint8Array | ArrayBuffer): Promise<void> {
  const assets = new ResourceManager(new ZipContainer(archive), { loaders: [new TreeLoader()] });
  for (const level of (await assets.getResources("levels/*.xml", XmlDocument)).values())
    for (const title of level.descendantElements("title")) console.log(title.text);
  await assets.close();
}
