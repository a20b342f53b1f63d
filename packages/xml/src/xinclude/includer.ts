import { hasCode } from "@holdall/core/internal/errors";
import { joinReference } from "../external/catalog.js";
import { explainReference } from "../external/linked-files.js";
import type { XmlAttributeEvent, XmlHandler, XmlName } from "../handler.js";
import { XmlError, type XmlPlace } from "../xml-error.js";

const NAMESPACES = ["http://www.w3.org/2001/XInclude", "http://www.w3.org/2003/XInclude"];

const ABSENCES = ["NOT_FOUND", "ACCESS_DENIED", "UNSUPPORTED"] as const;

/** An `xi:include`, checked. */
export interface Inclusion {
  /** Empty for the document that holds it. */
  readonly href: string;
  readonly isText: boolean;
  readonly xpointer: string | undefined;
  readonly encoding: string | undefined;
  /** What `href` is relative to. */
  readonly base: string;
  /** The base of the element that will hold what is included. */
  readonly outerBase: string;
  readonly place: XmlPlace;
}

interface Frame {
  readonly role: "content" | "include" | "fallback" | "ignored";
  readonly base: string;
  readonly file: string;
  /** For an include: why its fallback is needed. */
  failure?: unknown;
  hasFallback?: boolean;
}

export interface IncludeHooks {
  /** Throws `Unavailable` where a fallback may stand in. */
  include(inclusion: Inclusion): void;
  /** If it is given, an include that cannot be read is no error. */
  readonly onFailure: (() => void) | undefined;
  onStart?(): void;
  onEnd?(): void;
}

/** XInclude's "resource error". */
export class Unavailable extends Error {}

export function failAt(place: XmlPlace, reason: string): never {
  throw new XmlError(reason, { ...place, excerpt: "" });
}

/** Follows the elements of one source, and says which of them are content. */
export class Includer {
  readonly #frames: Frame[];

  constructor(
    private readonly output: XmlHandler,
    private readonly hooks: IncludeHooks,
    file: string,
    base: string,
  ) {
    this.#frames = [{ role: "content", file, base }];
  }

  /** Whether what comes now belongs to the result. */
  get isPassing(): boolean {
    const { role } = this.#frames.at(-1)!;
    return role === "content" || role === "fallback";
  }

  get isAtTop(): boolean {
    return this.#frames.length === 1;
  }

  startElement(
    name: XmlName,
    attributes: readonly XmlAttributeEvent[],
    file: string,
    getPlace: () => XmlPlace,
  ): void {
    const parent = this.#frames.at(-1)!;
    const valueOf = (wanted: string): string | undefined =>
      attributes.find(({ name }) => name.name === wanted)?.value;
    // An external entity has a base of its own.
    const base = joinReference(
      file === parent.file || this.isAtTop ? parent.base : file,
      valueOf("xml:base") ?? "",
    );
    const kind = NAMESPACES.includes(name.namespaceUri) ? name.localName : undefined;
    const push = (role: Frame["role"]): Frame =>
      this.#frames[this.#frames.push({ role, base, file }) - 1];

    if (parent.role === "include" && kind !== undefined) {
      if (kind !== "fallback" || parent.hasFallback)
        failAt(
          getPlace(),
          `<${name.name}> cannot stand here: an include holds one fallback at most`,
        );
      parent.hasFallback = true;
      push(parent.failure ? "fallback" : "ignored");
    } else if (!this.isPassing) {
      push("ignored");
    } else if (kind === "include") {
      this.#include(push("include"), readInclusion(valueOf, base, parent.base, getPlace()));
    } else {
      if (kind === "fallback") failAt(getPlace(), `<${name.name}> may only stand in an include`);
      push("content");
      this.output.startElement?.(name, attributes);
    }
  }

  endElement(name: XmlName): void {
    const { role, failure, hasFallback } = this.#frames.pop()!;
    if (role === "content") this.output.endElement?.(name);
    if (role !== "include") return;
    if (failure && !hasFallback) this.#fail(failure);
    this.hooks.onEnd?.();
  }

  #include(frame: Frame, inclusion: Inclusion): void {
    this.hooks.onStart?.();
    try {
      this.hooks.include(inclusion);
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      frame.failure = explainReference(error.cause, "the include", inclusion.place);
      // A disk or server that fails is no reason to take the fallback.
      if (!ABSENCES.some((code) => hasCode(error.cause, code))) this.#fail(frame.failure);
    }
  }

  #fail(failure: unknown): void {
    if (!this.hooks.onFailure) throw failure;
    this.hooks.onFailure();
  }
}

function readInclusion(
  valueOf: (name: string) => string | undefined,
  base: string,
  outerBase: string,
  place: XmlPlace,
): Inclusion {
  const [href = "", parse = "xml", xpointer, encoding] = [
    "href",
    "parse",
    "xpointer",
    "encoding",
  ].map(valueOf);
  const isText = parse === "text";
  if (!isText && parse !== "xml") failAt(place, 'an include\'s parse must be "xml" or "text"');
  if (href.includes("#")) failAt(place, 'an include\'s href cannot hold "#"; use xpointer');
  if (isText && xpointer !== undefined)
    failAt(place, 'an include with parse="text" cannot have an xpointer');
  if (!isText && href === "" && xpointer === undefined)
    failAt(place, "an include needs an href or an xpointer");
  return { href, isText, xpointer, encoding, base, outerBase, place };
}
