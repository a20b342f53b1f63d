// For each construct: an XSD, documents with their values, and values that its type must refuse.
import { XSI, element, root, sequence, target, xsd } from "./generating.js";

const many = 'minOccurs="0" maxOccurs="unbounded"';
const attribute = (name, type, more = "") =>
  `<xs:attribute name="${name}" type="${type}" ${more}/>`;
const complex = (name, body, more = "") =>
  `<xs:complexType name="${name}" ${more}>${body}</xs:complexType>`;
const derive = (content, how, base, body) =>
  `<xs:${content}Content><xs:${how} base="${base}">${body}</xs:${how}></xs:${content}Content>`;
const restricted = (name, base, facets) =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
const listed = (name, base, ...values) =>
  restricted(name, base, values.map((value) => `<xs:enumeration value="${value}"/>`).join(""));

export const CONSTRUCTS = {
  "built-in types": {
    files: root(
      sequence(
        ...["string", "token", "boolean", "double", "long", "decimal", "dateTime", "duration"]
          .concat("base64Binary", "NMTOKENS", "QName")
          .map((type) => element(type, `xs:${type}`)),
      ),
    ),
    documents: [
      [
        `<r xmlns:p="urn:u"><string> 00501 </string><token> a  b </token><boolean>1</boolean><double>-1E3</double>
          <long>+07</long><decimal> 100.00</decimal><dateTime>2026-03-01T10:00:00+02:00</dateTime>
          <duration>P1DT2.5S</duration><base64Binary>QQ==</base64Binary><NMTOKENS>a b</NMTOKENS><QName>p:x</QName></r>`,
        {
          ...{ string: " 00501 ", token: "a b", boolean: true, double: -1000, long: 7 },
          ...{ decimal: "100.00", dateTime: "2026-03-01T10:00:00+02:00", duration: "P1DT2.5S" },
          ...{ base64Binary: "QQ==", NMTOKENS: ["a", "b"], QName: "{urn:u}x" },
        },
      ],
    ],
    wrong: [{}],
  },
  "arrays, optional elements and defaults": {
    files: root(
      sequence(element("a", "xs:int", many), element("b", "xs:int", 'minOccurs="0" default="3"')) +
        attribute("c", "xs:int", 'default="4"'),
    ),
    documents: [
      ["<r><a>1</a></r>", { a: [1] }],
      ["<r/>", {}],
      ["<r><b/></r>", { b: "" }],
    ],
    wrong: [{ a: 1 }, { b: "3" }, { d: 1 }],
  },
  "enumerations, lists and unions": {
    files:
      listed("Size", "xs:token", "S", "extra large") +
      listed("Step", "xs:int", "01", "2") +
      listed("Rate", "xs:decimal", "0.5") +
      restricted("Digit", "xs:int", '<xs:maxInclusive value="9"/>') +
      `<xs:simpleType name="Either"><xs:union memberTypes="Step Size"/></xs:simpleType>
      <xs:simpleType name="Code"><xs:union memberTypes="Digit xs:string"/></xs:simpleType>
      <xs:simpleType name="Several"><xs:list itemType="Either"/></xs:simpleType>` +
      root(
        sequence(element("a", "Several", many)) +
          ["Size", "Rate", "Code"].map((t) => attribute(t, t)).join(""),
      ),
    documents: [
      [
        '<r Size="extra  large" Rate="0.50" Code="050"><a>1 S</a><a/></r>',
        { a: [[1, "S"], []], "@_Size": "extra large", "@_Rate": "0.5", "@_Code": "050" },
      ],
    ],
    wrong: [{ "@_Size": "M" }, { a: [[3]] }],
  },
  "groups and attribute groups": {
    files:
      `<xs:group name="g">${sequence(element("a"), element("b", "xs:int", 'minOccurs="0"'))}</xs:group>
      <xs:attributeGroup name="h">${attribute("id", "xs:int", 'use="required"')}</xs:attributeGroup>` +
      root('<xs:group ref="g"/><xs:attributeGroup ref="h"/>'),
    documents: [['<r id="1"><a>2</a></r>', { a: 2, "@_id": 1 }]],
    wrong: [{ a: 2 }],
  },
  "xs:all": {
    files: root(
      `<xs:all>${element("a")}${element("b")}${element("c", "xs:int", 'minOccurs="0"')}</xs:all>`,
    ),
    documents: [["<r><b>2</b><a>1</a></r>", { a: 1, b: 2 }]],
    wrong: [{ a: 1 }],
  },
  "a choice whose branches share an element": {
    files: root(`<xs:choice>${element("b")}${sequence(element("a"), element("b"))}</xs:choice>`),
    documents: [
      ["<r><b>2</b></r>", { b: 2 }],
      ["<r><a>1</a><b>2</b></r>", { b: 2, a: 1 }],
    ],
    wrong: [{ a: 1 }],
  },
  "repeated groups": {
    files: root(
      sequence(
        element("a"),
        `<xs:choice ${many}>${element("a")}${element("b")}</xs:choice>`,
        `<xs:sequence ${many}>${element("k")}${element("v")}</xs:sequence>`,
      ),
    ),
    documents: [
      [
        "<r><a>0</a><b>1</b><a>2</a><b>3</b><k>4</k><v>5</v></r>",
        { a: 0, "#content": [{ b: 1 }, { a: 2 }, { b: 3 }], "#content2": [{ k: 4 }, { v: 5 }] },
      ],
    ],
    wrong: [{ a: 0, "#content": ["text"] }],
  },
  "one element on both sides of another": {
    files: root(sequence(element("a"), element("b"), element("a"))),
    documents: [
      ["<r><a>1</a><b>2</b><a>3</a></r>", { "#content": [{ a: 1 }, { b: 2 }, { a: 3 }] }],
    ],
    wrong: [{ a: [1, 3], b: 2 }],
  },
  "mixed content": {
    files:
      root(sequence(element("b", "Words", many)), 'mixed="true"') +
      complex("Words", "", 'mixed="true"'),
    documents: [
      ["<r>a <![CDATA[&]]><b>c</b> <b/></r>", { "#content": ["a &", { b: "c" }, " ", { b: "" }] }],
    ],
    wrong: [{ b: ["c"] }],
  },
  "simple content, extended and restricted": {
    files:
      complex(
        "Amount",
        derive(
          "simple",
          "extension",
          "xs:decimal",
          attribute("unit", "xs:string") + attribute("note", "xs:string"),
        ),
      ) +
      complex(
        "Price",
        derive(
          "simple",
          "restriction",
          "Amount",
          '<xs:enumeration value="1.00"/><xs:attribute name="note" use="prohibited"/>',
        ),
      ) +
      complex("Flag", derive("simple", "extension", "xs:boolean", "")) +
      root(sequence(element("p", "Price", 'default="1.00"'), element("f", "Flag"))),
    documents: [
      [
        '<r><p unit="EUR">1.00</p><f>0</f></r>',
        { p: { "#text": "1.00", "@_unit": "EUR" }, f: false },
      ],
      ["<r><p/><f>0</f></r>", { p: { "#text": "" }, f: false }],
    ],
    wrong: [
      { p: { "#text": "1.00", "@_note": "" }, f: true },
      { p: { "#text": "2" }, f: true },
    ],
  },
  "extension, restriction and xsi:type": {
    files: {
      "main.xsd": xsd(
        complex("Shape", sequence(element("id", "xs:int", many)), 'abstract="true"') +
          complex("Circle", derive("complex", "extension", "Shape", sequence(element("radius")))) +
          complex("Dot", derive("complex", "restriction", "Shape", sequence(element("id")))) +
          root(sequence(element("s", "Shape", many), element("c", "Circle", 'minOccurs="0"'))),
        target("urn:u"),
      ),
    },
    documents: [
      [
        `<p:r xmlns:p="urn:u" ${XSI} xsi:schemaLocation="urn:u main.xsd"><p:s xsi:type="p:Circle"><p:id>1</p:id><p:radius>2</p:radius></p:s>
          <s xmlns="urn:u" xsi:type="Dot"><id>3</id></s><p:c xsi:type="p:Circle"><p:radius>4</p:radius></p:c></p:r>`,
        {
          s: [
            { "@_xsi:type": "Circle", id: [1], radius: 2 },
            { "@_xsi:type": "Dot", id: 3 },
          ],
          c: { "@_xsi:type": "Circle", radius: 4 },
          "@_xsi:schemaLocation": "urn:u main.xsd",
        },
      ],
    ],
    wrong: [{ s: [{ radius: 2 }] }, { s: [{ "@_xsi:type": "Circle" }] }],
    use: `(s: AnyShape): number => (s["@_xsi:type"] === "Circle" ? s.radius : s.id)`,
  },
  "substitution groups": {
    files:
      element("head", "xs:decimal", 'abstract="true"') +
      element("whole", "xs:int", 'substitutionGroup="head"') +
      '<xs:element name="same" substitutionGroup="whole"/>' +
      root(sequence(`<xs:element ref="head" ${many}/>`)),
    options: { roots: ["r"] },
    documents: [["<r><same>1</same><whole>2</whole></r>", { head: [{ same: 1 }, { whole: 2 }] }]],
    wrong: [{ head: [{ head: "1" }] }],
    use: `({ r }: Document) => r.head?.map((one): number => ("same" in one ? one.same : one.whole))`,
  },
  "xsi:nil": {
    files:
      complex("T", sequence(element("x")) + attribute("why", "xs:string")) +
      root(
        sequence(
          ...[
            ["a", "xs:int"],
            ["b", "T"],
            ["c", "xs:anyType"],
          ].map(([name, type]) => element(name, type, `nillable="true" ${many}`)),
        ),
      ),
    documents: [
      [
        `<r ${XSI}><a xsi:nil="true"/><a xsi:nil="false">1</a><b xsi:nil="1"/><b xsi:nil="true" why="w"/><c xsi:nil="true"/></r>`,
        { a: [null, 1], b: [null, { "@_xsi:nil": true, "@_why": "w" }], c: [null] },
      ],
    ],
    wrong: [null, { b: [{ "@_why": "w" }] }],
  },
  wildcards: {
    files: root(
      sequence(element("a"), `<xs:any processContents="lax" ${many}/>`) +
        attribute("id", "xs:int") +
        '<xs:anyAttribute processContents="lax"/>',
    ),
    documents: [
      [
        '<r xmlns:p="urn:u" xmlns:q="urn:v" id="1" p:id="x" n="y"><a>1</a><a>z</a><p:b k="q:name"> t<c/></p:b></r>',
        {
          a: 1,
          "#content": [
            { "{}a": { "#content": ["z"] } },
            {
              "{urn:u}b": {
                "#content": [" t", { c: {} }],
                "@_k": "q:name",
                "@_{http://www.w3.org/2000/xmlns/}q": "urn:v",
              },
            },
          ],
          ...{ "@_id": 1, "@_{urn:u}id": "x", "@_{}n": "y" },
        },
      ],
    ],
    wrong: [{ a: 1, "#content": [{ b: {} }] }],
  },
  recursion: {
    files: root(sequence('<xs:element ref="r" minOccurs="0"/>')),
    documents: [["<r><r><r/></r></r>", { r: { r: {} } }]],
    wrong: [{ r: { r: 1 } }],
  },
  "includes, imports, and one local name in two namespaces": {
    files: {
      "main.xsd": xsd(
        '<xs:include schemaLocation="sub folder/part.xsd"/><xs:import namespace="urn:v" schemaLocation="other.xsd"/>' +
          root(
            sequence(
              element("id", "Id"),
              '<xs:element ref="o:id"/>',
              element("id", "xs:int", 'form="unqualified"'),
            ) +
              attribute("n", "xs:QName") +
              '<xs:attribute ref="o:n"/>',
          ),
        `${target("urn:u")} xmlns:o="urn:v"`,
      ).replace("sub folder", "sub%20folder"),
      "sub folder/part.xsd": xsd(restricted("Id", "Base", "") + restricted("Base", "xs:int", "")),
      "other.xsd": xsd(
        `<xs:import namespace="urn:u" schemaLocation="main.xsd"/>${restricted("Id", "xs:string", "")}${element("id", "Id")}${attribute("n", "xs:int")}`,
        target("urn:v"),
      ),
    },
    documents: [
      [
        '<r xmlns="urn:u" xmlns:z="urn:v" n="x" z:n="4"><id>1</id><z:id>2</z:id><id xmlns="">3</id></r>',
        { id: 1, "o:id": "2", ":id": 3, "@_n": "{urn:u}x", "@_o:n": 4 },
      ],
    ],
    wrong: [{ id: "1", "o:id": "2", ":id": 3 }],
    use: "(own: Id, other: OId): [number, string] => [own, other]",
  },
  redefinition: {
    files: {
      "main.xsd": xsd(
        `<xs:redefine schemaLocation="old.xsd">${complex("T", derive("complex", "extension", "T", sequence(element("b"))))}</xs:redefine>`,
      ),
      "old.xsd": xsd(complex("T", sequence(element("a"))) + element("r", "T")),
    },
    documents: [["<r><a>1</a><b>2</b></r>", { a: 1, b: 2 }]],
    wrong: [{ a: 1 }],
  },
  "names that JavaScript or the module has for itself": {
    files:
      ["Document", "string", "class", "a-b", "aB", "Array", "__proto__", "größe.x"]
        .map((name) => listed(name, "xs:int", 1))
        .join("") +
      root(
        sequence(
          element("constructor", "Document", 'minOccurs="0"'),
          element("__proto__", "__proto__", 'minOccurs="0"'),
          element("toString", "string", many),
          element("new", "a-b", 'minOccurs="0"'),
        ),
      ),
    documents: [
      ["<r/>", {}],
      [
        "<r><constructor>1</constructor><__proto__>1</__proto__><toString>1</toString></r>",
        JSON.parse('{"constructor": 1, "__proto__": 1, "toString": [1]}'),
      ],
    ],
    wrong: [{ new: 2 }],
  },
  "a pattern on a number or a boolean": {
    files:
      restricted("Zip", "xs:integer", '<xs:pattern value="\\d{5}"/>') +
      restricted("Bit", "xs:boolean", '<xs:pattern value="0|1"/>') +
      root(sequence(element("zip", "Zip"), element("bit", "Bit"))),
    documents: [["<r><zip>00501</zip><bit>1</bit></r>", { zip: "00501", bit: "1" }]],
    wrong: [
      { zip: 501, bit: "1" },
      { zip: "00501", bit: "yes" },
    ],
  },
  "decimals that a number cannot tell apart": {
    files:
      listed("D", "xs:decimal", "10000000000000000001", "10000000000000000002", "0", "-.50") +
      root(sequence(element("d", "D", many))),
    documents: [
      [
        "<r><d>+010000000000000000002.0</d><d>-0.00</d><d>-0.5</d></r>",
        { d: ["10000000000000000002", "0", "-.50"] },
      ],
    ],
    wrong: [{ d: ["10000000000000000003"] }, { d: ["0.5"] }],
  },
  "a member that takes the type of a head which holds it": {
    files: `<xs:element name="r" substitutionGroup="h"/>
      <xs:element name="h"><xs:complexType>${sequence('<xs:element ref="h" minOccurs="0"/>')}</xs:complexType></xs:element>`,
    documents: [["<r><r/></r>", { h: { r: {} } }]],
    wrong: [{ r: {} }],
  },
  "a repeated choice of wildcards": {
    files: root(
      `<xs:choice ${many}>${["urn:a", "urn:b"].map((uri) => `<xs:any namespace="${uri}" processContents="skip"/>`).join("")}</xs:choice>`,
    ),
    documents: [
      [
        '<r><b xmlns="urn:b"/><a xmlns="urn:a"/></r>',
        { "#content": [{ "{urn:b}b": {} }, { "{urn:a}a": {} }] },
      ],
    ],
    wrong: [{ "#content2": [] }],
  },
  "a root whose untyped text has a prefix that the file needs too": {
    files: root('<xs:anyAttribute processContents="skip"/>'),
    documents: [
      [
        `<r ${XSI} xsi:noNamespaceSchemaLocation="main.xsd" k="xsi:nil"/>`,
        {
          "@_xsi:noNamespaceSchemaLocation": "main.xsd",
          "@_{http://www.w3.org/2000/xmlns/}xsi": "http://www.w3.org/2001/XMLSchema-instance",
          "@_{}k": "xsi:nil",
        },
      ],
    ],
    wrong: [{ "@_{}k": 1 }],
  },
  "xsi:type on xs:anySimpleType": {
    files: root(sequence(element("v", "xs:anySimpleType", many))),
    documents: [
      [
        `<r ${XSI} xmlns:s="http://www.w3.org/2001/XMLSchema"><v>1</v><v xsi:type="s:int">2</v></r>`,
        { v: ["1", { "@_xsi:type": "{http://www.w3.org/2001/XMLSchema}int", "#content": ["2"] }] },
      ],
    ],
    wrong: [{ v: [1] }],
  },
  "numbers as text": {
    files:
      restricted("Serial", "xs:integer", "") +
      root(sequence(element("a", "Serial"), element("b", "xs:double"), element("c", "xs:integer"))),
    options: { asText: ["Serial", "double"] },
    documents: [
      [
        "<r><a>17517295961972146475</a><b>INF</b><c>1</c></r>",
        { a: "17517295961972146475", b: "INF", c: 1 },
      ],
    ],
    wrong: [{ a: 1, b: "1", c: 1 }],
  },
};
