/** A declaration is looked for among this many characters. */
export const HEAD_LENGTH = 4096;

const COMMENT_OR_INSTRUCTION = /<!--[^]*?-->|<\?(?!xml\s)[^]*?\?>/g;

/**
 * The index of a declaration that something stands before, such as a server's warning, or -1.
 * One that lies inside an element or a comment is not the document's own.
 */
export function findLateDeclaration(text: string): number {
  const head = text
    .slice(0, HEAD_LENGTH)
    .replace(COMMENT_OR_INSTRUCTION, (found) => " ".repeat(found.length));
  const index = head.search(/<\?xml\s/);
  if (index <= 0) return -1;
  const before = head.slice(0, index);
  const opened = [...before.matchAll(/<(?!br\b|hr\b)([^\s/<>]+)[^<>]*(?<!\/)>/gi)];
  const isInElement = opened.some(({ 1: name, index }) => !before.includes(`</${name}`, index));
  const mayHaveRoot = text.length > HEAD_LENGTH || /<[^!?/]/.test(head.slice(index));
  return isInElement || /<[!?]/.test(before) || !mayHaveRoot ? -1 : index;
}
