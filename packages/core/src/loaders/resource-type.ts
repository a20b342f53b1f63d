/** Stands for a type that has no class. Made by `resourceType`. */
export interface ResourceToken<T> {
  readonly name: string;
  /** Carries the type for the compiler. It does not exist at run time. */
  readonly "~value": T;
}

export type ResourceType<T> = ResourceToken<T> | (abstract new (...args: never) => T);

/** Makes a token that differs from every other. `name` appears in messages. */
export function resourceType<T>(name: string): ResourceToken<T> {
  return Object.freeze({ name }) as ResourceToken<T>;
}

/** On a type that stands in for a class which is not loaded yet: the key that gives that class. */
export const STANDS_FOR = Symbol("standsFor");
