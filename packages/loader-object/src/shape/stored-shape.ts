// The `schema` that `holdall types` writes into users' modules. It is a stored format: a later release
// has to read it too. Names are "prefix:local" by `namespaces`, or "local" without a namespace.
import type { Compositor } from "./content-model.js";
import type { Namespaces } from "./shape.js";

export const SHAPE_VERSION = 1;

export interface StoredShape {
  readonly shapeVersion: typeof SHAPE_VERSION;
  readonly namespaces: Readonly<Record<string, string>>;
  readonly document: StoredParticle;
  readonly types: Readonly<Record<string, StoredSimple | StoredComplex>>;
}

/** A string is a key of `types`, or else "xs:" and one of XML Schema's own. */
export type StoredType = string | StoredSimple;

export type StoredSimple =
  | { readonly asText: string }
  | { readonly list: StoredType }
  | { readonly union: readonly StoredType[] }
  | { readonly base: StoredType; readonly values: readonly (string | number | boolean)[] };

export interface StoredComplex {
  /** Null for an anonymous type. */
  readonly name: string | null;
  /** What stands for it in "@_xsi:type". Default: its local name. */
  readonly label?: string;
  readonly abstract?: true;
  /** The keys of the types that extend or restrict it directly. */
  readonly derived?: readonly string[];
  /** The key of a type that has all that follows in common with it. */
  readonly like?: string;
  readonly attributes?: readonly StoredAttribute[];
  readonly anyAttribute?: Namespaces;
  readonly text?: StoredType;
  readonly mixed?: true;
  readonly content?: StoredParticle;
  /** The order in which keys are written. Default: as `content` first names them. */
  readonly order?: readonly string[];
}

export interface StoredAttribute {
  readonly attribute: string;
  readonly type: StoredType;
  /** Default: "@_" and the local name. */
  readonly key?: string;
  readonly required?: true;
}

export type StoredParticle = (StoredElement | StoredWildcard | StoredGroup) & {
  /** Both default to 1. */
  readonly min?: number;
  readonly max?: number | "*";
};

export interface StoredElement {
  readonly element: string;
  readonly type: StoredType;
  /** Default: the local name. */
  readonly key?: string;
  readonly array?: true;
  /** Wraps the value as `{ [tag]: value }`. */
  readonly tag?: string;
  readonly nillable?: true;
  readonly mayBeEmpty?: true;
}

export interface StoredWildcard {
  readonly any: Namespaces;
  readonly key: string;
}

export interface StoredGroup {
  readonly group: Compositor;
  readonly of: readonly StoredParticle[];
}

/** The keys that no XSD names. */
export const TEXT_KEY = "#text";
export const CONTENT_KEY = "#content";
export const TYPE_KEY = "@_xsi:type";
export const NIL_KEY = "@_xsi:nil";
