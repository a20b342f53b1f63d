import type { XPathNode } from "@holdall/xpath";
import type { Value, ValueType } from "@holdall/xpath/internal";
import type { Key } from "../matching/key.js";
import type { XslElement } from "../modules/xsl-element.js";
import type { Symbols } from "../numbers/decimal-format.js";
import type { Machine } from "../running/machine.js";

/** Where a call stands, and what its stylesheet has. */
export interface CallSite {
  readonly element: XslElement;
  readonly stylesheet: {
    readonly keys: ReadonlyMap<string, Key>;
    readonly decimalFormats: ReadonlyMap<string, Symbols>;
    locate(base: string, reference: string): string;
    hasFunction(name: string): boolean;
    hasInstruction(name: string): boolean;
  };
}

export interface FunctionDefinition {
  readonly type: ValueType;
  /** The least and the most arguments. */
  readonly takes: readonly [number, number];
  /** It may give another value for the same arguments and context node. */
  readonly varies?: boolean;
  run(args: readonly Value[], machine: Machine, node: XPathNode, site: CallSite): Value;
}

export type FunctionTable = Readonly<Record<string, FunctionDefinition>>;

export function define(
  type: ValueType,
  least: number,
  most: number,
  run: FunctionDefinition["run"],
): FunctionDefinition {
  return { type, takes: [least, most], run };
}
