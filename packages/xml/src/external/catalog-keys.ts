// Identifiers are compared as OASIS XML Catalogs 1.1 says, in its sections 6.2 to 6.4.
import { normalizeSpace } from "../white-space.js";

const PUBLIC_URN = /^urn:publicid:/i;
const UNWRAPPED: Readonly<Record<string, string>> = { "+": " ", ":": "//", ";": "::" };

export function normalizeUrl(url: string): string {
  const escape = (byte: number): string => `%${byte.toString(16).padStart(2, "0")}`;
  return url
    .replace(/[^!-~]+|["<>\\^`{|}]/g, (run) =>
      Array.from(new TextEncoder().encode(run), escape).join(""),
    )
    .replace(/%[\da-f]{2}/gi, (escaped) => escaped.toUpperCase());
}

export function isPublicUrn(identifier: string): boolean {
  return PUBLIC_URN.test(identifier);
}

export function normalizePublicId(identifier: string): string {
  if (!isPublicUrn(identifier)) return normalizeSpace(identifier);
  const unwrap = (token: string): string => UNWRAPPED[token] ?? decodeURIComponent(token);
  return normalizeSpace(
    identifier.replace(PUBLIC_URN, "").replace(/[+:;]|%(?:2[357BF]|3[ABF])/gi, unwrap),
  );
}
