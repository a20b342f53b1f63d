import { SchemaLoader, type XmlSchema } from "@holdall/xml-validate";
import { withFileOnDisk } from "../disk-files.js";
import { classifier } from "../file-kinds.js";
import { Inspector, type Fault } from "../inspector.js";
import { findNames, withLocation, type LocationOptions } from "../location.js";
import { formatJson, print, printLines } from "../output.js";
import { ProgressBar } from "../progress-bar.js";
import { formatWarning, toLoaderOptions, type XmlFlags } from "../xml-options.js";

const NOTHING_VALIDATED =
  "no document was validated: none has an extension that is known as XML; name the files, as in '**/*.dita'";

interface CheckOptions extends LocationOptions, XmlFlags {
  schema?: string;
  valid?: boolean;
  strict?: boolean;
  json?: boolean;
}

export function check(
  location: string,
  glob: string | undefined,
  options: CheckOptions,
): Promise<void> {
  const run = (schema?: XmlSchema): Promise<void> => checkFiles(location, glob, options, schema);
  if (options.schema === undefined) return run();
  return withFileOnDisk(
    options.schema,
    options.catalog,
    (catalog) => new SchemaLoader({ catalog }),
    run,
  );
}

function checkFiles(
  location: string,
  glob: string | undefined,
  options: CheckOptions,
  schema: XmlSchema | undefined,
): Promise<void> {
  return withLocation(location, options, async (manager, container) => {
    const { strict, json, valid = false } = options;
    const sorted = await findNames(manager, glob);
    const names = (await container.orderForReading?.(sorted)) ?? sorted;
    const lines: string[] = [];
    let warnings = 0;
    const reading = { ...toLoaderOptions(options), strict, external: options.external || valid };
    // The JSON array holds faults alone, so with it warnings go to stderr.
    if (!json) reading.onWarning = (warning) => (warnings++, lines.push(formatWarning(warning)));
    const inspector = new Inspector(manager, reading, schema, valid);
    const validates = valid || schema !== undefined;
    const kindOf = classifier(glob, names, validates);
    const faults: Fault[] = [];
    const bar = new ProgressBar();

    for (const [index, name] of names.entries()) {
      for (const fault of await inspector.inspect(name, kindOf(name))) {
        faults.push(fault);
        if (!json) lines.push(`${fault.name}:${fault.line}:${fault.column}: ${fault.cause}`);
        // Set now, since a closed pipe ends the process early.
        process.exitCode = 1;
      }
      if (lines.length > 0) {
        bar.clear();
        await printLines(lines.splice(0));
      }
      bar.update({ done: index + 1, total: names.length, name });
    }
    bar.clear();
    if (json) await print(formatJson(faults));
    else process.stderr.write(summarize(names.length, faults.length, warnings, inspector.unparsed));
    if (validates && inspector.documents === 0) throw new Error(NOTHING_VALIDATED);
  });
}

function summarize(files: number, faults: number, warnings: number, unparsed: number): string {
  const more = warnings > 0 ? `, ${count(warnings, "warning")}` : "";
  const note = unparsed > 0 ? `; ${unparsed} read but not parsed, as neither XML nor JSON` : "";
  return `${count(files, "file")} checked, ${count(faults, "fault")}${more}${note}\n`;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
