// An archive inside a single executable, whose configuration names it under "assets".
import { getRawAsset } from "node:sea";
import { printLevels } from "./print-levels.js";

void printLevels(getRawAsset("assets.zip") as ArrayBuffer);
