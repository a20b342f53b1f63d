/** What the `xsl:output` elements say together. */
export interface OutputSettings {
  method?: "xml" | "html" | "text" | undefined;
  version?: string | undefined;
  encoding?: string | undefined;
  publicId?: string | undefined;
  systemId?: string | undefined;
  mediaType?: string | undefined;
  indents?: boolean;
  isStandalone?: boolean;
  omitsDeclaration?: boolean;
  /** By expanded name. */
  readonly cdataElements: Set<string>;
}
