// XML assets that ship with an app: a folder in development, a ZIP in production.
import { DirectoryContainer, DomDocument, DomLoader, ResourceManager, ZipContainer } from "holdall";
import { fixture } from "./fixture.js";

const isProduction = process.env.NODE_ENV === "production";
const container = isProduction
  ? new ZipContainer(fixture("assets.zip"))
  : new DirectoryContainer(fixture("assets"));

await using assets = new ResourceManager(container, { loaders: [new DomLoader({ cache: true })] });
for (const [name, level] of await assets.getResources("levels/*.xml", DomDocument)) {
  console.log(`${name}: ${level.getElementsByTagName("title")[0].textContent}`);
}
