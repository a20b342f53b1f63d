// An archive inside the bundle:
// esbuild imported.ts --bundle --platform=node --target=node20 --loader:.zip=binary
import archive from "./assets.zip";
import { printLevels } from "./print-levels.js";

void printLevels(archive);
