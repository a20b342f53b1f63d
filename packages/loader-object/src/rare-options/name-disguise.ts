import type { XmlName } from "@holdall/xml";
import type { X2jOptions } from "fast-xml-parser";

/** No XML name can hold this, so a disguise is never mistaken for a real name. */
const MARK = "\uffff";
const REFUSED = /^(?:__proto__|constructor|prototype)$/;
/** XML allows these in a name, but JavaScript counts them as white space. */
const SPACE_LIKE = /[\u1680\ufeff]/g;
const DISGUISE = /\uffff([\da-f]{4})/g;

type Callback = (...args: never[]) => unknown;

/** Carries the names that fast-xml-parser refuses or splits through it, and gives them back. */
export class NameDisguise {
  isInUse = false;

  readonly #harmless = new Set<XmlName>();

  spell(xmlName: XmlName): string {
    const { name, localName } = xmlName;
    if (this.#harmless.has(xmlName)) return name;
    if (!REFUSED.test(localName) && name.search(SPACE_LIKE) < 0) {
      this.#harmless.add(xmlName);
      return name;
    }
    this.isInUse = true;
    return hide(name, localName);
  }

  /** For a word that may be taken for a name, in an instruction's data. */
  spellWord(word: string): string {
    if (!REFUSED.test(word)) return word;
    this.isInUse = true;
    return hide(word, word);
  }

  /** The same options, with callbacks that see the real names. */
  adapt(options: X2jOptions): X2jOptions {
    const adapted: Record<string, unknown> = { ...options };
    for (const [option, value] of Object.entries(options)) {
      if (typeof value !== "function") continue;
      const isRenaming = option.startsWith("transform") || option === "updateTag";
      adapted[option] = (...args: unknown[]): unknown => {
        const result = (value as Callback)(
          ...(args.map((arg) => (typeof arg === "string" ? reveal(arg) : arg)) as never[]),
        );
        return isRenaming && typeof result === "string" ? this.spellWord(result) : result;
      };
    }
    return adapted;
  }

  /** Gives the result its real names, as own properties: "__proto__" then sets no prototype. */
  restore(value: unknown): unknown {
    if (typeof value === "string") return reveal(value);
    if (Array.isArray(value)) return value.map((item) => this.restore(item));
    if (
      typeof value !== "object" ||
      value === null ||
      Object.getPrototypeOf(value) !== Object.prototype
    )
      return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [reveal(key), this.restore(item)]),
    );
  }
}

function hide(name: string, localName: string): string {
  return REFUSED.test(localName)
    ? `${name}${MARK}0000`
    : name.replace(SPACE_LIKE, (space) => MARK + space.charCodeAt(0).toString(16));
}

function reveal(text: string): string {
  return text.replace(DISGUISE, (_, code: string) =>
    code === "0000" ? "" : String.fromCharCode(parseInt(code, 16)),
  );
}
