const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^PK(?:\x03\x04|\x05\x06)/, "a ZIP archive"],
  [/^\x1f\x8b/, "gzip data"],
  [/^\xd0\xcf\x11\xe0/, "an old or password-protected Office file (OLE compound format)"],
  [/^%PDF-/, "a PDF file"],
  [/^7z\xbc\xaf/, "a 7z archive"],
  [/^Rar!/, "a RAR archive"],
  [/^BZh\d/, "bzip2 data"],
  [/^\xfd7zXZ/, "xz data"],
  [/^\x28\xb5\x2f\xfd/, "Zstandard data"],
  [/^[^]{257}ustar/, "a tar archive"],
  [/^\x89PNG/, "a PNG image"],
  [/^\xff\xd8\xff/, "a JPEG image"],
  [/^GIF8[79]a/, "a GIF image"],
  [/^RIFF[^]{4}WEBP/, "a WebP image"],
  [/^(?:II\*\0|MM\0\*)/, "a TIFF image"],
  [/^BM[^]{4}\0\0\0\0/, "a BMP image"],
  [/^\0\0\0[^]ftyp(?:avif|hei[cx]|mif1)/, "an AVIF or HEIF image"],
  [/^\x03\0\x08\0/, "Android's binary XML"],
  [/^ABX\0/, "Android's binary XML"],
  [/^bplist\d\d/, "a binary property list"],
  [/^\0\x05\x16\x07/, "a side file in which macOS keeps another file's attributes (AppleDouble)"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer"],
  [
    /^(?:\xef\xbb\xbf)?\s*<(?:!doctype\s+html\s*>|!doctype\s+html\s+public(?![^>]*XHTML)|html(?![^>]*xmlns)[\s>])/i,
    "an HTML page",
  ],
  [/^(?:\xef\xbb\xbf)?\s*<\?xml\s/, "an XML document"],
  [/^(?:\xef\xbb\xbf)?\s*(?:\{\s*["}]|\[\s*[[{"\d\]])/, "JSON"],
];

/** Says what a file looks like from its first bytes, for the message that refuses it. */
export function describeContent(start: Uint8Array): string | undefined {
  const text = String.fromCharCode(...start.subarray(0, 512));
  return SIGNATURES.find(([signature]) => signature.test(text))?.[1];
}
