// Whatever comes from an archive enters the page through `element` or `textContent`, and so as text.
import { XmlError } from "holdall";

export function byId<T extends HTMLElement = HTMLInputElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (string | Node)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

export function span(className: string, ...children: (string | Node)[]): HTMLElement {
  return Object.assign(element("span", ...children), { className });
}

export function button(onClick: () => void, ...children: (string | Node)[]): HTMLButtonElement {
  return Object.assign(element("button", ...children), { onclick: onClick });
}

export function note(text: string): HTMLElement {
  return Object.assign(element("p", text), { className: "note" });
}

const progress = document.querySelector("progress")!;
let running: AbortController | undefined;

export function showProgress(done: number, total: number | undefined): void {
  if (total) progress.value = done / total;
}

export function showFailure(error: Error): void {
  const excerpt = error.cause instanceof XmlError ? `\n${error.cause.excerpt}` : "";
  byId("failure").textContent = error.message + excerpt;
}

/** Runs one task at a time: a new one aborts the last. Its result is the status to show. */
export async function perform(
  status: string,
  task: (signal: AbortSignal) => Promise<string>,
): Promise<void> {
  running?.abort();
  const { signal } = (running = new AbortController());
  byId("failure").textContent = "";
  byId("status").textContent = status;
  progress.removeAttribute("value");
  progress.hidden = false;
  const outcome = await task(signal).catch((error: Error) => {
    if (!signal.aborted) showFailure(error);
    return "";
  });
  if (signal.aborted) return;
  byId("status").textContent = outcome;
  progress.hidden = true;
}
