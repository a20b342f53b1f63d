// Takes a JSON Schema apart into plain cases, through references, unions and intersections.
import { quote } from "@holdall/core/internal/errors";

export type JsonSchema = boolean | Keywords;

export interface Keywords {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  readonly not?: JsonSchema;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly patternProperties?: Readonly<Record<string, JsonSchema>>;
  readonly additionalProperties?: JsonSchema;
  readonly required?: readonly string[];
  readonly items?: JsonSchema;
  readonly prefixItems?: readonly JsonSchema[];
}

/** One way to satisfy a schema: all of these hold. A schema is a list of cases. */
export type Case = readonly Keywords[];

export class JsonSchemaCases {
  constructor(private readonly root: JsonSchema) {}

  /** `within` has the schemas that lead here, since one may be a member of itself. */
  of(schema: JsonSchema, within: readonly JsonSchema[] = []): Case[] {
    if (schema === true) return [[]];
    if (schema === false || within.includes(schema) || isNever(schema)) return [];
    const { $ref, anyOf, oneOf, allOf = [] } = schema;
    const inner = (member: JsonSchema): Case[] => this.of(member, [...within, schema]);
    return intersect([
      [[schema]],
      ...[...allOf, ...($ref === undefined ? [] : [this.#resolve($ref)])].map(inner),
      ...[anyOf, oneOf].flatMap((members) => (members ? [members.flatMap(inner)] : [])),
    ]);
  }

  /** What a case says of one key. Empty if nothing. */
  ofProperty(parts: Case, key: string): Case[] {
    const names = ({ properties = {} }: Keywords): boolean => Object.hasOwn(properties, key);
    if (parts.some(names))
      return intersect(parts.filter(names).map(({ properties }) => this.of(properties![key])));
    return parts
      .flatMap(({ additionalProperties = false, patternProperties = {} }) => {
        const matching = Object.keys(patternProperties).filter((one) => toRegExp(one).test(key));
        if (matching.length === 0) return [additionalProperties];
        return matching.map((pattern) => patternProperties[pattern]);
      })
      .flatMap((schema) => this.of(schema));
  }

  ofItems(parts: Case): Case[] {
    const described = parts.filter(({ items, prefixItems }) => prefixItems ?? items);
    return intersect(
      described.map(({ items = false, prefixItems = [] }) =>
        [...prefixItems, items].flatMap((schema) => this.of(schema)),
      ),
    );
  }

  #resolve(reference: string): JsonSchema {
    const [start, ...steps] = reference.split("/");
    let target: unknown = start === "#" ? this.root : undefined;
    for (const step of steps) {
      const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
      const holder = target as Record<string, unknown> | undefined;
      target = holder?.[key] ?? holder?.[decodeURIComponent(key)];
    }
    if (target !== undefined) return target as JsonSchema;
    throw new TypeError(`the JSON Schema refers to ${quote(reference)}, which is not in it`);
  }
}

/** Libraries give a pattern without its flags. */
export function toRegExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    return new RegExp(pattern);
  }
}

function isNever({ not }: Keywords): boolean {
  return not === true || (typeof not === "object" && Object.keys(not).length === 0);
}

function intersect(schemas: readonly Case[][]): Case[] {
  return schemas.reduce(
    (cases, next) => cases.flatMap((one) => next.map((other) => [...new Set([...one, ...other])])),
    [[]],
  );
}

/** The values that a case is confined to, if it is. */
export function literalsOf(parts: Case): readonly unknown[] | undefined {
  const part = parts.find((part) => "const" in part || part.enum);
  return part && (part.enum ?? [part.const]);
}

/** JSON Schema's names for what a case allows, or "unknown". */
export function typesOf(parts: Case): readonly string[] {
  const literals = literalsOf(parts);
  if (literals) return literals.map((value) => (value === null ? "null" : typeof value));
  const type = parts.find((part) => part.type)?.type;
  return [type ?? (parts.some((part) => part.properties) ? "object" : "unknown")].flat();
}
