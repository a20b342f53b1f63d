import type { Resource, ResourceType } from "@holdall/core";
import { lateGetterOf, type LateGetter } from "@holdall/core/internal/loaders";
import type { XmlDocument } from "@holdall/loader-tree";
import { weighTree } from "@holdall/loader-tree/internal";
import type { XmlWarning } from "@holdall/xml";
import type { Program } from "./compiling/program.js";
import { compileProgram } from "./declarations/compile-program.js";
import { Gatherer, type GatherSettings } from "./modules/gather.js";
import { findLaterVersion } from "./modules/later-versions.js";
import type { Module } from "./modules/module-loader.js";
import type { DocumentGetter, XsltLimits } from "./options.js";
import { Stylesheet } from "./stylesheet.js";
import { Transform } from "./transform.js";

/** What the closures and the trees take together, as a multiple of the trees alone. */
const WEIGHT_OF_CODE = 4;

export interface LoadSettings extends GatherSettings {
  readonly documentType: ResourceType<XmlDocument>;
  readonly limits: XsltLimits | undefined;
  readonly onWarning: ((warning: XmlWarning) => void) | undefined;
}

export async function loadStylesheet(
  resource: Resource,
  main: Module,
  settings: LoadSettings,
): Promise<Stylesheet> {
  const gatherer = new Gatherer(resource, settings);
  await gatherer.gather(main);
  for (const module of settings.onWarning ? gatherer.modules.values() : []) {
    const warning = findLaterVersion(module);
    if (warning) settings.onWarning!(warning);
  }
  const program = compileProgram(
    gatherer.declarations,
    settings.catalog,
    main.places.get(main.document.root)!,
  );
  return wrap(program, gatherer.modules, lateGetterOf(resource), settings);
}

/** Apart from the above, so that the stylesheet does not keep its resource alive. */
function wrap(
  program: Program,
  modules: ReadonlyMap<string, Module>,
  getLater: LateGetter,
  { documentType, limits }: LoadSettings,
): Stylesheet {
  const getDocument: DocumentGetter = async (name, signal) =>
    modules.get(name)?.document ?? getLater(name, documentType, signal);
  const stripped = new WeakMap<XmlDocument, XmlDocument>();
  return new Stylesheet(
    async (input, options) =>
      new Transform(program, getDocument, stripped, input, {
        ...options,
        limits: {
          maxOutput: options.limits?.maxOutput ?? limits?.maxOutput,
          maxTemplateDepth: options.limits?.maxTemplateDepth ?? limits?.maxTemplateDepth,
        },
      }).run(),
    [...modules.values()].reduce(
      (weight, { document }) => weight + WEIGHT_OF_CODE * weighTree(document),
      0,
    ),
  );
}
