import { XmlReader } from "@holdall/xml";

const spell = ({ name, namespaceUri }) =>
  namespaceUri && !name.startsWith("xmlns") ? `{${namespaceUri}}${name}` : name;

/** A handler that notes each event as one line. */
export function recorder(events) {
  return {
    docType: (docType) =>
      events.push(`doctype ${Object.values(docType).filter(Boolean).join(" ")}`),
    startElement: (name, attributes) =>
      events.push(
        `<${[spell(name), ...attributes.map(({ name, value }) => `${spell(name)}=${value}`)].join(" ")}>`,
      ),
    endElement: () => events.push("</>"),
    text: (text) => events.push(text),
    cdata: (text) => events.push(`cdata ${text}`),
    comment: (text) => events.push(`comment ${text}`),
    processingInstruction: (target, data) => events.push(`pi ${target} ${data}`),
    entityReference: (name) => events.push(`entity ${name}`),
  };
}

/** `source` is a document, or an array of its chunks. */
export function eventsOf(source, options) {
  const events = [];
  const reader = new XmlReader(recorder(events), options);
  for (const chunk of Array.isArray(source) ? source : [source]) reader.write(chunk);
  reader.end();
  return events;
}

export const contentOf = (source, options) =>
  eventsOf(source, options).filter((event) => !event.startsWith("doctype"));
