import fc from "fast-check";

// prettier-ignore
const PARTS = [
  ..."<>&\"'`=/\\~-!?[]{}%;#: \t\n\rax", "\r\n", "]]>", "]]", "<![CDATA[", "<![CDATA[]]>", "<!--", "-->", "--!>", "--", "->",
  "<?", "?>", "&amp;", "&lt;", "&#60;", "&lt", "&{", "&#", "<b>", "</b>", "</a>", "<b x='", "<script", "<script>", "</script", "</script>",
  "</SCRIPT ", "<!--<script>", "</style>", "</title>", "</textarea>", "</xmp>", "</noscript>", "</iframe>", "</svg>", "<!DOCTYPE",
  "\x7f", "\x80", "\x85", "\x9f", "\xa0", "\u2028", "\ufeff", "\ufffd", "\u0301", "é", "€", "ж", "表", "～", "한", "😀", "\u{10fffe}",
];

/** Text that XML 1.0 can hold, made of what would be markup, or be changed, if it were written as it is. */
export const hostileText = fc
  .array(
    fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(...PARTS) },
      fc.integer({ min: 0xa0, max: 0xd7ff }).map((code) => String.fromCharCode(code)),
    ),
    { maxLength: 6 },
  )
  .map((parts) => parts.join(""));

/** Each name that stands for another set of characters, and that xmllint knows. */
// prettier-ignore
export const LEGACY_ENCODINGS = [
  "US-ASCII", "cp819", "csISOLatin5", "TIS-620", "windows-874", "IBM866", "KOI8", "KOI8-R", "KOI8-U", "KOI8-RU",
  "macintosh", "x-mac-cyrillic", "GB2312", "GBK", "GB18030", "Big5", "Big5-HKSCS", "cp950", "Shift_JIS", "MS_Kanji",
  "windows-31j", "EUC-JP", "ISO-2022-JP", "EUC-KR", "cp949",
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16].map((part) => `ISO-8859-${part}`),
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((page) => `windows-125${page}`),
];
