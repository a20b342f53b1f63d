import { resolveReference, type ResourceManager } from "holdall";
import { decode, readBlob, toDataUrl } from "./reading.js";

const MAX_EMBEDDED_BYTES = 30_000_000;
const MAX_EMBEDDED_FILES = 2000;
const MAX_IMPORT_DEPTH = 4;
const NOTHING = "data:,";
const CSS_URL = /url\(\s*["']?([^"'()\n]+)["']?\s*\)/;

/** Puts the archive's stylesheets, images and fonts into a page, which can fetch none. */
export class Embedder {
  #bytes = 0;
  #files = 0;

  constructor(
    private readonly manager: ResourceManager,
    private readonly signal: AbortSignal,
  ) {}

  async embedIn(page: Element, name: string): Promise<void> {
    for (const style of page.querySelectorAll("style"))
      style.textContent = await this.#embedInCss(style.textContent, name);
    for (const link of page.querySelectorAll(
      'link[rel~="stylesheet" i]:not([rel~="alternate" i])',
    )) {
      const style = page.ownerDocument.createElement("style");
      style.media = link.getAttribute("media") ?? "";
      style.textContent = `@import "${await this.#toUrl(name, link.getAttribute("href") ?? "")}";`;
      link.replaceWith(style);
    }
    for (const image of page.querySelectorAll("img, image")) {
      image.removeAttribute("srcset");
      for (const source of image.attributes)
        if (source.localName === "src" || source.localName === "href")
          source.value = await this.#toUrl(name, source.value);
    }
  }

  async #embedInCss(css: string, name: string, depth = 0): Promise<string> {
    const parts = css.replace(/@import\s*(["'][^"'\n]*["'])/g, "@import url($1)").split(CSS_URL);
    for (let index = 1; index < parts.length; index += 2)
      parts[index] = `url("${await this.#toUrl(name, parts[index].trim(), depth)}")`;
    return parts.join("");
  }

  /** An empty one for what lies outside the archive, cannot be read or would pass the limits. */
  async #toUrl(from: string, reference: string, depth = 0): Promise<string> {
    if (/^(?:data:|#)/.test(reference)) return reference;
    try {
      const name = resolveReference(from, reference);
      if (depth > MAX_IMPORT_DEPTH || ++this.#files > MAX_EMBEDDED_FILES) return NOTHING;
      const { size = Infinity } = await this.manager.statResource(name);
      if (this.#bytes + size > MAX_EMBEDDED_BYTES) return NOTHING;
      this.#bytes += size;
      const content = await readBlob(this.manager, name, { signal: this.signal });
      if (!/\.css$/i.test(name)) return await toDataUrl(name, content);
      const css = decode(new Uint8Array(await content.arrayBuffer())) ?? "";
      const embedded = await this.#embedInCss(css, name, depth + 1);
      return await toDataUrl(name, new Blob([embedded], { type: "text/css;charset=utf-8" }));
    } catch {
      this.signal.throwIfAborted();
      return NOTHING;
    }
  }
}
