/** The characters of the bytes 0x80 to 0xFF in the code page of the IBM PC. */
const UPPER_HALF =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";
/** The symbols that it shows for the bytes below 0x20. */
const SYMBOLS = "\0☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

export function decodeCp437(bytes: Uint8Array): string {
  const characterOf = (byte: number): string =>
    byte === 0x7f ? "⌂" : (SYMBOLS[byte] ?? UPPER_HALF[byte - 0x80] ?? String.fromCharCode(byte));
  return Array.from(bytes, characterOf).join("");
}
