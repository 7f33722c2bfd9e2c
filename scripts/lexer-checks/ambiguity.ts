// Finds loops that can take the same text in two ways, on which a RegExp needs exponential time to
// fail. scslre sees only those that a run of one character sets off, and misses `(?:\\.|[^"])*"`.
import { ANYTHING } from '../../src/engine/character-set.ts';
import { canBeEmpty, parsePattern, type Term } from '../../src/engine/pattern.ts';

/** A character of the pattern. It lists a successor once for each way of getting there. */
interface Position {
  id: number;
  ways: Way[];
}

interface Way {
  to: Position;
  /** The characters that the position takes, less those that a lookahead on the way refuses. */
  columns: bigint;
}

/** The ways into a term, and the positions that it can end with. */
interface Ends {
  first: Way[];
  last: Exit[];
  /** What the next character may be, for each way of matching nothing. */
  empty: bigint[];
}

interface Exit {
  from: Position;
  /** What the next character may be. */
  columns: bigint;
}

/** What a lookahead allows as the next character. It errs on the side of allowing. */
function allowedBy(body: Term, negated: boolean): bigint {
  if (!negated) return canBeEmpty(body) ? ANYTHING.all : startsOf(body);
  return ANYTHING.all & ~singlesOf(body);
}

function startsOf(term: Term): bigint {
  return new Graph(term).first.reduce((all, way) => all | way.columns, 0n);
}

/** The characters that match a term all by themselves. */
function singlesOf(term: Term): bigint {
  if (term.kind === 'character') return term.set.all;
  if (term.kind !== 'group') return 0n;
  const singles = term.alternatives.filter((terms) => terms.length === 1);
  return singles.reduce((all, [only]) => all | singlesOf(only), 0n);
}

const narrowed = <Item extends { columns: bigint }>(items: Item[], limits: bigint[]): Item[] =>
  limits.flatMap((limit) => items.map((item) => ({ ...item, columns: item.columns & limit })));

function connect(exits: Exit[], ways: Way[]): void {
  for (const { from, columns } of exits) from.ways.push(...narrowed(ways, [columns]));
}

function sequence(before: Ends, after: Ends): Ends {
  connect(before.last, after.first);
  const empty = before.empty.flatMap((one) => after.empty.map((other) => one & other));
  return {
    first: [...before.first, ...narrowed(after.first, before.empty)],
    last: [...after.last, ...narrowed(before.last, after.empty)],
    empty: [...new Set(empty)],
  };
}

/** Any character, and one more bit, which passing a lookaround clears. */
const FREELY = ANYTHING.all * 2n + 1n;
const NOTHING: Ends = { first: [], last: [], empty: [FREELY] };
/** A loop with no more turns than this does little harm, and is written out. */
const FEW_TURNS = 8;

class Graph {
  readonly positions: Position[] = [];
  readonly lookarounds: Term[] = [];
  readonly first: Way[];

  constructor(term: Term) {
    const { first, last } = this.#add(term);
    this.first = first;
    // A match that gets to such an end has succeeded, and will not come back to try other ways.
    for (const { from, columns } of last) if (columns === FREELY) from.ways = [];
  }

  #add(term: Term): Ends {
    switch (term.kind) {
      case 'group': {
        const choices = term.alternatives.map((terms) =>
          terms.map((inner) => this.#add(inner)).reduce(sequence, NOTHING),
        );
        return {
          first: choices.flatMap(({ first }) => first),
          last: choices.flatMap(({ last }) => last),
          empty: [...new Set(choices.flatMap(({ empty }) => empty))],
        };
      }
      case 'repeat': {
        if (term.most > 1 && term.most <= FEW_TURNS) {
          const rest = { ...term, least: Math.max(term.least - 1, 0), most: term.most - 1 };
          const turns = sequence(this.#add(term.body), this.#add(rest));
          return term.least ? turns : { ...turns, empty: NOTHING.empty };
        }
        const body = this.#add(term.body);
        if (term.most > 1) connect(body.last, body.first);
        return term.least ? body : { ...body, empty: NOTHING.empty };
      }
      case 'ahead':
        this.lookarounds.push(term.body);
        return { ...NOTHING, empty: [allowedBy(term.body, term.negated)] };
      case 'behind':
        this.lookarounds.push(term.body);
        return { ...NOTHING, empty: [ANYTHING.all] };
      default: {
        const columns = term.kind === 'character' ? term.set.some : ANYTHING.all;
        const position = { id: this.positions.length, ways: [] };
        this.positions.push(position);
        const last = [{ from: position, columns: FREELY }];
        return { first: [{ to: position, columns }], last, empty: [] };
      }
    }
  }
}

/** Whether two different walks can leave `home` and come back to it, reading the same text. */
function hasTwoWaysHome(home: Position): boolean {
  const seen = new Set<string>();
  const walks = [{ one: home, other: home, hasParted: false }];
  for (const { one, other, hasParted: hadParted } of walks) {
    for (const a of one.ways) {
      for (const b of other.ways) {
        if (!(a.columns & b.columns)) continue;
        const hasParted = hadParted || a !== b;
        if (hasParted && a.to === home && b.to === home) return true;
        const key = `${a.to.id} ${b.to.id} ${hasParted}`;
        if (!seen.has(key)) walks.push({ one: a.to, other: b.to, hasParted });
        seen.add(key);
      }
    }
  }
  return false;
}

function isAmbiguous(term: Term): boolean {
  const { positions, lookarounds } = new Graph(term);
  const loopsBack = (position: Position) => position.ways.some(({ to }) => to.id <= position.id);
  return positions.filter(loopsBack).some(hasTwoWaysHome) || lookarounds.some(isAmbiguous);
}

export const hasAmbiguousLoop = (pattern: RegExp): boolean => isAmbiguous(parsePattern(pattern));
