// The W3C cases that need a container or another version: `xml-linked.js SUITE`, with the lists
// cases-external.tsv, cases-1.1.tsv and cases-validity.tsv beside it.
import {
  ResourceManager,
  TreeLoader,
  XmlDocument,
  XmlError,
  XmlLoader,
  XmlValidationError,
  DomLoader,
  ObjectLoader,
  openContainer,
  resourceType,
  toXmlBytes,
  validateWithDoctype,
  type ResourceLoader,
  type XmlReadOptions,
} from "holdall";
import { canonicalize } from "./canonical-xml.js";
import { Tally, requireArgument } from "./tally.js";
import { readCaseList, type XmlCase } from "./xml-cases.js";

const suite = requireArgument("the W3C suite, with its lists of cases beside it");
const OPTIONS = { strict: true, external: true };

class CanonicalLoader extends XmlLoader<string> {
  protected override build(bytes: Uint8Array, options: XmlReadOptions): string {
    return canonicalize(bytes, options);
  }
}

const canonical = new CanonicalLoader(resourceType("Canonical"), OPTIONS);
const validating = new TreeLoader({
  ...OPTIONS,
  type: resourceType("Valid"),
  validate: validateWithDoctype(),
});
const builders: ResourceLoader<unknown>[] = [
  new TreeLoader({ ...OPTIONS, keepFormat: true }),
  new DomLoader(OPTIONS),
  new ObjectLoader(OPTIONS),
];
const files = new ResourceManager(await openContainer(suite), {
  loaders: [canonical, validating, ...builders],
});
const tally = new Tally();

async function casesIn(list: string): Promise<XmlCase[]> {
  const cases = await readCaseList(suite, list);
  if (!cases) throw new Error(`${list} is not beside the suite`);
  return cases;
}

/** Any other failure than the one expected of a bad document is a failure of the case. */
async function expectVerdict(
  input: string,
  { type }: ResourceLoader<unknown>,
  isGood: boolean,
  Refusal: abstract new (...args: never) => Error,
): Promise<void> {
  try {
    await files.getResource(input, type);
  } catch (error) {
    if (isGood || !((error as Error).cause instanceof Refusal)) throw error;
    return;
  }
  if (!isGood) throw new Error("was accepted");
}

for (const [title, list] of [
  ["external", "cases-external.tsv"],
  ["1.1", "cases-1.1.tsv"],
]) {
  for (const { id, isWellFormed, input, canonical: output } of await casesIn(list)) {
    await tally.check(`${title}: verdict, from each loader`, id, async () => {
      for (const loader of builders) await expectVerdict(input, loader, isWellFormed, XmlError);
    });
    if (output) {
      await tally.check(`${title}: canonical output`, id, async () => {
        const given = await files.getResource(input, canonical.type);
        if (given !== (await files.getText(output)))
          throw new Error(`gave ${JSON.stringify(given)}`);
      });
    }
    if (isWellFormed) {
      await tally.check(`${title}: same bytes with keepFormat`, id, async () => {
        const written = toXmlBytes(await files.getResource(input, XmlDocument));
        if (Buffer.compare(written, await files.getBytes(input)) !== 0) throw new Error("differs");
      });
    }
  }
}

for (const { id, isValid = false, input } of await casesIn("cases-validity.tsv"))
  await tally.check("validity", id, () =>
    expectVerdict(input, validating, isValid, XmlValidationError),
  );

await files.close();
tally.report();
