// Follows an element's children through an XSD's sequences and choices. A state is the set of ways in
// which the content may go on. States are made as documents reach them, and then remembered.
import { split } from "./expanded-names.js";
import { allows, type Field } from "./shape.js";

export type Compositor = "sequence" | "choice" | "all";

export type Particle = { readonly id: string; readonly min: number; readonly max: number } & (
  | { readonly kind: "field"; readonly field: Field }
  | { readonly kind: Compositor; readonly items: readonly Particle[] }
);

/** What is left to match: a particle so many more times, and then the rest. */
interface Step {
  readonly particle: Particle;
  readonly min: number;
  readonly max: number;
  readonly rest: Way;
}
type Way = Step | undefined;

export interface Move {
  readonly field: Field;
  readonly state: State;
}

/** Counts and wildcards have no end of states and names, so what lies beyond this is worked out each time. */
const MAX_REMEMBERED = 1000;

export function groupOf(
  id: string,
  kind: Compositor,
  items: readonly Particle[],
  min = 1,
  max = 1,
): Particle {
  const isOptional = (item: Particle): boolean => item.min === 0;
  const mayBeEmpty = kind === "choice" ? items.some(isOptional) : items.every(isOptional);
  return { id, kind, items, min: mayBeEmpty ? 0 : min, max };
}

export class State {
  /** Whether the content may end here. */
  readonly isFinal: boolean;
  readonly #moves = new Map<string, Move>();

  private constructor(
    private readonly ways: readonly Way[],
    private readonly known: Map<string, State>,
  ) {
    this.isFinal = ways.some((way) => stepsOf(way).every(({ min }) => min === 0));
  }

  static startOf(content: Particle | undefined): State {
    return new State([content && stepOf(content, undefined)], new Map());
  }

  /** Undefined if an element of this expanded name cannot come next. */
  move(name: string): Move | undefined {
    return this.#moves.get(name) ?? this.#findMove(name);
  }

  /** What could come next. */
  get expected(): Field[] {
    return this.ways.flatMap((way) => [...advance(way, undefined)].map(([field]) => field));
  }

  /** One of these has to come before the content can end. */
  get missing(): Field[] {
    const due = stepsOf(this.ways[0]).find(({ min }) => min > 0);
    return due ? firstRequired(due.particle) : [];
  }

  comesLater(name: string): boolean {
    const holds = (particle: Particle): boolean =>
      particle.kind === "field" ? particle.field.name === name : particle.items.some(holds);
    return stepsOf(this.ways[0]).some(({ particle }) => holds(particle));
  }

  #findMove(name: string): Move | undefined {
    const found = this.ways.flatMap((way) => [...advance(way, name)]);
    if (found.length === 0) return undefined;

    // A schema has to leave no doubt here. In one that does, a declaration wins over a wildcard.
    const [field] = found.find(([{ name }]) => name !== undefined) ?? found[0];
    let ways: Way[] = [];
    for (const [{ key }, way] of found) {
      if (key !== field.key || ways.some((other) => covers(other, way))) continue;
      ways = [...ways.filter((other) => !covers(way, other)), way];
    }

    const id = ways.map(identify).join("|");
    if (!this.known.has(id) && this.known.size < MAX_REMEMBERED)
      this.known.set(id, new State(ways, this.known));
    const state = this.known.get(id);
    if (state && this.#moves.size < MAX_REMEMBERED) this.#moves.set(name, { field, state });
    return { field, state: state ?? new State(ways, this.known) };
  }
}

/** Each field of this name, or of any, that can come next before `end`, with what is left after it. */
function* advance(way: Way, name: string | undefined, end?: Way): Generator<[Field, Way]> {
  for (let step = way; step && step !== end; step = step.rest) {
    yield* enter(step, name);
    if (step.min > 0) return;
  }
}

function* enter({ particle, min, max, rest }: Step, name?: string): Generator<[Field, Way]> {
  const after = max > 1 ? { particle, min: Math.max(0, min - 1), max: max - 1, rest } : rest;
  if (particle.kind === "field") {
    if (name === undefined || accepts(particle.field, name)) yield [particle.field, after];
  } else if (particle.kind === "sequence") {
    const items = particle.items.reduceRight((way: Way, item) => stepOf(item, way), after);
    yield* advance(items, name, after);
  } else if (particle.kind === "choice") {
    for (const item of candidates(particle.items, name)) yield* enter(stepOf(item, after), name);
  } else {
    for (const item of particle.items) {
      for (const [field] of enter(stepOf(item, undefined), name)) {
        const others = particle.items.filter((other) => other !== item);
        yield [field, stepOf(groupOf(`(${others.map(({ id }) => id)})`, "all", others), after)];
      }
    }
  }
}

function accepts(field: Field, name: string): boolean {
  return field.namespaces ? allows(field.namespaces, split(name)[0]) : field.name === name;
}

/** A choice's elements by name, and its groups and wildcards under `undefined`. */
const indexes = /* @__PURE__ */ new WeakMap<object, Map<string | undefined, Particle[]>>();

/** A substitution group may have thousands of members, so they are not tried in turn. */
function candidates(items: readonly Particle[], name: string | undefined): readonly Particle[] {
  if (name === undefined) return items;
  let index = indexes.get(items);
  if (!index) {
    indexes.set(items, (index = new Map()));
    for (const item of items) {
      const key = item.kind === "field" ? item.field.name : undefined;
      if (index.has(key)) index.get(key)!.push(item);
      else index.set(key, [item]);
    }
  }
  return [...(index.get(name) ?? []), ...(index.get(undefined) ?? [])];
}

function stepOf(particle: Particle, rest: Way): Step {
  return { particle, min: particle.min, max: particle.max, rest };
}

function stepsOf(way: Way): Step[] {
  const steps: Step[] = [];
  for (let step = way; step; step = step.rest) steps.push(step);
  return steps;
}

function identify(way: Way): string {
  return stepsOf(way)
    .map(({ particle, min, max }) => `${particle.id} ${min} ${max}`)
    .join();
}

/** Whether `wide` allows all that `narrow` does. Dropping such ways keeps nested counts from multiplying. */
function covers(wide: Way, narrow: Way): boolean {
  for (; wide && narrow; wide = wide.rest, narrow = narrow.rest) {
    if (wide.particle.id !== narrow.particle.id) return false;
    if (wide.min > narrow.min || wide.max < narrow.max) return false;
  }
  return wide === narrow;
}

function firstRequired(particle: Particle): Field[] {
  if (particle.kind === "field") return [particle.field];
  const required = particle.items.filter(({ min }) => min > 0);
  return (particle.kind === "choice" ? required : required.slice(0, 1)).flatMap(firstRequired);
}
