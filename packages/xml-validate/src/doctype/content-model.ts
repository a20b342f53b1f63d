interface Position {
  /** Absent where the automaton moves on without an element. */
  readonly name?: string;
  readonly next: Position[];
}

interface Fragment {
  readonly start: Position;
  readonly end: Position;
}

/** Where a match stands after some children. States are made as they are reached, and kept. */
export class ContentState {
  readonly isComplete: boolean;
  readonly #waiting: Position[];
  readonly #after = new Map<string, ContentState | undefined>();

  constructor(
    private readonly model: {
      readonly end: Position;
      readonly states: Map<Position, ContentState>;
    },
    from: readonly Position[],
  ) {
    const reached = new Set(from);
    for (const { name, next } of reached)
      if (name === undefined) for (const position of next) reached.add(position);
    this.isComplete = reached.has(model.end);
    this.#waiting = [...reached].filter(({ name }) => name !== undefined);
  }

  get expected(): string[] {
    return [...new Set(this.#waiting.map(({ name }) => name!))].sort();
  }

  /** `undefined` if no such child may come here. */
  after(name: string): ContentState | undefined {
    if (!this.#after.has(name)) {
      const matched = this.#waiting.filter((position) => position.name === name);
      // Only an ambiguous model matches twice. Its states are not kept, since they can be very many.
      if (matched.length > 1)
        return new ContentState(
          this.model,
          matched.flatMap(({ next }) => next),
        );
      this.#after.set(name, matched[0] && this.#stateAfter(matched[0]));
    }
    return this.#after.get(name);
  }

  #stateAfter(position: Position): ContentState {
    const { states } = this.model;
    if (!states.has(position)) states.set(position, new ContentState(this.model, position.next));
    return states.get(position)!;
  }
}

/** The names in a `contentspec`, with repeats. */
export function namesIn(content: string): string[] {
  return content.match(/(?<=[\s(|,])[^ \t\r\n()|,?*+#]+/g) ?? [];
}

/** Builds Thompson's automaton for a `children` or `Mixed` production that is known to be well-formed. */
export function compileContent(content: string): ContentState {
  const groups: { parts: Fragment[]; isChoice: boolean }[] = [{ parts: [], isChoice: false }];
  for (const token of content.match(/[()|,?*+]|[^ \t\r\n()|,?*+]+/g)!) {
    const group = groups.at(-1)!;
    if (token === "(") groups.push({ parts: [], isChoice: false });
    else if (token === ")") groups.at(-2)!.parts.push(join(groups.pop()!));
    else if (token === "|" || token === ",") group.isChoice = token === "|";
    else if ("?*+".includes(token)) group.parts.push(repeat(group.parts.pop()!, token));
    else group.parts.push(single(token === "#PCDATA" ? undefined : token));
  }
  const [{ start, end }] = groups[0].parts;
  return new ContentState({ end, states: new Map() }, [start]);
}

function single(name: string | undefined): Fragment {
  const end = { next: [] };
  return { start: { name, next: [end] }, end };
}

function join({ parts, isChoice }: { parts: Fragment[]; isChoice: boolean }): Fragment {
  const end = { next: [] };
  for (const [index, part] of parts.entries())
    part.end.next.push((!isChoice && parts[index + 1]?.start) || end);
  return { start: { next: (isChoice ? parts : parts.slice(0, 1)).map(({ start }) => start) }, end };
}

function repeat(inner: Fragment, quantifier: string): Fragment {
  const end = { next: [] };
  inner.end.next.push(...(quantifier === "?" ? [end] : [inner.start, end]));
  return { start: { next: quantifier === "+" ? [inner.start] : [inner.start, end] }, end };
}
