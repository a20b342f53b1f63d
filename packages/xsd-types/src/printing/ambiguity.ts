// XSD forbids a content model in which an element can match two particles, but schemas in use have them.
import { elementsOf, type Particle } from "../resolving/model.js";

/** Whether one name can match in two places. `after` has what may follow. Every count over 1 is taken as endless. */
export function isAmbiguous(particle: Particle, after: readonly Particle[] = []): boolean {
  const first = firstOf(particle);
  const next = particle.max > 1 ? [...first, ...after] : after;
  if (hasNamesakes(mayBeAbsent(particle) ? [...first, ...after] : first)) return true;
  if (!("group" in particle)) return hasNamesakes(next);
  let following = particle.group === "all" ? [...first, ...next] : next;
  for (const item of particle.items.toReversed()) {
    if (isAmbiguous(item, following)) return true;
    if (particle.group === "sequence")
      following = [...firstOf(item), ...(mayBeAbsent(item) ? following : [])];
  }
  return false;
}

function firstOf(particle: Particle): Particle[] {
  if (!("group" in particle)) return [particle];
  const { group, items } = particle;
  const last = group === "sequence" ? items.findIndex((item) => !mayBeAbsent(item)) : -1;
  return (last < 0 ? items : items.slice(0, last + 1)).flatMap(firstOf);
}

function mayBeAbsent(particle: Particle): boolean {
  if (particle.min === 0 || !("group" in particle)) return particle.min === 0;
  return particle.items[particle.group === "choice" ? "some" : "every"](mayBeAbsent);
}

function hasNamesakes(leaves: readonly Particle[]): boolean {
  const names = [...new Set(leaves)].flatMap(elementsOf).map(({ name }) => name);
  return new Set(names).size < names.length;
}
