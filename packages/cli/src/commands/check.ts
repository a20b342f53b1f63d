import { SchemaLoader, type XmlSchema } from "@holdall/xml-validate";
import { withFileOnDisk } from "../disk-files.js";
import { Inspector, type Fault } from "../inspector.js";
import { findNames, withLocation, type LocationOptions } from "../location.js";
import { formatJson, print, printLines } from "../output.js";
import { ProgressBar } from "../progress-bar.js";
import { formatWarning, toLoaderOptions, type XmlFlags } from "../xml-options.js";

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
    const faults: Fault[] = [];
    const bar = new ProgressBar();

    for (const [index, name] of names.entries()) {
      for (const fault of await inspector.inspect(name)) {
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
    if (json) return print(formatJson(faults));
    const more = warnings > 0 ? `, ${count(warnings, "warning")}` : "";
    process.stderr.write(
      `${count(names.length, "file")} checked, ${count(faults.length, "fault")}${more}\n`,
    );
  });
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
