// Settings that persist between runs, over defaults in a ZIP: `settings.js FOLDER`.
import {
  BagLoader,
  DirectoryContainer,
  OverlayContainer,
  ResourceManager,
  XmlBag,
  ZipContainer,
  openBag,
} from "holdall";
import { fixture } from "./fixture.js";

const userFolder = new DirectoryContainer(process.argv[2] ?? ".cache/settings", { optional: true });
const container = new OverlayContainer([userFolder, new ZipContainer(fixture("defaults.zip"))]);
await using manager = new ResourceManager(container, { loaders: [new BagLoader()] });

const settings = await openBag(manager, "settings.xml");
const runs = Number(settings.getItem("runs") ?? 0) + 1;
console.log(`Run ${runs}, with the ${settings.getItem("theme")} theme`);

settings.setItem("runs", runs, { type: "xs:int" }).setItem("theme", "dark");
await manager.saveResource("settings.xml", XmlBag, settings);
