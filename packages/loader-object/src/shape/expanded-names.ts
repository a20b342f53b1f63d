// A name that depends on no prefix: "{namespace}local", or "local" if it has no namespace.
export const XSD_NAMESPACE = "http://www.w3.org/2001/XMLSchema";
export const XSI_NAMESPACE = "http://www.w3.org/2001/XMLSchema-instance";

export function expand(namespace: string, local: string): string {
  return namespace === "" ? local : `{${namespace}}${local}`;
}

export function split(name: string): [namespace: string, local: string] {
  const end = name.startsWith("{") ? name.lastIndexOf("}") : -1;
  return [end < 0 ? "" : name.slice(1, end), name.slice(end + 1)];
}
