import { byId, choice } from "./page.js";

/** More rows than this would make the page slow, and nobody reads them. */
const MAX_ROWS = 500;

export function showEntries(names: readonly string[], onChoose: (name: string) => void): void {
  const [list, filter] = [byId("entries"), byId("filter")];
  const toRow = (name: string): HTMLElement =>
    choice(name, (button) => {
      list.querySelector("[aria-current]")?.removeAttribute("aria-current");
      button.ariaCurrent = "true";
      onChoose(name);
    });
  const draw = (): void => {
    const matches = names.filter((name) => name.toLowerCase().includes(filter.value.toLowerCase()));
    list.replaceChildren(...matches.slice(0, MAX_ROWS).map(toRow));
    const hidden = matches.length - MAX_ROWS;
    byId("more").textContent = hidden > 0 ? `and ${hidden} more; filter to find them` : "";
  };
  filter.value = "";
  filter.oninput = draw;
  list.onkeydown = moveFocus;
  draw();
  list.querySelector("button")?.focus();
}

function moveFocus(event: KeyboardEvent): void {
  const row = (event.target as HTMLElement).closest("li");
  const rows: Record<string, Element | null | undefined> = {
    ArrowDown: row?.nextElementSibling,
    ArrowUp: row?.previousElementSibling,
    Home: row?.parentElement?.firstElementChild,
    End: row?.parentElement?.lastElementChild,
  };
  if (!(event.key in rows)) return;
  event.preventDefault();
  rows[event.key]?.querySelector("button")?.focus();
}
