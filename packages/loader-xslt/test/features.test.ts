// Each feature of XSLT 1.0 and EXSLT, against xsltproc.
import { readXml } from "@holdall/xml";
import { execFileSync } from "node:child_process";
import { temporaryFolder } from "#support/files";
import { main, open, sheet, values } from "./stylesheets.js";

const INPUT = `<!DOCTYPE book [<!ATTLIST part code ID #IMPLIED><!NOTATION png SYSTEM "png"><!ENTITY logo SYSTEM "http://example.invalid/logo.png" NDATA png>]>
<?style a?><book xmlns:n="urn:n" xml:lang="en">
  <part code="p1"><h>One</h>
    <item k="b" n="10">Beta<note/></item><item k="a" n="9">alpha<!--c--><note/></item>
    <part code="p2"><h>Two</h><item k="b" n="x">Éta <![CDATA[<&>]]></item><n:item n:z="z" n="-2.5"> </n:item></part>
  </part>
  <part code="p3" xml:space="preserve"> <h>Three</h> <item k="c" n="9">alpha<note/></item> </part>
</book>`;
const each = (select, body) => `<xsl:for-each select="${select}">${body}</xsl:for-each>`;
const rule = (match, text, more = "") =>
  `<xsl:template match="${match}" ${more}>${text}</xsl:template>`;
const out = (body) => main(`<out>${body}</out>`);
// xsltproc departs from the recommendation in ways that these cases steer clear of: it sorts text among
// other nodes wrongly, its pattern @k matches n:k, its xsl:copy leaves out inherited namespaces, and
// it does not join the text on either side of a comment in a stylesheet.
const APPLY_ALL = out(
  each("/ | //*", '<xsl:apply-templates select="@*" mode="m"/><xsl:apply-templates mode="m"/>'),
);
const numbers = (select, ...attributes) =>
  out(attributes.map((settings) => `${each(select, `<xsl:number ${settings}/>;`)}|`).join(""));
const formats = (pictures, ...numbers) =>
  values(
    ...pictures.flatMap((picture) =>
      numbers.map((number) => `format-number(${number}, ${picture})`),
    ),
  );

const CASES = {
  "built-in rules": out("<xsl:apply-templates/><xsl:apply-templates select='//@n' mode='other'/>"),
  "the identity transform": rule(
    "@*|node()",
    '<xsl:copy><xsl:apply-templates select="@*|node()"/></xsl:copy>',
  ),
  "default priorities":
    APPLY_ALL +
    [
      "item",
      "n:*",
      "*",
      "@k",
      "@*",
      "text()",
      "comment()",
      "processing-instruction('style')",
      "part/h",
    ]
      .map((match) => rule(match, `[${match}]`, 'mode="m" xmlns:n="urn:n"'))
      .join(""),
  "given priorities, and the last of equals":
    APPLY_ALL +
    rule("node()|@*", "0", 'mode="m" priority="-1"') +
    rule("part/item", "1", 'mode="m"') +
    rule("item[@k='b']", "2", 'mode="m"') +
    rule("item[@k='c']", "3", 'mode="m" priority="0.25"'),
  patterns: `<xsl:key name="k" match="item" use="@k"/>${APPLY_ALL}${rule("node()|@*", ".", 'mode="m" priority="-1"')}${["/book", "book//part//h", "item[2]", "part[last()]/h", "id('p2')/item", "key('k', 'c')", "//note[not(preceding::note)]", "@*[. = 'x']", "h/text()"].map((match, index) => rule(match, index, `mode="m" priority="${index}"`)).join("")}`,
  "position and size":
    out("<xsl:apply-templates select='//h'/>") +
    rule(
      "h",
      values("position()", "last()") +
        each("../item", values("position()", "last()", "current()/@k")) +
        values("position()", "name(current())"),
    ),
  "variables and parameters": `<xsl:variable name="b" select="$a * 2"/><xsl:param name="a"><xsl:value-of select="count(//item)"/></xsl:param>${out(`<xsl:variable name="a" select="'local'"/><xsl:variable name="e"/><xsl:variable name="f"><xsl:if test="false()">x</xsl:if></xsl:variable>${values("$a", "$b", "boolean($e)", "boolean($f)")}<xsl:call-template name="t"><xsl:with-param name="q"><b>1</b>2</xsl:with-param><xsl:with-param name="unused" select="1"/></xsl:call-template><xsl:apply-templates select="//h"><xsl:with-param name="p" select="name(*)"/></xsl:apply-templates>`)}<xsl:template name="t" match="h"><xsl:param name="p" select="$a"/><xsl:param name="q">d<xsl:value-of select="$p"/></xsl:param>${values("$p", "$q + 1", "$q = 12")}<xsl:copy-of select="$q"/></xsl:template>`,
  fractions: out(
    values("1 div 3", "10 div 3", "200 div 3", "0.1 + 0.2", "concat(10 * 2.0736, 'pt')"),
  ),
  choices: out(
    each(
      "//item",
      '<xsl:choose><xsl:when test="@n &gt; 9">big</xsl:when><xsl:when test="@n &gt; 0">small</xsl:when><xsl:otherwise>odd</xsl:otherwise></xsl:choose><xsl:if test="note">!</xsl:if>',
    ),
  ),
  keys: `<xsl:key name="k" match="item" use="@k"/><xsl:key name="k" match="h" use="../item/@k"/><xsl:key name="t" match="@n | h/text()" use="string-length()"/>${out(each("//item[generate-id() = generate-id(key('k', @k)[self::item][1])]", values("@k", "count(key('k', @k))")) + values("count(key('k', //@k))", "count(key('t', 3))", "count(key('t', 1))"))}`,
  sorting: out(
    [
      'select="."',
      'select="@n" data-type="number"',
      `select="@n" data-type="{'number'}" order="descending"/><xsl:sort select="@k" order="descending"`,
      'select="last() - position()"',
    ]
      .map((key) => each("//item", `<xsl:sort ${key}/>${values("@k")}`))
      .join(""),
  ),
  numbering: numbers(
    "//item | //note",
    "",
    'level="any"',
    'level="any" count="item|note" from="part"',
    'level="multiple" count="part|item" format="1.a) "',
    'count="part"',
    'level="multiple" count="*" from="book" format="(I-i)"',
    'count="none"',
  ),
  "number formats": out(
    [1, 4, 27, 703, 1999, 2.5]
      .map((value) =>
        ["1", "001", "a", "A", "i", "I", "[1]", "&#x661;"]
          .map((format) => `<xsl:number value="${value}" format="${format}"/> `)
          .join(""),
      )
      .join("") + '<xsl:number value="1234567" grouping-separator="." grouping-size="3"/>',
  ),
  "decimal formats": `<xsl:decimal-format name="de" decimal-separator="," grouping-separator="." NaN="nix" infinity="oo" minus-sign="~"/>${out(formats(["'0'", "'#,##0.00'", "'#.##'", "'000.0#'", "'0%'", "'0.0&#x2030;'", "'$0.0;(0.0)'"], 0, 0.5, 2.5, -1234.567, 1234567.891, 0.045) + formats(["'#.##0,0', 'de'"], -1234.56, "1 div 0", "'x'"))}`,
  "elements and attributes": out(
    `<xsl:element name="{name(*)}"><xsl:attribute name="a">1</xsl:attribute><xsl:attribute name="a">2&#10;"</xsl:attribute><xsl:attribute name="p:b" namespace="urn:p">3</xsl:attribute><xsl:attribute name="c" namespace="urn:c"/><xsl:attribute name="xml:lang">de</xsl:attribute></xsl:element><xsl:element name="q:e" namespace="urn:q"><xsl:attribute name="q:x" namespace="urn:other">y</xsl:attribute><xsl:element name="f" xmlns="urn:d"><xsl:element name="g" namespace=""/></xsl:element></xsl:element><lit a="{{{1 + 1}}} {'}'}" b="{//h}"/><xsl:comment>c<xsl:value-of select="1"/></xsl:comment><xsl:processing-instruction name="p">d</xsl:processing-instruction>`,
  ),
  "attribute sets": `<xsl:attribute-set name="a" use-attribute-sets="b"><xsl:attribute name="x">a</xsl:attribute></xsl:attribute-set><xsl:attribute-set name="b"><xsl:attribute name="x">b</xsl:attribute><xsl:attribute name="y"><xsl:value-of select="name()"/></xsl:attribute></xsl:attribute-set>${out(each("/*", '<l xsl:use-attribute-sets="a" y="own"/><xsl:copy use-attribute-sets="b"/><xsl:element name="e" use-attribute-sets="a b"/>'))}`,
  copying: out(
    `<c><xsl:copy-of select="//item[1]/@* | /*/namespace::n"/></c><xsl:copy-of select="//part[@code = 'p2'] | //comment() | /processing-instruction()"/><xsl:copy-of select="1 = 1"/><xsl:copy-of select="/"/>`,
  ),
  "namespace aliases": `<xsl:namespace-alias xmlns:x="urn:alias" stylesheet-prefix="x" result-prefix="xsl"/>${main('<x:stylesheet xmlns:x="urn:alias" x:a="1"><x:template/></x:stylesheet>')}`,
  "white space": `<xsl:strip-space elements="*"/><xsl:preserve-space xmlns:n="urn:n" elements="n:*"/>${out(`${values("count(//part[1]//text())")}<xsl:copy-of select="//part[@code = 'p1']"/> <xsl:text> </xsl:text><s xml:space="preserve"> </s> a `)}`,
  "text that is not escaped": out(
    '<xsl:variable name="v"><xsl:text disable-output-escaping="yes">&lt;b/&gt;</xsl:text></xsl:variable><xsl:copy-of select="$v"/><xsl:value-of select="$v"/><xsl:value-of select="$v" disable-output-escaping="yes"/>',
  ),
  "other functions": out(
    values(
      "system-property('xsl:version') + 0",
      "system-property('xsl:none')",
      "unparsed-entity-uri('logo')",
      "id('p2 p3')[2]/h",
      "generate-id(/) = generate-id(/*)",
      "generate-id(/none)",
      "function-available('key')",
      "function-available('common:node-set')",
      "function-available('common:none')",
      "element-available('xsl:if')",
      "element-available('common:none')",
    ),
  ),
  "EXSLT common": out(
    `<xsl:variable name="v"><a>1</a>t<a>2</a></xsl:variable>${values("sum(common:node-set($v)/a)", "count(common:node-set($v)/node())", "common:node-set('s')", ...["$v", "/", "1", "'s'", "true()"].map((value) => `common:object-type(${value})`))}`,
  ),
  "EXSLT sets": out(
    values(
      ...[
        "difference(//item, //*[note])",
        "intersection(//item, //*[note])",
        "distinct(//item)",
        "leading(//item, //item[@k = 'a'])",
        "trailing(//item, //item[@k = 'a'])",
        "leading(//item, //h)",
        "trailing(//item, /none)",
      ].map((call) => `strings:concat(sets:${call}/@n)`),
      "sets:has-same-node(//item, //*[note])",
      "sets:has-same-node(//h, //item)",
    ),
  ),
  "EXSLT strings": out(
    [
      "tokenize(' a b  c')",
      "tokenize('1-2:3', '-:')",
      "tokenize('a😀', '')",
      "split('a, b,c, ', ', ')",
      "split('a b')",
      "replace('a.b.c', '.', '--')",
      "replace('One Two Three', //h, //@k)",
    ]
      .map((call) => `<xsl:copy-of select="strings:${call}"/>|`)
      .join("") +
      values(
        "strings:padding(5, 'ab')",
        "strings:padding(2)",
        ...["left", "right", "center"].map((side) => `strings:align('ab', '-----', '${side}')`),
        "strings:align('abcdef', '--')",
        "strings:encode-uri('a b/é?', true())",
        "strings:encode-uri('a b/é?', false())",
        "strings:decode-uri('a%20%C3%A9')",
      ),
  ),
  "EXSLT math": out(
    values(
      "math:max(//@n[. > -5])",
      "math:min(//@n[. > -5])",
      "math:max(//@n)",
      "math:min(/none)",
      "count(math:lowest(//item/@n[. > 0]))",
      "math:highest(//item/@n[. > 0])/../@k",
      "math:abs(-2)",
      "math:sqrt(16)",
      "math:power(2, 10)",
      "math:constant('PI', 4)",
      "math:random() &lt; 1",
      ...["log", "exp", "sin", "cos", "tan", "asin", "acos", "atan"].map(
        (name) => `round(1000 * math:${name}(0.5))`,
      ),
      "round(1000 * math:atan2(1, 2))",
    ),
  ),
};

const LINKED = {
  "main.xsl": sheet(
    `<xsl:import href="lib/a.xsl"/><xsl:import href="lib/b.xsl"/><xsl:include href="lib/c.xsl"/><xsl:variable name="v">main</xsl:variable>${out(`<xsl:apply-templates select="//h | //item"/><xsl:call-template name="t"/><e xsl:use-attribute-sets="s"/>${values("$v", "count(document('')/*/*)", "document(document('lib/d.xml')//@href)", "count(document('lib/d.xml') | document('./lib/d.xml'))", "document('e.xml', document('lib/d.xml'))")}`)}${rule("h", "(main<xsl:apply-imports/>)")}`,
  ),
  "lib/a.xsl": sheet(
    `<xsl:variable name="v">a</xsl:variable><xsl:template name="t">a</xsl:template>${rule("part/h", "(a<xsl:apply-imports/>)")}${rule("item", "a", 'priority="9"')}<xsl:attribute-set name="s"><xsl:attribute name="x">a</xsl:attribute><xsl:attribute name="y">a</xsl:attribute></xsl:attribute-set>`,
  ),
  "lib/b.xsl": `<!DOCTYPE xsl:stylesheet [<!ENTITY % e SYSTEM "b.ent">%e;]>${sheet(`<xsl:template name="t">${values("&path;")}</xsl:template>${rule("item[note]", "b")}<xsl:attribute-set name="s"><xsl:attribute name="x">b</xsl:attribute></xsl:attribute-set>`)}`,
  "lib/b.ent": `<!ENTITY path "name(document('d.xml')/*)">`,
  "lib/c.xsl": sheet(rule("item[@k = 'c']", "c")),
  "lib/d.xml": '<d><r href="e.xml"/></d>',
  "lib/e.xml": "<e>far</e>",
};

async function both(files) {
  const cwd = temporaryFolder({ ...files, "input.xml": INPUT });
  const theirs = execFileSync("xsltproc", ["--nonet", "main.xsl", "input.xml"], {
    cwd,
    stdio: "pipe",
  });
  return [Buffer.from((await open(files).transform(INPUT)).bytes), theirs];
}

/** Prefixes that a processor makes up are its own affair. */
function eventsOf(bytes) {
  const events = [];
  const spell = ({ localName, namespaceUri }) => `{${namespaceUri}}${localName}`;
  readXml(bytes, {
    docType: (docType) => events.push(docType),
    startElement: (name, attributes) =>
      events.push([
        spell(name),
        ...attributes
          .map(({ name, value }) =>
            name.name.startsWith("xmlns") ? value : `${spell(name)}=${value}`,
          )
          .sort(),
      ]),
    endElement: () => events.push(">"),
    text: (text) => events.push(text),
    cdata: (text) => events.push({ cdata: text }),
    comment: (text) => events.push({ comment: text }),
    processingInstruction: (...parts) => events.push(parts),
  });
  return events.flatMap((event) => (typeof event === "string" ? event.split("|") : [event]));
}

test.each([
  ...Object.entries(CASES).map(([name, content]) => [name, { "main.xsl": sheet(content) }]),
  ["imports, includes and document()", LINKED],
  [
    "fall-backs",
    {
      "main.xsl": sheet(
        out(
          '<e:thing><xsl:fallback>fell</xsl:fallback></e:thing><xsl:if test="false()"><xsl:value-of select="e:f()"/></xsl:if><xsl:if test="true()"><xsl:fallback>never</xsl:fallback></xsl:if>',
        ),
        'version="1.0" xmlns:e="urn:e" extension-element-prefixes="e"',
      ),
    },
  ],
  [
    "a stylesheet for a later version",
    {
      "main.xsl": sheet(
        `<xsl:later/>${out('<xsl:sequence select="1"><xsl:fallback>old</xsl:fallback></xsl:sequence><xsl:value-of select="1" separator=","/><xsl:if test="false()"><xsl:next-match/></xsl:if>')}`,
        'version="2.0"',
      ),
    },
  ],
  [
    "the short form",
    {
      "main.xsl": `<out xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${values("//h")}</out>`,
    },
  ],
  [
    "the xml method",
    {
      "main.xsl": sheet(
        `<xsl:output indent="yes" encoding="ISO-8859-1" doctype-system="o.dtd" doctype-public="-//o" cdata-section-elements="c"/>${out("<a><b/><b>é€<i/></b></a><c>&lt;x</c>")}`,
      ),
    },
  ],
])("%s", async (_, files) => {
  const [ours, theirs] = await both(files);
  expect(eventsOf(ours)).toEqual(eventsOf(theirs));
});

test.each([
  [
    "text",
    `<xsl:output method="text" encoding="windows-1252"/>${out("a &lt; <b c='d'>€</b><xsl:comment>c</xsl:comment>")}`,
  ],
  ["text in UTF-16", `<xsl:output method="text" encoding="UTF-16"/>${out("😀")}`],
  [
    "html, unasked",
    `<xsl:output indent="no" encoding="UTF-8"/>${main('<HTML><head><title>é&lt;</title><style>a>b{}</style></head><body><a href="é?a&amp;b" title="&amp;{{x}}">x</a><BR/><input checked="checked"/><p/><script>a&lt;b</script><xsl:processing-instruction name="x">y</xsl:processing-instruction></body></HTML>')}`,
  ],
  [
    "xhtml",
    `<xsl:output method="xml" doctype-public="-//W3C//DTD XHTML 1.0 Strict//EN" doctype-system="s"/>${main('<html xmlns="http://www.w3.org/1999/xhtml" lang="en"><head><title/></head><body><a name="n"/><br/></body></html>')}`.replace(
      "<xsl:output",
      '<xsl:output encoding="UTF-8"',
    ),
  ],
])("output as %s has the same bytes, but for a last line end", async (_, content) => {
  const [ours, theirs] = await both({ "main.xsl": sheet(content) });
  expect(ours.toString("latin1")).toBe(theirs.toString("latin1").replace(/\n$/, ""));
});
