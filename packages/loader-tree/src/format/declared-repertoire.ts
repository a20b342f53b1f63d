// The decoders follow the Encoding Standard, which reads each name as the widest code page that goes by
// it. Other readers take the name at its word, so only what it stands for is written as bytes.

/** From the first to the last, as one number for one or two bytes. */
type Range = readonly [first: number, last?: number];

interface Variant {
  readonly encoding: RegExp;
  /** By default, every name of that encoding. */
  readonly label?: RegExp;
  /** What the decoder knows and this variant does not. */
  readonly outside?: readonly Range[];
  /** What it stores, but some readers take for a character that looks alike. */
  readonly disputed?: string;
}

export const MULTI_BYTE = /^(?:shift_jis|euc-|gb|big5|iso-2022)/;

const NOT_MICROSOFT = /^(?!(?:cp|ms|win|windows)[-_]?\d|windows-31j|uhc)/i;
const GB_2312 = /2312|^chinese|-58$/i;

// prettier-ignore
const VARIANTS: readonly Variant[] = [
  { encoding: /^windows-/, label: /^(?!.*(?:125\d|874))/, outside: [[0x80, 0x9f]] },
  { encoding: /^windows-874/, label: /^tis/i, outside: [[0xa0]] },
  // Some readers compose these with the letter before them.
  { encoding: /^windows-1255/, outside: [[0xca]], disputed: "\u05b4\u05b7\u05b8\u05b9\u05bc\u05bf\u05c1\u05c2" },
  { encoding: /^windows-1258/, disputed: "\u0300\u0301\u0303\u0309\u0323" },
  { encoding: /^koi8-r/, label: /^koi8?$/i, outside: [[0x80, 0xbf], [0xff]] },
  { encoding: /^koi8-u/, label: /-u$/i, outside: [[0xae], [0xbe]] },
  { encoding: /^koi8-u/, label: /-ru$/i, outside: [[0x93], [0x96, 0x99], [0x9b, 0x9d], [0x9f]] },
  { encoding: /^macintosh/, disputed: "\u2206" },
  {
    encoding: /^gbk/,
    outside: [[0xa2e3], [0xa6d9, 0xa6df], [0xa6ec, 0xa6ed], [0xa6f3], [0xa8bc], [0xa8bf], [0xa989, 0xa995], [0xfe50, 0xfea0]],
  },
  { encoding: /^gbk/, label: GB_2312, outside: [[0xa2a1, 0xa2aa], [0xa6d9, 0xa6fe], [0xa8bb, 0xa8c0]], disputed: "\u00b7\u2014" },
  { encoding: /^big5/, outside: [[0x8140, 0xa0fe], [0xa2cc], [0xa2ce], [0xa3c0, 0xa3e0], [0xc6a1, 0xc8fe], [0xfa40, 0xfefe]], disputed: "\uffed" },
  { encoding: /^big5/, label: NOT_MICROSOFT, outside: [[0xa3e1]] },
  {
    encoding: /^big5/,
    label: /hkscs/i,
    outside: [[0xa15a], [0xa1c3], [0xa1c5], [0xa1fe], [0xa240]],
    disputed: "\u00af\u2027\u2215\u2295\u2299\ufe51\ufe68\uff5e\uffe0\uffe1\uffe5",
  },
  { encoding: /^shift_jis/, label: NOT_MICROSOFT, outside: [[0x8740, 0x87fe], [0xeb40, 0xfefe]], disputed: "\\~" },
  { encoding: /^euc-jp/, outside: [[0xada1, 0xadfe], [0xf5a1, 0xfefe]] },
  { encoding: /^(?:shift_jis|euc-jp)/, label: NOT_MICROSOFT, disputed: "\u2225\uff0d\uff5e\uffe0\uffe1\uffe2" },
];

function variantsOf(encoding: string, label: string): Variant[] {
  return VARIANTS.filter(
    (variant) => variant.encoding.test(encoding) && (variant.label?.test(label) ?? true),
  );
}

/** The byte sequences beyond ASCII that may stand in a file which calls its `encoding` by `label`. */
export function declaredSequences(encoding: string, label: string): number[][] {
  const outside = variantsOf(encoding, label).flatMap((variant) => variant.outside ?? []);
  return [...allSequences(encoding, label)].filter((bytes) => {
    const code = bytes.reduce((sum, byte) => sum * 256 + byte);
    return !outside.some(([first, last = first]) => code >= first && code <= last);
  });
}

export function disputedCharacters(encoding: string, label: string): string[] {
  return variantsOf(encoding, label).flatMap(({ disputed = "" }) => [...disputed]);
}

function* allSequences(encoding: string, label: string): Generator<number[]> {
  if (encoding === "us-ascii") return;
  if (!MULTI_BYTE.test(encoding)) {
    for (let byte = 0x80; byte <= 0xff; byte++) yield [byte];
    return;
  }
  const isEuc = GB_2312.test(label) || (encoding.startsWith("euc-") && NOT_MICROSOFT.test(label));
  for (let lead = isEuc ? 0xa1 : 0x81; lead <= 0xfe; lead++) {
    if (encoding === "shift_jis" && lead > 0xa0 && lead < 0xe0) yield [lead];
    else for (let trail = isEuc ? 0xa1 : 0x40; trail <= 0xfe; trail++) yield [lead, trail];
  }
}
