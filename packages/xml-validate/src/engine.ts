import type * as Libxml2 from "libxml2-wasm";

export type Engine = typeof Libxml2;

/** Gives the bytes behind a URL that libxml2 asks for while it compiles a schema. */
type Supplier = (url: string) => Uint8Array;

let loading: Promise<Engine> | undefined;
let supply: Supplier | undefined;

export function loadEngine(): Promise<Engine> {
  return (loading ??= start().catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}

async function start(): Promise<Engine> {
  const engine = await import("libxml2-wasm");
  // While a schema compiles, every URL is claimed, so that none reaches a provider that the
  // application has registered for its own use of libxml2.
  const isRegistered = engine.xmlRegisterInputProvider({
    match: () => supply !== undefined,
    open: (url) => engine.openBuffer(supply!(url)),
    read: engine.readBuffer,
    close: (descriptor) => (engine.closeBuffer(descriptor), true),
  });
  if (!isRegistered) throw new Error("libxml2 has no room for another input provider");
  return engine;
}

export function withSupplier<T>(supplier: Supplier, compile: () => T): T {
  supply = supplier;
  try {
    return compile();
  } finally {
    supply = undefined;
  }
}

/** The reader has applied its own limits already. */
export function parseDocument(
  engine: Engine,
  bytes: Uint8Array,
  url?: string,
): Libxml2.XmlDocument {
  const { XML_PARSE_HUGE, XML_PARSE_BIG_LINES, XML_PARSE_NONET, XML_PARSE_NO_SYS_CATALOG } =
    engine.ParseOption;
  return engine.XmlDocument.fromBuffer(bytes, {
    url,
    option: XML_PARSE_HUGE | XML_PARSE_BIG_LINES | XML_PARSE_NONET | XML_PARSE_NO_SYS_CATALOG,
  });
}
