import type { XmlAttributeEvent } from "@holdall/xml";
import type { State } from "../shape/content-model.js";
import { OPEN, OPEN_FIELD, type Field, type Shape } from "../shape/shape.js";

export type Holder = Record<string, unknown>;

export const NO_ATTRIBUTES: readonly XmlAttributeEvent[] = [];

/** An element that is open, or the document. One frame serves each element at its depth in turn. */
export class Frame {
  /** Where the value goes in the parent's. */
  key = "";
  tag: string | undefined = undefined;
  field: Field = OPEN_FIELD;
  shape: Shape = OPEN;
  attributes = NO_ATTRIBUTES;
  isNil = false;
  /** How far the children have come in the grammar. Undefined without one, and after a fault. */
  state: State | undefined = undefined;
  /** The object, once there is anything to put into it. */
  holder: Holder | undefined = undefined;
  text: unknown = undefined;
  /** White space after `text`, which counts only if more text follows. */
  gap = "";
  line = 1;
  child: Frame | undefined = undefined;
  readonly depth: number;

  constructor(readonly parent: Frame | undefined) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** The path that the value will have. */
  get path(): (string | number)[] {
    const steps: (string | number)[] = [];
    for (let { parent, key, tag, field } = this as Frame; parent;) {
      const earlier = parent.get(key);
      if (tag !== undefined) steps.push(tag);
      if (Array.isArray(earlier)) steps.push(earlier.length);
      else if (field.isList || earlier !== undefined) steps.push(earlier === undefined ? 0 : 1);
      steps.push(key);
      ({ parent, key, tag, field } = parent);
    }
    return steps.reverse();
  }

  get(key: string): unknown {
    const { holder } = this;
    if (holder === undefined) return undefined;
    const value = holder[key];
    return value !== undefined && Object.hasOwn(holder, key) ? value : undefined;
  }

  set(key: string, value: unknown): void {
    const holder = (this.holder ??= {});
    // An assignment to this one key would set the prototype.
    if (key !== "__proto__") holder[key] = value;
    else Object.defineProperties(holder, Object.getOwnPropertyDescriptors({ [key]: value }));
  }
}
