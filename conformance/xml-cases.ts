import { parseXml, type ResourceManager } from "holdall";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import path from "node:path";

export interface XmlCase {
  readonly id: string;
  readonly isWellFormed: boolean;
  /** Only the list of validity cases says. */
  readonly isValid?: boolean;
  readonly input: string;
  readonly canonical: string | undefined;
}

export async function readCaseList(
  suite: string,
  name = "cases.tsv",
): Promise<XmlCase[] | undefined> {
  const list = path.join(path.dirname(suite), name);
  if (!existsSync(list)) return undefined;
  const rows = (await readFile(list, "utf8")).split(/\r?\n/).slice(1).filter(Boolean);
  return rows.map((row) => {
    const [id, expectation, input, canonical] = row.split("\t");
    return {
      id,
      isWellFormed: expectation !== "refuse",
      isValid: expectation === "valid",
      input,
      canonical: canonical || undefined,
    };
  });
}

/** The cases that bind a namespace-aware, non-validating XML 1.0 Fifth Edition reader that fetches nothing. */
export async function selectFromManifests(files: ResourceManager): Promise<XmlCase[]> {
  const [top] = await files.listResources("{xmlconf/,}xmlconf.xml");
  if (!top) throw new Error("the suite has no xmlconf.xml");
  const subset = parseXml(await files.getBytes(top)).docType!.internalSubset!;
  const cases: XmlCase[] = [];

  for (const [, systemId] of subset.matchAll(/<!ENTITY\s+\S+\s+SYSTEM\s+"([^"]+)"/g)) {
    const manifest = path.posix.join(path.posix.dirname(top), systemId);
    const beside = (uri: string | undefined): string | undefined =>
      uri && path.posix.join(path.posix.dirname(manifest), uri);
    // A manifest is an external entity, and so need not have a single root.
    const content = (await files.getText(manifest)).replace(/^<\?xml[^>]*>/, "");
    for (const test of parseXml(`<manifest>${content}</manifest>`).descendantElements("TEST")) {
      const value = (name: string, fallback = ""): string =>
        test.getAttributeValue(name) ?? fallback;
      const applies =
        value("ENTITIES", "none") === "none" &&
        value("TYPE") !== "error" &&
        !/1\.1/.test(value("RECOMMENDATION")) &&
        value("VERSION", "1.0").includes("1.0") &&
        value("EDITION", "5").includes("5") &&
        value("NAMESPACE") !== "no";
      if (!applies) continue;
      cases.push({
        id: value("ID"),
        isWellFormed: value("TYPE") !== "not-wf",
        input: beside(value("URI"))!,
        canonical: beside(test.getAttributeValue("OUTPUT")),
      });
    }
  }
  return cases;
}
