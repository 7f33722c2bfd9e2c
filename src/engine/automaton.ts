// A transition table that tries all the rules of a state at once, filled in as text needs it.
// It picks what trying the rules in order would pick: the first rule that matches, at the length
// that a RegExp gives it.
import { Probe } from './character-set.ts';
import { EDGE_UNIT } from './columns.ts';
import { DOUBT, NO_VERDICT, type Progress } from './progress.ts';

// An entry of the table tells what one character does. From the lowest bit up, it has:
/** The verdict of the rule that matches, if one does. See `progress.ts`. */
export const VERDICT_MASK = 0xf;
/** The offset of the row for the next character, or 0 when there is no need to read on. */
export const ROW_MASK = 0x1ffff0;
/** The number of that rule, from 1. */
export const RULE_SHIFT = 21;
/** The sign, alone, in an entry that is not worked out yet. */
export const UNKNOWN = 1 << 31;

/** An entry of at least this has a rule that matches. */
export const MATCHED = 1 << RULE_SHIFT;
export const MOST_RULES = 1023;

/** Has room for every column, and leaves the verdict's bits of an offset free. */
const ROW_LENGTH = 160;
/** Past this many rows the RegExps take over, which needs at most two more rows for each rule. */
const MOST_ROWS = Math.floor(ROW_MASK / ROW_LENGTH) - 2 * MOST_RULES;
const MOST_ODD_ENTRIES = 2048;

/** A rule that may still match. */
interface Candidate {
  readonly rule: number;
  readonly progress: Progress;
}

export class Automaton {
  table = new Int32Array(ROW_LENGTH * 4).fill(UNKNOWN);
  readonly #all: Candidate[];
  /** The candidates of each row, best first. */
  readonly #rows: Candidate[][] = [];
  readonly #offsets = new Map<string, number>();
  readonly #startRows: number[] = [];
  /** Entries for units that a row treats unlike others in their column. */
  readonly #oddEntries = new Map<number, number>();

  constructor(patterns: Progress[]) {
    this.#all = patterns.map((progress, index) => ({ rule: index + 1, progress }));
    this.startRow(0);
  }

  /**
   * The row that tries the rules after the first `skipped`; for all rules it is row 0. Its entries
   * are for the character before the match.
   */
  startRow(skipped: number): number {
    this.#startRows[skipped] ??= this.#addRow(this.#all.slice(skipped));
    return this.#startRows[skipped];
  }

  /** Gives an entry that the table lacks. */
  workOut(row: number, unit: number): number {
    const oddKey = (row / ROW_LENGTH) * (EDGE_UNIT + 1) + unit;
    const odd = this.#oddEntries.get(oddKey);
    if (odd !== undefined) return odd;
    const probe = new Probe(unit);
    const entry = this.#follow(this.#rows[row / ROW_LENGTH], probe);
    if (probe.alike) this.#fill(row, probe.alike, entry);
    else {
      if (this.#oddEntries.size >= MOST_ODD_ENTRIES) this.#oddEntries.clear();
      this.#oddEntries.set(oddKey, entry);
    }
    return entry;
  }

  #fill(row: number, columns: bigint, entry: number): void {
    const { table } = this;
    const bits = columns.toString(2);
    const top = row + bits.length;
    for (let from = 0; from >= 0;) {
      const gap = bits.indexOf('0', from);
      table.fill(entry, gap < 0 ? row : top - gap, top - from);
      from = gap < 0 ? gap : bits.indexOf('1', gap);
    }
  }

  #follow(candidates: Candidate[], probe: Probe): number {
    const survivors: Candidate[] = [];
    let match = 0;
    for (let index = 0; index < candidates.length && !match; index++) {
      const { rule, progress } = candidates[index];
      const { verdict, next } = progress.move(probe);
      if (next) survivors.push({ rule, progress: next });
      if (verdict !== NO_VERDICT) match = (rule << RULE_SHIFT) | verdict;
      if (next?.certain) break;
    }
    return match | (survivors.length && this.#rowOf(survivors));
  }

  #rowOf(candidates: Candidate[]): number {
    const key = candidates.map(({ rule, progress }) => `${rule}:${progress.id}`).join();
    const known = this.#offsets.get(key);
    if (known) return known;
    const [{ rule, progress }] = candidates;
    if (this.#rows.length >= MOST_ROWS && (candidates.length > 1 || progress !== DOUBT)) {
      return this.#rowOf([{ rule, progress: DOUBT }]);
    }
    const row = this.#addRow(candidates);
    this.#offsets.set(key, row);
    return row;
  }

  #addRow(candidates: Candidate[]): number {
    const row = this.#rows.length * ROW_LENGTH;
    this.#rows.push(candidates);
    if (row === this.table.length) {
      const larger = new Int32Array(row * 2).fill(UNKNOWN, row);
      larger.set(this.table);
      this.table = larger;
    }
    return row;
  }
}
