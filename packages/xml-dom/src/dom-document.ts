import type { ResourceToken } from "@holdall/core";
import { Document } from "@xmldom/xmldom";

/** xmldom's `Document`, usable as a resource type and with `instanceof`. */
export type DomDocument = Document;
export const DomDocument = Document as typeof Document & ResourceToken<DomDocument>;
