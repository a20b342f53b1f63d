import type { AbortOptions, ResourceManager, ResourceType } from "@holdall/core";
import { hasCode } from "@holdall/core/internal/errors";
import { XmlLoader, type XmlLoaderOptions, type XmlReadOptions } from "@holdall/xml";
import { XmlBag } from "./xml-bag.js";

export class BagLoader extends XmlLoader<XmlBag> {
  /** It claims no extension unless given some, since most ".xml" files are not bags. */
  constructor(options: XmlLoaderOptions<XmlBag> = {}) {
    super(XmlBag, { extensions: [], ...options });
  }

  sizeOf(bag: XmlBag): number {
    return bag.weigh();
  }

  save(bag: XmlBag): Uint8Array {
    return this.encode((encoding) => bag.write(encoding));
  }

  protected override build(bytes: Uint8Array, options: XmlReadOptions): XmlBag {
    return XmlBag.parse(bytes, options);
  }
}

/** The stored bag, or an empty one if there is no such file. A damaged file is an error. */
export async function openBag(
  manager: ResourceManager,
  name: string,
  options: AbortOptions & { type?: ResourceType<XmlBag> } = {},
): Promise<XmlBag> {
  try {
    return await manager.getResource(name, options.type ?? XmlBag, options);
  } catch (error) {
    if (hasCode(error, "NOT_FOUND")) return new XmlBag();
    throw error;
  }
}
