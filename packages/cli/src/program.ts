import { Command, InvalidArgumentError, Option } from "commander";
import { resolveEncoding } from "@holdall/core/internal/text";
import { existsSync, statSync } from "node:fs";
import { cat } from "./commands/cat.js";
import { ls } from "./commands/ls.js";
import { printable } from "./output.js";

/** The build fills this in. */
declare const HOLDALL_VERSION: string;

const EXAMPLES = `
A LOCATION is a folder, a ZIP or tar archive, an http(s) or s3 URL, or - for an archive on standard
input. "!/" steps inside an archive.

Examples:
  holdall ls report.docx
  holdall ls 'app.war!/WEB-INF/lib/x.jar' '**/*.xml'
  holdall cat report.docx word/document.xml --pretty
  holdall query book.epub '**/*.opf' '//dc:title/text()'
  holdall transform book.zip book.xml --stylesheet html/docbook.xsl --param toc.max.depth=2
  holdall check assets '**/*.xml' --schema order.xsd
  holdall types schemas/Invoice.xsd --out invoice.ts
  holdall extract report.docx report 'word/**'
  holdall put report.docx word/document.xml edited.xml
  holdall rm report.docx docProps/thumbnail.jpeg
  holdall pack assets assets.zip
  holdall index assets

Exit status: 0 for success, 1 for a failure, 2 for wrong use.`;

const OTHER_FORMAT =
  /\.(?:tar|t?gz|t?bz2?|t?xz|t?zstd?|t?lz|lz4|lzma|br|z|7z|rar|cab|iso|dmg|cpio|deb|rpm|crate|gem|asar)$/i;

/** The other commands are imported when they run, so that `ls` and `cat` load no XML code. */
export function createProgram(): Command {
  const program = new Command("holdall")
    .description("Reads, queries, checks and packs resources in folders, archives and behind HTTP.")
    .version(HOLDALL_VERSION)
    .addHelpText("after", EXAMPLES)
    .showHelpAfterError("Run with --help for usage.")
    .configureOutput({ outputError: (text, write) => write(printable(text, "\n")) })
    .exitOverride();

  const command = (usage: string, description: string): Command =>
    program
      .command(usage)
      .description(description)
      .addHelpText("after", () => examplesOf(usage.split(" ")[0]))
      .option("--follow-links-outside", "let symbolic links lead out of a folder");
  const reading = (usage: string, description: string): Command =>
    command(usage, description)
      .addOption(
        new Option("--password <password>", "for an encrypted archive").env("HOLDALL_PASSWORD"),
      )
      .option(
        "--name-encoding <encoding>",
        "the code page of an archive's names; by default it is guessed",
        (label) => (/437$|^auto$/.test(label) ? label : checkEncoding(label)),
      )
      .option(
        "--recover",
        "read a cut-off archive and broken XML too, and report what is lost or repaired",
      )
      .option("--ignore-case", "find names in any letter case")
      .option("--index <name>", "the listing file under a URL", "holdall-index.json");
  const parsing = (usage: string, description: string): Command =>
    reading(usage, description)
      .option(
        "--encoding <encoding>",
        "the encoding of the files, whatever they say",
        checkEncoding,
      )
      .option("--external", "read the DTDs and entities that XML files name")
      .option("--xinclude", "replace each xi:include with what it names")
      .option(
        "--catalog <prefix=name>",
        "where to find what XML names by URL or public id; may be repeated",
        collectPair,
      );

  reading("ls <location> [glob]", "list the files")
    .option("-l, --long", "also print each file's permissions, size and date")
    .option("--json", "print a JSON array")
    .action(ls);

  parsing("cat <location> <name>", "print one file")
    .option("--pretty", "indent XML or JSON")
    .action(cat);

  parsing("query <location> <glob> <xpath>", "print what an XPath expression selects in each file")
    .option("--namespace <prefix=uri>", "bind a prefix; may be repeated", collectPair)
    .option("--variable <name=text>", "set a variable; may be repeated", collectPair)
    .addOption(
      new Option("--xpath <version>", "the version of XPath")
        .choices(["1.0", "3.1"])
        .default("3.1"),
    )
    .option("--json", "print a JSON array")
    .action(async (location, glob, xpath, options) =>
      (await import("./commands/query.js")).query(location, glob, xpath, options),
    );

  parsing("transform <location> <name>", "print what an XSLT 1.0 stylesheet makes of one file")
    .requiredOption("--stylesheet <file>", "the stylesheet, on disk", onlyOnce)
    .option("--param <name=value>", "set a parameter to a text; may be repeated", collectPair)
    .action(async (location, name, options) =>
      (await import("./commands/transform.js")).transform(location, name, options),
    );

  parsing("check <location> [glob]", "read every file, and parse the XML and JSON ones")
    .option(
      "--schema <file>",
      "a DTD, XSD or RELAX NG file on disk to validate the XML against",
      onlyOnce,
    )
    .addOption(
      new Option("--valid", "validate each XML file against its own DOCTYPE").conflicts("schema"),
    )
    .addOption(new Option("--strict", "forgive no slip in XML").conflicts("recover"))
    .option("--json", "print a JSON array")
    .action(async (location, glob, options) =>
      (await import("./commands/check.js")).check(location, glob, options),
    );

  reading("types <location> [name]", "write TypeScript types and a schema for an XSD")
    .option("--out <file>", "where to write the module; by default it is printed", checkModuleName)
    .option("--root <element>", "allow only this root element; may be repeated", collect)
    .option("--as-text <type>", "give numbers of this type as strings; may be repeated", collect)
    .option(
      "--catalog <prefix=name>",
      "where to find what the XSD names by URL or namespace; may be repeated",
      collectPair,
    )
    .action(async (location, name, options) =>
      (await import("./commands/types.js")).types(location, name, options),
    );

  reading("extract <location> <folder> [glob]", "copy files into a folder")
    .option("--overwrite", "replace files that exist")
    .action(async (location, folder, glob, options) =>
      (await import("./commands/extract.js")).extract(location, folder, glob, options),
    );

  reading(
    "put <location> <name> [file]",
    "store a file, or else standard input, under a name",
  ).action(async (location, name, file, options) =>
    (await import("./commands/put.js")).put(location, name, file, options),
  );

  reading("rm <location> <name>", "remove one file").action(async (location, name, options) =>
    (await import("./commands/rm.js")).rm(location, name, options),
  );

  reading("pack <folder> <out.zip>", "write a reproducible archive")
    .option("--keep-metadata", "keep each file's date and permissions")
    .option(
      "--include <glob>",
      "pack only these files, or with a leading ! not these; may be repeated",
      collect,
    )
    .action(async (folder: string, destination: string, options, self: Command) => {
      if (OTHER_FORMAT.test(destination))
        self.error(`error: pack writes ZIP archives only, and ${destination} names another format`);
      const isFolder = existsSync(folder) && statSync(folder).isDirectory();
      if (isFolder && self.getOptionValueSource("password") === "cli")
        self.error("error: pack cannot encrypt; --password only reads an encrypted archive");
      await (await import("./commands/pack.js")).pack(folder, destination, options);
    });

  command("index <folder>", "write the listing file that HttpContainer reads")
    .option("--name <name>", "the file's name in the folder", "holdall-index.json")
    .option("--json", "print the listing instead of writing it")
    .action(async (folder, options) =>
      (await import("./commands/write-index.js")).writeIndex(folder, options),
    );

  return program;
}

function examplesOf(command: string): string {
  return [
    "\nExamples:",
    ...EXAMPLES.split("\n").filter((line) => line.startsWith(`  holdall ${command} `)),
  ].join("\n");
}

/** Otherwise the last would win, and a check would pass without the others. */
function onlyOnce(value: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError("It can be given only once.");
  return value;
}

function checkModuleName(file: string, earlier: string | undefined): string {
  if (/\.xsd[\\/]*$/i.test(file)) throw new InvalidArgumentError("It would replace an XSD.");
  return onlyOnce(file, earlier);
}

function checkEncoding(label: string): string {
  if (!resolveEncoding(label)) throw new InvalidArgumentError("That encoding is not supported.");
  return label;
}

function collect(value: string, values: string[] = []): string[] {
  return [...values, value];
}

function collectPair(pair: string, pairs: Record<string, string> = {}): Record<string, string> {
  const equals = pair.indexOf("=");
  if (equals < 0) throw new InvalidArgumentError('It needs an "=".');
  return { ...pairs, [pair.slice(0, equals)]: pair.slice(equals + 1) };
}
