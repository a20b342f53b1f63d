// Loads late, with the first schema.
import { BytesResource, ResourceError, resolveReference, type Resource } from "@holdall/core";
import { messageOf, quote } from "@holdall/core/internal/errors";
import { isUrl } from "@holdall/core/internal/names";
import { decodeText, detectByteOrderMark } from "@holdall/core/internal/text";
import type { XmlCatalog } from "@holdall/xml";
import { locate } from "@holdall/xml/internal";
import { transcribe } from "./transcript.js";

export type SchemaLanguage = "xsd" | "relaxng" | "dtd";

export const XSD_NAMESPACE = "http://www.w3.org/2001/XMLSchema";
const LANGUAGES = new Map<string, SchemaLanguage>([
  [XSD_NAMESPACE, "xsd"],
  ["http://relaxng.org/ns/structure/1.0", "relaxng"],
]);
const LINKING_ELEMENTS = ["include", "import", "redefine", "externalRef"];
const LITERAL = `(?:"[^"]*"|'[^']*')`;
/** Comments, instructions and internal entities match too, without a system identifier, so that nothing within them is taken. */
const EXTERNAL_ENTITY = new RegExp(
  `<!--[^]*?(?:-->|$)|<\\?[^]*?(?:\\?>|$)|(<!ENTITY\\s+(?:%\\s+)?[^\\s<]+\\s+)(?:${LITERAL}|((?:SYSTEM|PUBLIC\\s+(${LITERAL}))\\s+)(${LITERAL}))`,
  "g",
);
/** The extra folder shows when ".." has left the container, which a URL's root would swallow. */
const ROOT_URL = "holdall://container/root/";

export function urlOf(name: string): string {
  return ROOT_URL + name.split("/").map(encodeURIComponent).join("/");
}

/** The files of one schema, ready for libxml2, which cannot wait for them. */
export class SchemaFiles {
  language: SchemaLanguage | undefined;
  /** By name in the container. */
  readonly #files = new Map<string, Uint8Array>();

  targetNamespace = "";

  /** `extraElement` is declared in an XSD besides its own elements, with any type. */
  constructor(
    private readonly main: Resource,
    private readonly catalog: XmlCatalog,
    private readonly extraElement?: string,
  ) {}

  get(url: string): Uint8Array | undefined {
    const name = nameOf(this.#localUrl(url));
    return name === undefined ? undefined : this.#files.get(name);
  }

  async loadMain(): Promise<void> {
    const { name } = this.main;
    const bytes = await this.main.bytes();
    if (/\.rnc$/i.test(name))
      throw new ResourceError(
        "UNSUPPORTED",
        "RELAX NG's compact syntax is not supported; convert it to .rng",
      );
    if (/\.(?:dtd|mod|ent)$/i.test(name)) this.language = "dtd";
    await this.#add(name, bytes);
    if (!this.language)
      throw new Error('it is no XSD or RELAX NG schema, and a DTD\'s name must end in ".dtd"');
  }

  /** Loads a file that the schema refers to, as a dependency. */
  async load(url: string): Promise<void> {
    const name = url.startsWith("holdall:") ? nameOf(url) : locate(this.catalog, "", url);
    if (name === undefined) {
      throw new ResourceError(
        "ACCESS_DENIED",
        "the schema refers to a file above the container's root; put a copy in the container, and refer to that",
      );
    }
    if (this.#files.has(name)) return;
    const bytes = await this.main.getResource(`/${name}`, BytesResource);
    await this.#add(name, bytes).catch((cause: unknown) => {
      throw cause instanceof ResourceError
        ? cause
        : new Error(`in ${quote(name)}: ${messageOf(cause)}`, { cause });
    });
  }

  /** A URL that the catalog lacks is an error only once libxml2 asks for it. */
  #localUrl(url: string): string {
    try {
      return isUrl(url) && !url.startsWith("holdall:") ? urlOf(locate(this.catalog, "", url)) : url;
    } catch {
      return url;
    }
  }

  /**
   * libxml2 asks for a file by its system identifier alone, and only if that is a URI. So each is made one,
   * or is replaced where the public identifier decides.
   */
  #rewriteIds(file: string, dtd: string): string {
    return dtd.replace(
      EXTERNAL_ENTITY,
      (whole, start: string, keyword: string, publicId?: string, literal?: string) => {
        if (literal === undefined) return whole;
        const systemId = literal.slice(1, -1);
        const [name, otherwise] = [publicId?.slice(1, -1), undefined].map((id) => {
          try {
            return locate(this.catalog, file, systemId, id);
          } catch {
            return undefined;
          }
        });
        const uri = name === undefined || name === otherwise ? asUri(systemId) : urlOf(name);
        return `${start}${keyword}"${uri}"`;
      },
    );
  }

  async #add(name: string, bytes: Uint8Array): Promise<void> {
    if (this.language === "dtd")
      return void this.#files.set(
        name,
        new TextEncoder().encode(this.#rewriteIds(name, decodeDtd(bytes))),
      );
    const links: string[] = [];
    const isMain = this.#files.size === 0;
    let isRoot = isMain;
    let hasOwnBase = false;
    const transcript = transcribe(bytes, {}, ({ namespaceUri, localName }, attributes) => {
      if (isRoot) {
        this.language = LANGUAGES.get(namespaceUri);
        this.targetNamespace =
          attributes.find(({ name }) => name.name === "targetNamespace")?.value ?? "";
      }
      isRoot = false;
      hasOwnBase ||= attributes.some(({ name }) => name.name === "xml:base");
      if (!LANGUAGES.has(namespaceUri) || !LINKING_ELEMENTS.includes(localName)) return attributes;
      return attributes.map(({ name, value }) => {
        if (name.name !== "schemaLocation" && name.name !== "href") return { name, value };
        links.push(this.#localUrl(asUri(value)));
        return { name, value: links.at(-1)! };
      });
    });
    if (isMain && this.extraElement && this.language === "xsd") {
      transcript.addToRoot(`<element xmlns="${XSD_NAMESPACE}" name="${this.extraElement}"/>`);
    }
    this.#files.set(name, transcript.bytes);
    // Loading these ahead only saves attempts at compiling: whatever is missed, libxml2 asks for.
    const plainLinks = hasOwnBase ? [] : links.filter((link) => !link.includes(":"));
    for (const link of plainLinks) await this.load(new URL(link, urlOf(name)).href);
  }
}

/** People write spaces, accents and backslashes in a reference, which libxml2 takes only as a strict URI. */
function asUri(reference: string): string {
  return reference
    .trim()
    .replaceAll("\\", "/")
    .replace(/[^!-~]+|["<>[\]^`{|}]|%(?![\da-f]{2})/gi, encodeURIComponent);
}

function nameOf(url: string): string | undefined {
  return url.startsWith(ROOT_URL)
    ? resolveReference("", `./${url.slice(ROOT_URL.length)}`)
    : undefined;
}

function decodeDtd(bytes: Uint8Array): string {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(
    String.fromCharCode(...bytes.subarray(0, 200)),
  )?.[1];
  const label =
    detectByteOrderMark(bytes) || /^utf-?16/i.test(declared ?? "") ? undefined : declared;
  return decodeText(
    bytes,
    label,
    undefined,
    'declare it, as in <?xml encoding="windows-1252"?>',
  ).replace(/^\s*<\?xml\s[^>]*\?>/, (declaration) => declaration.replace(/[^\n]/g, ""));
}
