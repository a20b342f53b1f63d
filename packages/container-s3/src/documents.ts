import { readXml } from "@holdall/xml";

/** The texts of one of S3's documents, by their elements' paths, such as "ListBucketResult/Contents/Key". */
export class Document {
  readonly #texts = new Map<string, string[]>();

  /** Throws if the bytes are not XML. */
  constructor(bytes: Uint8Array) {
    const path: string[] = [];
    let text = "";
    readXml(bytes, {
      startElement: ({ localName }) => {
        path.push(localName);
        text = "";
      },
      text: (piece) => (text += piece),
      endElement: () => {
        const key = path.join("/");
        if (this.#texts.has(key)) this.#texts.get(key)!.push(text);
        else this.#texts.set(key, [text]);
        path.pop();
      },
    });
  }

  static parse(bytes: Uint8Array): Document | undefined {
    try {
      return new Document(bytes);
    } catch {
      return undefined;
    }
  }

  all(path: string): string[] {
    return this.#texts.get(path) ?? [];
  }

  first(path: string): string | undefined {
    return this.all(path)[0];
  }
}
