import type { XmlCatalog } from "@holdall/xml";
import { CORE_FUNCTIONS, type Expression } from "@holdall/xpath/internal";
import { locate } from "@holdall/xml/internal";
import { LIBRARY } from "../functions/library.js";
import type { Key } from "../matching/key.js";
import { Mode } from "../matching/mode.js";
import { XSLT_NAMESPACE, expandedName } from "../modules/xsl-element.js";
import { DEFAULT_SYMBOLS, type Symbols } from "../numbers/decimal-format.js";
import type { OutputSettings } from "../output/settings.js";
import { Routine, type Global } from "../running/machine.js";

export interface SpaceRule {
  /** Either is absent where any will do. */
  readonly uri: string | undefined;
  readonly localName: string | undefined;
  readonly strips: boolean;
  readonly precedence: number;
}

/** A whole stylesheet. All names are entered before any code is compiled, since code may refer to later ones. */
export class Program {
  readonly main = new Routine();
  readonly globals: (Global & { readonly isParam: boolean })[] = [];
  readonly globalIndexes = new Map<string, number>();
  readonly namedTemplates = new Map<string, Routine>();
  /** Each name's definitions, from the weakest to the strongest. */
  readonly attributeSets = new Map<string, Routine[]>();
  readonly keys = new Map<string, Key>();
  readonly decimalFormats = new Map<string, Symbols>([["", DEFAULT_SYMBOLS]]);
  /** From a namespace of the stylesheet to that of the result. */
  readonly aliases = new Map<string, { prefix: string; uri: string }>();
  /** The best first. */
  readonly spaceRules: SpaceRule[] = [];
  readonly output: OutputSettings = { cdataElements: new Set() };
  /** Many expressions occur again and again. Emptied once all is compiled. */
  readonly parsed = new Map<string, Expression>();
  readonly #modes = new Map<string, Mode>();

  constructor(
    private readonly catalog: XmlCatalog,
    private readonly instructions: readonly string[],
  ) {}

  mode(name: string): Mode {
    if (!this.#modes.has(name)) this.#modes.set(name, new Mode());
    return this.#modes.get(name)!;
  }

  locate(base: string, reference: string): string {
    return locate(this.catalog, base, reference);
  }

  hasFunction(name: string): boolean {
    return CORE_FUNCTIONS.has(name) || LIBRARY.has(name);
  }

  hasInstruction(name: string): boolean {
    return this.instructions.some((kind) => expandedName(XSLT_NAMESPACE, kind) === name);
  }
}
