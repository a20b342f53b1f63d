/** A DocBook book with sections, lists, tables, footnotes, cross-references and an index. A chapter takes about 10 kB. */
export function docBook(chapters: number): string {
  const words = [
    "tide",
    "harbour",
    "anchor",
    "Buoy",
    "keel",
    "écluse",
    "mast",
    "Rudder",
    "sail",
    "quay",
    "1st mate",
  ];
  const repeat = (count: number, make: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => make(index)).join("\n");
  const prose = (seed: number): string =>
    Array.from({ length: 45 }, (_, index) => words[(seed * 7 + index * index) % words.length]).join(
      " ",
    );

  const section = (chapter: number, index: number): string => {
    const seed = chapter * 4 + index;
    const word = words[seed % words.length];
    const extras = [
      `<itemizedlist>${repeat(3, (item) => `<listitem><para>${prose(seed + item)}</para></listitem>`)}</itemizedlist>
       <orderedlist numeration="lowerroman"><listitem><para>One</para><orderedlist><listitem><para>Two</para></listitem></orderedlist></listitem></orderedlist>`,
      `<table id="t${chapter}"><title>Depths ${chapter}</title><tgroup cols="3"><colspec colname="a" colwidth="2*"/><colspec colname="b"/><colspec colname="c" align="right"/>
       <thead><row><entry>Place</entry><entry namest="b" nameend="c">Depth</entry></row></thead>
       <tbody><row><entry morerows="1">Quay<footnote><para>At low water.</para></footnote></entry><entry>1</entry><entry>2</entry></row><row><entry>3</entry><entry>4</entry></row></tbody></tgroup></table>`,
      `<variablelist><varlistentry><term>${word}</term><listitem><para>${prose(seed)}</para></listitem></varlistentry></variablelist>
       <note><para>${prose(seed + 1)}</para></note><programlisting>if (a &lt; b &amp;&amp; c)\n  moor();</programlisting>`,
      `<section><title>Within</title><para>${prose(seed)} <ulink url="https://example.invalid/a?b=1&amp;c=é">link</ulink> <quote>ahoy</quote></para></section>`,
    ];
    return `<section id="s${seed}"><title>The ${word} ${seed}</title>
      <para>${prose(seed)}<footnote><para>${word} &amp; more</para></footnote> <emphasis>See</emphasis> <xref linkend="s${(seed * 5 + 1) % (chapters * 4)}"/>,
      <xref linkend="t${chapter}"/> and <link linkend="c0">the start</link>.<indexterm><primary>${word}</primary><secondary>kind ${seed % 7}</secondary></indexterm></para>
      ${repeat(4, (paragraph) => `<para>${prose(seed + paragraph)} <literal>x${paragraph}</literal></para>`)}
      ${extras[index]}</section>`;
  };

  return `<?xml version="1.0" encoding="UTF-8"?>
<book lang="en"><bookinfo><title>Tides</title><copyright><year>2025</year><year>2026</year><holder>The harbour</holder></copyright></bookinfo>
<preface><title>Preface</title><para>${prose(0)}<indexterm><primary>ebb</primary><see>tide</see></indexterm></para></preface>
${repeat(chapters, (chapter) => `<chapter id="c${chapter}"><title>Chapter on ${words[chapter % words.length]}</title>${repeat(4, (index) => section(chapter, index))}</chapter>`)}
<appendix><title>Knots</title><para>${prose(1)}</para></appendix><index/></book>\n`;
}
