import type { XPathNode } from "@holdall/xpath";
import { isCharacterData, nameOf, type Evaluation } from "@holdall/xpath/internal";
import type { Routine, RuleScope } from "../running/machine.js";
import type { Alternative } from "./pattern.js";

export interface Rule extends RuleScope, Alternative {
  readonly routine: Routine;
}

/** The template rules of one mode. */
export class Mode {
  /** The built-in rule for elements, which goes on in this mode. */
  builtIn: Routine | undefined;
  readonly #rules: Rule[] = [];
  /** By kind and name, the rules that might match, best first. */
  readonly #candidates = new Map<string, Map<string, readonly Rule[]>>();
  /** Names that no rule has are all alike, so that the cache cannot grow with the input. */
  readonly #names = new Set<string | undefined>();

  /** Of two that are otherwise equal, the later wins. */
  add(rule: Rule): void {
    this.#rules.push(rule);
    this.#names.add(rule.localName);
  }

  /** With `importer`, only among the rules that its stylesheet has imported. */
  find(node: XPathNode, evaluation: Evaluation, importer?: RuleScope): Rule | undefined {
    const rules = this.#candidatesFor(
      isCharacterData(node) ? "text" : node.kind,
      nameOf(node, "localName"),
    );
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index];
      if (
        importer &&
        (rule.precedence >= importer.precedence || rule.precedence < importer.lowestImported)
      )
        continue;
      if (rule.matches(node, evaluation)) return rule;
    }
    return undefined;
  }

  #candidatesFor(kind: string, name: string): readonly Rule[] {
    let byName = this.#candidates.get(kind);
    if (!byName) this.#candidates.set(kind, (byName = new Map<string, readonly Rule[]>()));
    const known = byName.get(name) ?? (this.#names.has(name) ? undefined : byName.get(""));
    if (known) return known;
    const rules = this.#rules
      .filter(
        (rule) =>
          (rule.kind === kind || rule.kind === "any" || rule.kind === "node") &&
          (rule.localName ?? name) === name,
      )
      .reverse()
      .sort((a, b) => b.precedence - a.precedence || b.priority - a.priority);
    byName.set(this.#names.has(name) ? name : "", rules);
    return rules;
  }
}
