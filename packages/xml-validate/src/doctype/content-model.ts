interface Position {
  /** Absent where the automaton moves on without an element. */
  readonly name?: string;
  readonly next: Position[];
}

interface Fragment {
  readonly start: Position;
  readonly end: Position;
}

/** How many positions the kept states of one model may hold. A sequence of n optional names has n² / 2. */
const POSITIONS_KEPT = 1_000_000;

interface Model {
  readonly end: Position;
  readonly states: Map<Position, ContentState>;
  room: number;
}

/** Where a match stands after some children. States are made as they are reached, and kept. */
export class ContentState {
  readonly isComplete: boolean;
  /** For each name that may come, where it leads. Only an ambiguous model has more than one. */
  readonly #moves = new Map<string, Position[]>();

  constructor(
    private readonly model: Model,
    from: readonly Position[],
  ) {
    const reached = new Set(from);
    for (const { name, next } of reached) {
      if (name === undefined) for (const position of next) reached.add(position);
      else if (this.#moves.has(name)) this.#moves.get(name)!.push(next[0]);
      else this.#moves.set(name, [next[0]]);
    }
    this.isComplete = reached.has(model.end);
  }

  get expected(): string[] {
    return [...this.#moves.keys()].sort();
  }

  /** `undefined` if no such child may come here. */
  after(name: string): ContentState | undefined {
    const { model } = this;
    const targets = this.#moves.get(name);
    // An ambiguous model's states are not kept, since they can be very many.
    if (targets?.length !== 1) return targets && new ContentState(model, targets);
    const target = (targets[0] = nextFork(targets[0]));
    const known = model.states.get(target);
    if (known) return known;
    const state = new ContentState(model, targets);
    if ((model.room -= state.#moves.size) > 0) model.states.set(target, state);
    return state;
  }
}

/** All the names of a choice lead to the same, and so share a state. */
function nextFork(start: Position): Position {
  let position = start;
  while (position.name === undefined && position.next.length === 1) position = position.next[0];
  return position;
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
  return new ContentState({ end, states: new Map(), room: POSITIONS_KEPT }, [start]);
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
