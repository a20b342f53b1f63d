import { quote } from "@holdall/core/internal/errors";
import type { State } from "../shape/content-model.js";
import { split } from "../shape/expanded-names.js";
import { listSome } from "../shape/scalars.js";
import type { Field } from "../shape/shape.js";

/** What is wrong with an element's children, and the key that it concerns. */
type Fault = [message: string, key: string | undefined];

export function explainMissing({ missing }: State, before?: string): Fault {
  const keys = new Set(missing.map(({ key }) => key));
  const place = before === undefined ? "" : ` before <${split(before)[1]}>`;
  const message = `${describe(missing) || "an element"} is missing${place}`;
  return [message, keys.size === 1 ? missing[0].key : undefined];
}

/** `field` is set if the element is known, and only out of place. */
export function explainUnexpected(state: State | undefined, name: string, field?: Field): Fault {
  const [namespace, local] = split(name);
  const expected = state?.expected ?? [];
  const namesake = expected.find((other) => other.name && split(other.name)[1] === local);
  const message = namesake
    ? `<${local}> has ${spell(namespace)}, but needs ${spell(split(namesake.name!)[0])}`
    : `<${local}> is unexpected here; expected ${describe(expected) || "no more elements"}`;
  return [message, field?.key ?? local];
}

function describe(fields: readonly Field[]): string {
  const words = fields.map(({ name }) => (name ? `<${split(name)[1]}>` : "a wildcard's element"));
  return listSome([...new Set(words)]);
}

function spell(namespace: string): string {
  return namespace === "" ? "no namespace" : `the namespace ${quote(namespace)}`;
}
