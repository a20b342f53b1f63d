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

const WARNING = 1;
/** XML takes any text for a namespace's name. libxml2 complains of one that is no ASCII URI, and reads on. */
const ODD_NAMESPACE = /^xmlns[^]* is not a valid URI\s*$/;

/** For a transcript. The reader has applied its own limits already. */
export function parseDocument(
  engine: Engine,
  bytes: Uint8Array,
  url?: string,
): Libxml2.XmlDocument {
  const flags = engine.ParseOption;
  // Without NOENT, an ampersand in a namespace's name stays a reference.
  const option =
    flags.XML_PARSE_HUGE |
    flags.XML_PARSE_BIG_LINES |
    flags.XML_PARSE_NOENT |
    flags.XML_PARSE_NONET |
    flags.XML_PARSE_NO_SYS_CATALOG;
  try {
    return engine.XmlDocument.fromBuffer(bytes, { url, option });
  } catch (error) {
    if (!(error instanceof engine.XmlParseError) || error.details.length === 0) throw error;
    // libxml2-wasm discards a document on any complaint that it hears.
    const others = error.details.filter(({ message }) => !ODD_NAMESPACE.test(message));
    if (others.some(({ level }) => level > WARNING))
      throw new engine.XmlParseError(error.message, others);
    return engine.XmlDocument.fromBuffer(bytes, { url, option: option | flags.XML_PARSE_NOERROR });
  }
}
