import { MemoryContainer, ResourceError, ResourceManager } from "@holdall/core";
import { TreeLoader } from "@holdall/loader-tree";
import { XmlError } from "@holdall/xml";
import { XmlValidationError, validateWithDoctype } from "@holdall/xml-validate";
import fc from "fast-check";
import { writeFileSync } from "node:fs";
import { damagedText } from "#support/damaged-text";
import { runs } from "#support/effort";
import { temporaryFolder } from "#support/files";
import { canonical, xmllint } from "#support/xmllint";

/** "valid", "invalid" or "unreadable", and why. */
async function judge(document, files = {}) {
  const manager = new ResourceManager(new MemoryContainer({ "d.xml": document, ...files }), {
    loaders: [new TreeLoader({ strict: true, external: true, validate: validateWithDoctype() })],
  });
  try {
    return { verdict: "valid", document: await manager.getResource("d.xml") };
  } catch (error) {
    const { cause, message } = error;
    if (cause instanceof XmlValidationError)
      return { verdict: "invalid", message, problems: cause.problems };
    if (cause && !(cause instanceof XmlError || cause instanceof ResourceError)) throw cause;
    return { verdict: "unreadable", message };
  }
}

const quantifier = fc.constantFrom("", "", "?", "*", "+");
const { group } = fc.letrec((tie) => ({
  particle: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(fc.constantFrom(..."abc"), quantifier).map((parts) => parts.join("")),
    tie("group"),
  ),
  group: fc
    .tuple(
      fc.array(tie("particle"), { minLength: 1, maxLength: 3 }),
      fc.constantFrom(",", "|", " ,\n", " | "),
      quantifier,
    )
    .map(([parts, separator, after]) => `(${parts.join(separator)})${after}`),
}));
const sequences = fc.array(fc.string({ unit: fc.constantFrom(..."abc"), maxLength: 4 }), {
  minLength: 8,
});
const LEAVES = [..."abc"].map((name) => `<!ELEMENT ${name} EMPTY>`).join("");

test("a content model accepts what the same regular expression does", async () => {
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(group, sequences, async (model, all) => {
      const pattern = new RegExp(`^${model.replace(/[,\s]/g, "")}$`);
      const dtd = `<!ELEMENT r (e*)><!ELEMENT e ${model}>${LEAVES}`;
      // One document holds them all, a line each, so that they share the automaton's states.
      const lines = all.map((names) => `<e>${names.replace(/./g, " <$&/>")}</e>`);
      const { problems = [] } = await judge(
        `<!DOCTYPE r SYSTEM "s.dtd"><r>${lines.join("\n")}</r>`,
        { "s.dtd": dtd },
      );
      const refused = new Set(problems.map(({ line }) => line));
      expect(all.map((_, index) => !refused.has(index + 1))).toEqual(
        all.map((names) => pattern.test(names)),
      );
      accepted += all.length - refused.size;
    }),
    runs(300),
  );
  expect(accepted).toBeGreaterThan(300);
});

test("content of every kind is valid where it is for xmllint", async () => {
  const model = fc.oneof(
    { weight: 3, arbitrary: group },
    fc.constantFrom(
      "EMPTY",
      "ANY",
      "(#PCDATA)",
      "( #PCDATA )*",
      "(#PCDATA|a)*",
      "(#PCDATA | b|c)*",
    ),
  );
  // Not a reference to a space, which xmllint takes for white space.
  const other = fc.constantFrom(
    " ",
    "\t",
    "x",
    "&#160;",
    "&lt;",
    "<!---->",
    "<?p?>",
    "<![CDATA[ ]]>",
    "&space;",
    "&two;",
    "<a></a>",
  );
  const part = fc.oneof({ weight: 2, arbitrary: fc.constantFrom("<a/>", "<b/>", "<c/>") }, other);
  const contents = fc.array(
    fc.array(part, { maxLength: 3 }).map((parts) => parts.join("")),
    { minLength: 30, maxLength: 30 },
  );
  const counts = { valid: 0, invalid: 0 };
  await fc.assert(
    fc.asyncProperty(model, contents, async (model, all) => {
      const dtd = `<!ELEMENT r (e*)><!ELEMENT e ${model.replaceAll("\n", " ")}>${LEAVES}<!ENTITY space "&#32;"><!ENTITY two "<a/> <b/>">`;
      const document = `<!DOCTYPE r [${dtd}]><r>${all.map((content) => `<e>${content}</e>`).join("\n")}</r>`;
      const { stderr } = xmllint(document, "--valid", "--noent", "--noout");
      // It checks nothing against an ambiguous model.
      if (stderr.includes("not determinist")) return;
      const theirs = new Set(
        Array.from(stderr.matchAll(/^-:(\d+): .*validity error/gm), ([, line]) => Number(line)),
      );
      const { problems = [] } = await judge(document);
      const contentsAt = (lines) => all.filter((_, index) => lines.has(index + 1));
      expect(contentsAt(new Set(problems.map(({ line }) => line)))).toEqual(contentsAt(theirs));
      counts.invalid += theirs.size;
      counts.valid += all.length - theirs.size;
    }),
    runs(100),
  );
  expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(200);
});

// Work that grew with the square of their number would run far beyond the test's time.
test("each of very many names in a choice may be used", async () => {
  const names = Array.from({ length: 40_000 }, (_, index) => `n${index}`);
  const declarations = names.map((name) => `<!ELEMENT ${name} EMPTY>`).join("");
  const content = names.map((name) => `<${name}/>`).join("");
  const document = `<!DOCTYPE r [<!ELEMENT r (${names.join("|")})*>${declarations}]><r>${content}</r>`;
  expect((await judge(document)).verdict).toBe("valid");
});

test("a long sequence of optional names is followed to its end", async () => {
  const names = Array.from({ length: 1600 }, (_, index) => `n${index}`);
  const dtd = `<!ELEMENT r (${names.join("?,")})>${names.map((name) => `<!ELEMENT ${name} EMPTY>`).join("")}`;
  const content = names.map((name) => `<${name}/>`).join("");
  const { problems } = await judge(`<!DOCTYPE r [${dtd}]><r>${content}<n0/></r>`);
  expect(problems).toEqual([
    { line: 1, message: "<n0> cannot stand here in <r>; no more elements may come" },
  ]);
});

test("a content model may be deep, wide or ambiguous", async () => {
  const names = Array.from({ length: 3000 }, (_, index) => `n${index}`);
  const declarations = names.map((name) => `<!ELEMENT ${name} EMPTY>`).join("");
  for (const model of [
    `${"(".repeat(20_000)}n0${")*".repeat(20_000)}`,
    `(${names.join("|")})*`,
    `((n0|n1)*,n0${",(n0|n1)".repeat(40)})`,
  ]) {
    const document = `<!DOCTYPE r [<!ELEMENT r ${model}>${declarations}]><r>${"<n0/>".repeat(5000)}</r>`;
    expect((await judge(document)).verdict).toBe("valid");
  }
});

const DTDS = [
  `<!ELEMENT a (b+,(c|d)?)>\n<!ELEMENT b (#PCDATA|c)*>\n<!ELEMENT c EMPTY><!ELEMENT d ANY>\n<!ATTLIST b i ID #REQUIRED r IDREF #IMPLIED k (x|y) "x" f CDATA #FIXED 'z'>\n<!ENTITY t "tide<c/>">`,
  `<?xml version="1.0" encoding="UTF-8"?><!ENTITY % on "INCLUDE"><!ENTITY % m "b|c"><!ENTITY % l 'i ID #IMPLIED r IDREFS #IMPLIED'>\n<![%on;[<!ELEMENT a (%m;)*><![IGNORE[ <![ x ]]> ]]>]]>\n<!ELEMENT b ANY><!ELEMENT c EMPTY><!ATTLIST b %l; n NOTATION (g) "g" e ENTITY "u">\n<!NOTATION g PUBLIC "g"><!ENTITY u SYSTEM "u" NDATA g><!-- c --><?p q?><!ENTITY t "%m;&#33;">`,
];
// prettier-ignore
const TOKENS = [
  ..."<>&;\"'!?[]-%#()|,*+ \nabc1", "]]>", "<![INCLUDE[", "<![IGNORE[", "<!--", "-->", "%m;", "%l;", "%on;", "&t;", "&#37;", "#PCDATA", "EMPTY", "ANY",
  " ID ", " NMTOKEN ", " CDATA ", " #IMPLIED", " #FIXED", "<!ELEMENT c ANY>", '<!ENTITY t "&t;">', '<!ENTITY % m "&#37;m;">', '<!ATTLIST a z CDATA "1">',
];
const BODY = '<a> <b i="one" r=" two ">&t;</b><b i="two"/><c/></a>';

/** Most damage leaves a DTD unreadable. Another word of the same kind mostly does not. */
const KINDS = [
  [
    /\b(?:CDATA|ID|IDREFS?|ENTITY(?= "))\b/g,
    ["CDATA", "ID", "IDREF", "IDREFS", "NMTOKEN", "NMTOKENS", "ENTITY", "(one|two)"],
  ],
  [/#REQUIRED|#IMPLIED/g, ["#REQUIRED", "#IMPLIED", '"one"', '" one "', '#FIXED "two"']],
  [/EMPTY|ANY/g, ["EMPTY", "ANY", "(#PCDATA)", "(#PCDATA|c)*", "(#PCDATA|c|c)*", "(c)", "(c?)"]],
  [/(?<=[(|,])[bcd]\b\+?/g, ["b", "c", "d", "z"]],
];
const reworded = fc
  .tuple(fc.constantFrom(...DTDS), fc.constantFrom(...KINDS), fc.nat(), fc.nat())
  .map(([dtd, [pattern, words], place, choice]) => {
    let left = place % (dtd.match(pattern)?.length ?? 1);
    return dtd.replace(pattern, (word) => (left-- === 0 ? words[choice % words.length] : word));
  });

test("a damaged DTD gives the verdict and the document that it gives xmllint", async () => {
  const file = `${temporaryFolder()}/s.dtd`;
  const counts = { valid: 0, invalid: 0, unreadable: 0 };
  await fc.assert(
    fc.asyncProperty(fc.oneof(damagedText(DTDS, TOKENS), reworded), async (dtd) => {
      const { verdict, document, message } = await judge(`<!DOCTYPE a SYSTEM "s.dtd">${BODY}`, {
        "s.dtd": dtd,
      });
      writeFileSync(file, dtd);
      const theirs = xmllint(
        `<!DOCTYPE a SYSTEM "${file}">${BODY}`,
        "--valid",
        "--noent",
        "--dtdattr",
        "--dropdtd",
      );
      fc.pre(!theirs.stderr.includes("not determinist"));
      // It takes anything for the version of a DTD's file.
      fc.pre(!message?.includes("version is not valid"));
      counts[verdict]++;
      const complaint = /error|not found|not defined/.test(theirs.stderr) ? theirs.stderr : "";
      if (verdict !== "valid") return void expect([message, complaint]).not.toEqual([message, ""]);
      expect(complaint).toBe("");
      expect(canonical(String(document.root))).toBe(canonical(theirs.stdout));
    }),
    runs(200),
  );
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(5);
});
