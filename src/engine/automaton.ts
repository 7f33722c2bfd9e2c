// A transition table that tries all the rules of a state at once, filled in as text needs it.
// It picks what trying the rules in order would pick: the first rule that matches, at the length
// that a backtracking engine gives it.
import { EDGE, WIDE } from './columns.ts';
import { toGraph, type Graph, type Node } from './pattern.ts';

const COLUMNS = EDGE + 1;

/**
 * An entry is `row << RULE_BITS | rule + 1`: the row after this character (0 for none), and the
 * rule that accepts before it (0 for none). An entry that is not worked out yet is negative.
 */
export const RULE_BITS = 10;
export const RULE_MASK = (1 << RULE_BITS) - 1;
const MOST_CELLS = 1 << (31 - RULE_BITS);

interface Position {
  /** Where each candidate match stands, best first. */
  readonly threads: Node[];
  /** A previous character; any other that leads to this row passes the same checks. */
  readonly before: string;
  readonly wide: Map<string, number>;
}

function passes(check: RegExp, before: string, after: string): boolean {
  check.lastIndex = before.length;
  return check.test(before + after);
}

export class Automaton {
  table = new Int32Array(COLUMNS * 4).fill(-1);
  readonly graphs: Graph[];
  readonly #behind: RegExp[];
  readonly #positions: Position[] = [];
  readonly #starts: Map<string, number>[] = [];
  readonly #rows = new Map<string, number>();

  /** Row 0 is special: indexed by the previous character, it gives the row to start from. */
  constructor(patterns: RegExp[]) {
    this.graphs = patterns.map(toGraph);
    this.#behind = [...new Set(this.graphs.flatMap((graph) => graph.behind))];
    this.#positions.push({ threads: [], before: '', wide: new Map() });
  }

  /** The entry for a character, or for '' at an edge of the text. */
  step(row: number, character: string): number {
    const position = this.#positions[row / COLUMNS];
    const column = character ? Math.min(character.charCodeAt(0), WIDE) : EDGE;
    let entry = column === WIDE ? position.wide.get(character) : undefined;
    if (entry !== undefined) return entry;
    entry = row ? this.#follow(position, character) : this.startAt(0, character) << RULE_BITS;
    if (column === WIDE) position.wide.set(character, entry);
    else this.table[row + column] = entry;
    return entry;
  }

  /** The row that tries only the rules from `first` on. */
  startAt(first: number, before: string): number {
    const starts = (this.#starts[first] ??= new Map());
    if (!starts.has(before)) {
      const threads = this.graphs.slice(first).map((graph) => graph.start);
      starts.set(before, this.#rowOf(threads, before));
    }
    return starts.get(before)!;
  }

  #follow({ threads, before }: Position, character: string): number {
    const seen = new Set<Node>();
    let survivors: Node[] = [];
    let accepted = -1;
    const visit = (node?: Node): void => {
      if (!node || accepted >= 0 || seen.has(node)) return;
      seen.add(node);
      if (!node.next) accepted = node.rule;
      else if (node.atom) {
        if (node.atom.test(character)) survivors.push(node.next);
      } else if (!node.check || passes(node.check, before, character)) {
        visit(node.next);
        visit(node.other);
      }
    };
    threads.forEach(visit);
    // The real expression finds an inexact rule's length, so there is no need to read on for it.
    if (accepted >= 0 && !this.graphs[accepted].exact) {
      survivors = survivors.filter((node) => node.rule < accepted);
    }
    const row = survivors.length && this.#rowOf([...new Set(survivors)], character);
    return (row << RULE_BITS) | (accepted + 1);
  }

  #rowOf(threads: Node[], before: string): number {
    const context = this.#behind.map((check) => +passes(check, before, ''));
    const key = `${context} ${threads.map((node) => node.id)}`;
    let row = this.#rows.get(key);
    if (row) return row;
    row = this.#positions.length * COLUMNS;
    if (row + COLUMNS > MOST_CELLS) throw new RangeError('the patterns of a state are too complex');
    if (row >= this.table.length) {
      const larger = new Int32Array(row * 2).fill(-1);
      larger.set(this.table);
      this.table = larger;
    }
    this.#positions.push({ threads, before, wide: new Map() });
    this.#rows.set(key, row);
    return row;
  }
}
