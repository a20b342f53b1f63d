import type { ReaderPlugins, TracingHandler } from "../parser/plugins.js";
import { IncludedFiles, type IncludeSettings } from "./included-files.js";
import { Includer } from "./includer.js";
import { MergedOutput } from "./merged-output.js";

/** The plugin behind `xinclude`. */
export function createIncludeFilter(settings: IncludeSettings): ReaderPlugins["filter"] {
  return (handler, reading) => {
    const output = new MergedOutput(handler, reading);
    const onFailure = settings.isTrial ? (): void => output.comment("\uffff") : undefined;
    const files = new IncludedFiles(settings, reading, onFailure);
    const trace = (tell: (tracer: TracingHandler) => void): void => {
      if (!reading.plugins.isTraced || !includer.isPassing) return;
      output.flush();
      tell(handler);
    };
    const { name: file } = settings.self;
    const includer: Includer = new Includer(
      output,
      {
        include: (inclusion) => files.include(inclusion, output),
        onFailure,
        onStart() {
          if (!reading.plugins.isTraced) return;
          output.flush();
          handler.startExpansion?.(undefined);
        },
        onEnd: () => trace((tracer) => tracer.endExpansion?.()),
      },
      file,
      file,
    );

    return {
      declaration: (declaration) => handler.declaration?.(declaration),
      notation: (notation) => handler.notation?.(notation),
      dtdProcessingInstruction: (target, data) => handler.dtdProcessingInstruction?.(target, data),
      docType: (docType) => handler.docType?.(docType),
      startElement(name, attributes) {
        const { faults, position } = reading.cursor;
        includer.startElement(name, attributes, faults.resourceName!, () =>
          faults.placeAt(position),
        );
      },
      endElement(name) {
        includer.endElement(name);
        if (includer.isAtTop) output.checkHasRoot();
      },
      text: (text) => includer.isPassing && output.text(text),
      cdata: (text) => includer.isPassing && output.cdata(text),
      comment: (text) => includer.isPassing && output.comment(text),
      processingInstruction: (target, data) =>
        includer.isPassing && output.processingInstruction(target, data),
      entityReference: (name) => includer.isPassing && output.entityReference(name),
      dtd: (dtd) => handler.dtd?.(dtd),
      startExpansion: (name) => trace((tracer) => tracer.startExpansion?.(name)),
      endExpansion: () => trace((tracer) => tracer.endExpansion?.()),
      characterReference: () => includer.isPassing && handler.characterReference?.(),
      definitionApplied: (name, definition) =>
        includer.isPassing && handler.definitionApplied?.(name, definition),
    };
  };
}
