/** The types that a module has of its own, if it needs them. */
export const SHARED_TYPES = {
  XsiAttributes: `/** What any element may have. */
export interface XsiAttributes {
  "@_xsi:type"?: string;
  "@_xsi:schemaLocation"?: string;
  "@_xsi:noNamespaceSchemaLocation"?: string;
}
`,
  UntypedElement: `/** An element of which the XSD says nothing. A name with a namespace is "{namespace}local". */
export interface UntypedElement {
  [attribute: \`@_\${string}\`]: string | undefined;
  "#content"?: (string | { [name: string]: UntypedElement })[];
}
`,
  Nil: `/** A nil element that has attributes. One without is null. */
export type Nil<T> = { [K in keyof T as K extends \`@_\${string}\` ? K : never]: T[K] } & {
  "@_xsi:nil": true;
};
`,
  Empty: `/** An element that is left empty, for the XSD's default. */
export type Empty<T> = { [K in keyof T]: K extends "#text" ? "" : T[K] };
`,
};

export type SharedType = keyof typeof SHARED_TYPES;
