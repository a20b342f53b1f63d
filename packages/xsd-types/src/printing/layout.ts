// Decides which key of the value each attribute and element gets.
import { CONTENT_KEY, split } from "@holdall/loader-object/internal";
import {
  elementsOf,
  type Attribute,
  type ComplexType,
  type ElementUse,
  type Particle,
  type Wildcard,
} from "../resolving/model.js";
import { isAmbiguous } from "./ambiguity.js";
import { NamePool, type Names } from "./names.js";

export type Leaf = Particle & (ElementUse | Wildcard);

/** One key for elements. */
export interface Slot {
  readonly key: string;
  readonly leaves: Leaf[];
  /** Where several kinds of element share the key, the tag of each name. */
  readonly tags: Map<string, string> | undefined;
  /** How many elements it holds. */
  min: number;
  max: number;
}

export interface Layout {
  readonly attributes: ReadonlyMap<string, Attribute>;
  /** In the order in which they are written. */
  readonly slots: readonly Slot[];
  readonly slotOf: ReadonlyMap<Leaf, Slot>;
  readonly content: Particle | undefined;
  /** Whether `slots` differs from the order in which `content` first names them. */
  readonly isReordered: boolean;
}

export function layOut(type: ComplexType, names: Names): Layout {
  const taken = new NamePool();
  const keyed = type.attributes.map((one) => [`@_${keyFor(one.name, taken, names)}`, one] as const);
  // A particle may stand in several places by way of a group, and get another key in each.
  const content = type.content && copy(type.content);
  const elements =
    (!type.isMixed && assign(content, names, false)) || assign(content, names, true)!;
  return { attributes: new Map(keyed), content, ...elements };
}

/** The local name, unless a namesake from another namespace has taken that. */
export function keyFor(name: string, taken: NamePool, names: Names): string {
  const [namespace, local] = split(name);
  return taken.claim(local, namespace === "" ? `:${local}` : names.prefixed(name));
}

/**
 * Undefined if separate keys would lose the order of the elements, or leave in doubt which key one
 * belongs to. With `isWhole`, all share one.
 */
function assign(
  content: Particle | undefined,
  names: Names,
  isWhole: boolean,
): Pick<Layout, "slots" | "slotOf" | "isReordered"> | undefined {
  const taken = new NamePool();
  const byName = new Map<string, Slot>();
  const slotOf = new Map<Leaf, Slot>();
  const newSlot = (key: string, isTagged: boolean): Slot => ({
    key,
    leaves: [],
    tags: isTagged ? new Map() : undefined,
    min: 0,
    max: 0,
  });

  const place = (particle: Particle, given: Slot | undefined): void => {
    const shared =
      given ?? (needsOrder(particle) ? newSlot(taken.claim(CONTENT_KEY), true) : given);
    if ("group" in particle) return particle.items.forEach((item) => place(item, shared));
    let slot = shared;
    if (!slot && "element" in particle) {
      const { name } = particle.element;
      slot = byName.get(name) ?? newSlot(keyFor(name, taken, names), !!particle.substitutes);
      byName.set(name, slot);
    }
    slot!.leaves.push(particle);
    slotOf.set(particle, slot!);
  };
  if (content) place(content, isWhole ? newSlot(CONTENT_KEY, true) : undefined);

  if (content && hasNameInTwo(slotOf) && isAmbiguous(content)) return undefined;
  const mentions = [...slotOf.values()];
  const byFirst = [...new Set(mentions)];
  const byLast = [...new Set(mentions.toReversed())].reverse();
  const slots = [byFirst, byLast].find(
    (order) => !content || spanOf(content, slotOf, new Map(order.map((slot, at) => [slot, at]))),
  );
  if (!slots) return undefined;
  for (const [slot, counts] of content ? count(content, slotOf) : []) {
    [slot.min, slot.max] = counts;
    const takenTags = new NamePool();
    for (const { name } of slot.leaves.flatMap(elementsOf))
      if (slot.tags?.has(name) === false) slot.tags.set(name, keyFor(name, takenTags, names));
  }
  return { slots, slotOf, isReordered: slots !== byFirst };
}

export function isArray({ key, max }: Slot): boolean {
  return max > 1 || key.startsWith(CONTENT_KEY);
}

function hasNameInTwo(slotOf: Layout["slotOf"]): boolean {
  const homes = new Map<string, Slot>();
  for (const [leaf, slot] of slotOf) {
    for (const { name } of elementsOf(leaf)) {
      if ((homes.get(name) ?? slot) !== slot) return true;
      homes.set(name, slot);
    }
  }
  return false;
}

/** A wildcard, or a group that repeats and has more than one kind of element. */
function needsOrder(particle: Particle): boolean {
  if (!("group" in particle)) return "any" in particle;
  const kinds = leavesOf(particle).map((leaf) => ("element" in leaf ? leaf.element.name : leaf));
  return particle.max > 1 && new Set(kinds).size > 1;
}

function leavesOf(particle: Particle): Leaf[] {
  return "group" in particle ? particle.items.flatMap(leavesOf) : [particle];
}

/** The first and last place in `order` that a particle has. Undefined if one of its sequences goes against that. */
function spanOf(
  particle: Particle,
  slotOf: Layout["slotOf"],
  order: ReadonlyMap<Slot, number>,
): [first: number, last: number] | undefined {
  if (!("group" in particle)) {
    const index = order.get(slotOf.get(particle)!)!;
    return [index, index];
  }
  let [first, last] = [Infinity, -Infinity];
  for (const item of particle.items) {
    const span = spanOf(item, slotOf, order);
    if (!span || (particle.group === "sequence" && span[0] < last)) return undefined;
    [first, last] = [Math.min(first, span[0]), Math.max(last, span[1])];
  }
  return [first, last];
}

type Counts = Map<Slot, [min: number, max: number]>;

/** How many elements a particle gives each slot. */
function count(particle: Particle, slotOf: Layout["slotOf"]): Counts {
  const { min, max } = particle;
  if (!("group" in particle)) return new Map([[slotOf.get(particle)!, [min, max]]]);
  const bySlot = new Map<Slot, [number, number][]>();
  for (const [slot, counts] of particle.items.flatMap((item) => [...count(item, slotOf)])) {
    if (bySlot.has(slot)) bySlot.get(slot)!.push(counts);
    else bySlot.set(slot, [counts]);
  }
  const isChoice = particle.group === "choice";
  const totals: Counts = new Map();
  for (const [slot, all] of bySlot) {
    const [least, most] = all.reduce(([a, b], [c, d]) =>
      isChoice ? [Math.min(a, c), Math.max(b, d)] : [a + c, b + d],
    );
    const isAvoidable = isChoice && all.length < particle.items.length;
    totals.set(slot, [isAvoidable ? 0 : least * min, most * max]);
  }
  return totals;
}

function copy(particle: Particle): Particle {
  return "group" in particle ? { ...particle, items: particle.items.map(copy) } : { ...particle };
}
