// Text of any length, in blocks that are laid out and coloured only when they come into view.
import { element, span } from "./page.js";

const BLOCK_LENGTH = 8000;
/** A comment or a CDATA section, which may go on in the next block. */
const SECTION = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g;
const TAG = /(<\/?)([^\s<>/]+)((?:[^<>"']|"[^<"]*"|'[^<']*')*>?)/;
const MARKUP = new RegExp(`${SECTION.source}|<[?!][^<>]*>?|${TAG.source}|&#?\\w+;`, "g");
const IN_TAG = /("[^"]*"|'[^']*')|([^\s=/>"']+)|[=/>]+/g;

const painters = new WeakMap<Element, () => void>();
const inView = new IntersectionObserver((changes) => {
  for (const { target, isIntersecting } of changes) {
    if (!isIntersecting) continue;
    inView.unobserve(target);
    painters.get(target)!();
  }
});

export function textView(text: string): HTMLElement {
  return element("pre", ...split(text).map(toBlock));
}

export function markupView(markup: string): HTMLElement {
  let opener = "";
  const blocks = split(markup).map((text, index) => {
    const [block, carried] = [toBlock(text), opener];
    const paint = (): void => block.replaceChildren(...intoLines(colour(carried, text)));
    if (index === 0) paint();
    else {
      painters.set(block, paint);
      inView.observe(block);
    }
    const last = (carried + text).match(SECTION)?.at(-1) ?? "";
    opener = /^<!--(?![^]*-->$)|^<!\[CDATA\[(?![^]*\]\]>$)/.exec(last)?.[0] ?? "";
    return block;
  });
  return element("pre", ...blocks);
}

/** After a line if one ends soon enough, else before a tag. */
function split(text: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < text.length; start += pieces.at(-1)!.length) {
    const most = text.slice(start, start + BLOCK_LENGTH);
    const cut =
      most.length < BLOCK_LENGTH ? 0 : most.lastIndexOf("\n") + 1 || most.lastIndexOf("<");
    pieces.push(cut > 0 ? most.slice(0, cut) : most.replace(/(?<=.)[\ud800-\udbff]$/s, ""));
  }
  return pieces;
}

function toBlock(text: string): HTMLElement {
  const block = span("block", text);
  block.style.setProperty("--lines", String(Math.max(text.split("\n").length, text.length / 120)));
  return block;
}

/** A line that wraps goes on below its own indentation. */
function intoLines(nodes: (string | Node)[]): HTMLElement[] {
  const lines = [span("line")];
  for (const node of nodes) {
    const isPlain = typeof node === "string";
    for (const part of (isPlain ? node : node.textContent!).split(/(?<=\n)/)) {
      lines.at(-1)!.append(isPlain ? part : span((node as Element).className, part));
      if (part.endsWith("\n")) lines.push(span("line"));
    }
  }
  for (const line of lines)
    line.style.setProperty("--indent", String(/^ */.exec(line.textContent)![0].length));
  return lines;
}

/** `opener` begins the section that the last block left open. */
function colour(opener: string, text: string): (string | Node)[] {
  return replaceWithNodes(
    opener + text,
    MARKUP,
    ({ 0: all, 1: start, 2: name, 3: rest, index }) => {
      if (name) return [span("mark", start), span("tag", name), ...colourAttributes(rest)];
      const kind = all.startsWith("<!--") ? "comment" : /^&|^<!\[/.test(all) ? "value" : "mark";
      return [span(kind, index === 0 ? all.slice(opener.length) : all)];
    },
  );
}

function colourAttributes(text: string): (string | Node)[] {
  return replaceWithNodes(text, IN_TAG, ([all, value, name]) => [
    span(value ? "value" : name ? "attribute" : "mark", all),
  ]);
}

function replaceWithNodes(
  text: string,
  pattern: RegExp,
  toNodes: (match: RegExpExecArray) => (string | Node)[],
): (string | Node)[] {
  const nodes: (string | Node)[] = [];
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    if (match.index > end) nodes.push(text.slice(end, match.index));
    nodes.push(...toNodes(match));
    end = match.index + match[0].length;
  }
  return [...nodes, text.slice(end)];
}
