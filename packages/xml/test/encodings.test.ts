import { XmlError } from "@holdall/xml";
import { latin1, utf8 } from "#support/files";
import { eventsOf } from "./events.js";

const declaring = (encoding, content) =>
  `<?xml version="1.0" encoding="${encoding}"?><a>${content}</a>`;
const utf16 = (text) => Buffer.from(text, "utf16le");
const textOf = (bytes, options) => eventsOf(bytes, options)[1];

test.each([
  ["windows-1252", "\x80\x93\x94", "€“”"],
  ["cp1252", "\x80", "€"],
  ["ISO-8859-1", "\xe9", "é"],
  ["iso-8859-2", "\xb1", "ą"],
  ["ISO8859_15", "\xa4", "€"],
  ["iso-8859-16", "\xaa", "Ș"],
  ["windows-1251", "\xc6", "Ж"],
  ["cp874", "\xa1", "ก"],
  ["Shift_JIS", "\x95\x5c", "表"],
  ["cp932", "\x87\x40", "①"],
  ["EUC-JP", "\xa4\xa2", "あ"],
  ["GBK", "\x81\x40", "丂"],
  ["gb2312", "\xd6\xd0", "中"],
  ["EUC-KR", "\xc7\xd1", "한"],
  ["cp949", "\x8c\x63", "똠"],
  ["Big5", "\xa4\xa4", "中"],
  ["utf8", "\xc3\xa9", "é"],
])("%s is decoded, whole or byte by byte", (encoding, bytes, text) => {
  const document = latin1(declaring(encoding, bytes));
  expect([textOf(document), textOf([...document].map((byte) => Uint8Array.of(byte)))]).toEqual([
    text,
    text,
  ]);
});

test("UTF-16 is read in either byte order, with or without its mark", () => {
  for (const mark of ["\ufeff", ""]) {
    const bytes = utf16(mark + declaring("UTF-16", "é😀"));
    expect([textOf(bytes), textOf(Buffer.from(bytes).swap16())]).toEqual(["é😀", "é😀"]);
  }
});

test("the option beats the mark, which beats the charset, which beats the declaration", () => {
  const document = declaring("iso-8859-2", "\xc3\xa9");
  const mediaType = "text/xml; charset=windows-1251";
  expect(textOf(latin1(document))).toBe("ĂŠ");
  expect(textOf(latin1(document), { mediaType })).toBe("Г©");
  expect(textOf(latin1(`\xef\xbb\xbf${document}`), { mediaType })).toBe("é");
  expect(textOf(latin1(document), { mediaType, encoding: "cp1252" })).toBe("Ã©");
});

test("ISO-8859-1 means windows-1252, as in a browser, unless strict", () => {
  const document = latin1(declaring("ISO-8859-1", "\x80"));
  expect([textOf(document), textOf(document, { strict: true })]).toEqual(["€", "\x80"]);
});

test("a byte that is not ASCII is refused where ASCII is declared", () => {
  expect(() => eventsOf(utf8(declaring("US-ASCII", "é")))).toThrow("not valid us-ascii");
});

test.each([
  ["blank lines before the declaration", latin1(`\r\n\n ${declaring("cp1252", "\xe9")}`)],
  ["a UTF-8 mark that contradicts the declaration", utf8(`\ufeff${declaring("iso-8859-1", "é")}`)],
  ["a UTF-16 mark that contradicts the declaration", utf16(`\ufeff${declaring("utf-8", "é")}`)],
  ["two marks", utf8("\ufeff\ufeff<a>é</a>")],
  ["utf-16 declared on UTF-8", utf8(declaring("utf-16", "é"))],
  ["NULs after the root", utf8("<a>é</a>\n\0\0\0")],
  ["Ctrl-Z after the root", utf8("<a>é</a>\r\n\x1a")],
])("%s is forgiven, unless strict", (_, bytes) => {
  expect(eventsOf(bytes)).toEqual(["<a>", "é", "</>"]);
  expect(() => eventsOf(bytes, { strict: true })).toThrow(XmlError);
});

test("content after the padding is not forgiven", () => {
  expect(() => eventsOf(utf8("<a/>\0\0<b/>"))).toThrow("more content follows");
});

test.each([
  ["UTF-8", utf8],
  ["UTF-16", (text) => utf16(`\ufeff${text}`)],
])("a forbidden character is found anywhere in a long %s file", (_, encode) => {
  const controls = [...Array(0x20).keys()].filter((code) => ![9, 10, 13].includes(code));
  for (const code of [...controls, 0xfffe, 0xffff]) {
    const text = `<a>${"ž".repeat(20_000)}${String.fromCharCode(code)}${"ž".repeat(5000)}</a>`;
    expect(() => eventsOf(encode(text))).toThrow(
      `U+${code.toString(16).toUpperCase().padStart(4, "0")} is not allowed`,
    );
  }
});
