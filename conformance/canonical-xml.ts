import { readXml, type XmlNotation, type XmlReadOptions } from "holdall";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escape(text: string, isVersion11: boolean): string {
  return text.replace(
    isVersion11 ? /[&<>"\0-\x1f\x7f-\x9f]/g : /[&<>"\t\n\r]/g,
    (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}

function formatNotation({ name, publicId, systemId }: XmlNotation): string {
  const ids = [publicId, systemId].filter((id) => id !== undefined).map((id) => `'${id}'`);
  return `<!NOTATION ${name} ${publicId === undefined ? "SYSTEM" : "PUBLIC"} ${ids.join(" ")}>\n`;
}

/** The suite's second canonical form, in which its expected outputs are written. */
export function canonicalize(
  bytes: Uint8Array,
  options: XmlReadOptions = { strict: true },
): string {
  let output = "";
  let isVersion11 = false;
  const notations: string[] = [];
  const instruction = (target: string, data: string): unknown =>
    (output += `<?${target} ${data}?>`);
  readXml(
    bytes,
    {
      declaration({ version }) {
        isVersion11 = version === "1.1";
        if (isVersion11) output += '<?xml version="1.1"?>';
      },
      notation: (notation) => notations.push(formatNotation(notation)),
      dtdProcessingInstruction: instruction,
      docType: ({ name }) =>
        (output +=
          notations.length > 0 ? `<!DOCTYPE ${name} [\n${notations.sort().join("")}]>\n` : ""),
      startElement({ name }, attributes) {
        const sorted = attributes.toSorted((a, b) => (a.name.name < b.name.name ? -1 : 1));
        output += `<${name}${sorted.map(({ name, value }) => ` ${name.name}="${escape(value, isVersion11)}"`).join("")}>`;
      },
      endElement: ({ name }) => (output += `</${name}>`),
      text: (text) => (output += escape(text, isVersion11)),
      processingInstruction: instruction,
    },
    options,
  );
  return output;
}
