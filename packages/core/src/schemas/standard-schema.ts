/** The part of [Standard Schema](https://standardschema.dev) that Holdall relies on. `T` is its output. */
export interface StandardSchema<T = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: T } | undefined;
  };
}

export function isStandardSchema(schema: unknown): schema is StandardSchema {
  return typeof (schema as StandardSchema | null)?.["~standard"]?.validate === "function";
}
