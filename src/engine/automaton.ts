// Rows of the table that try all the rules of a state at once, filled in as text needs them.
// It picks what trying the rules in order would pick: the first rule that matches, at the length
// that a RegExp gives it.
import { Probe } from './character-set.ts';
import { EDGE_UNIT } from './columns.ts';
import { DOUBT, NO_VERDICT, type Progress } from './progress.ts';
import {
  MOST_RULES,
  NO_ROW,
  PLAIN_TYPES,
  ROW_LENGTH,
  RULE_SHIFT,
  TABLE,
  UNKNOWN,
} from './table.ts';

/** Past this many rows in one automaton, the RegExps take over. */
const MOST_ROWS = 1 << 13;
const rowsForTypes = (rules: number): number => Math.ceil((rules + 1) / ROW_LENGTH);
/** Leaves room for an automaton's types, and for the row that hands the last match to a RegExp. */
const FULL = Math.floor(TABLE.length / ROW_LENGTH) - rowsForTypes(MOST_RULES) - 1;
const MOST_ODD_ENTRIES = 2048;

interface Pattern {
  /** Costs a parse, so it is read only when a row needs it. */
  readonly start: Progress;
  /** See `PLAIN_TYPES`. */
  readonly plainType: number;
}

/** A rule that may still match. */
interface Candidate {
  readonly rule: number;
  readonly progress: Progress;
}

/** The candidates of each row of the table, best first. */
const rows: Candidate[][] = [[]];
/** The automata that have rows. */
const tenants: Automaton[] = [];
let edition = 0;

/** Changes whenever the table is full and starts afresh, which bounds its memory. */
export const tableEdition = (): number => edition;

function emptyTable(): void {
  for (const automaton of tenants.splice(0)) automaton.forgetRows();
  rows.length = 1;
  edition++;
}

function addRow(candidates: Candidate[]): number {
  const row = rows.length * ROW_LENGTH;
  rows.push(candidates);
  TABLE.fill(UNKNOWN, row, row + ROW_LENGTH);
  return row;
}

function fill(row: number, columns: bigint, entry: number): void {
  const bits = columns.toString(2);
  const top = row + bits.length;
  for (let from = 0; from >= 0;) {
    const gap = bits.indexOf('0', from);
    TABLE.fill(entry, gap < 0 ? row : top - gap, top - from);
    from = gap < 0 ? gap : bits.indexOf('1', gap);
  }
}

export class Automaton {
  /** `startRow(0)`, once it has been asked for. */
  firstRow = NO_ROW;
  readonly #patterns: readonly Pattern[];
  readonly #offsets = new Map<string, number>();
  #startRows: number[] = [];
  /** Entries for units that a row treats unlike others in their column. */
  readonly #oddEntries = new Map<number, number>();

  constructor(patterns: readonly Pattern[]) {
    this.#patterns = patterns;
  }

  /**
   * The row that tries the rules after the first `skipped`. Its entries are for the character
   * before the match. Rows from before this call may no longer be valid.
   */
  startRow(skipped: number): number {
    if (rows.length >= FULL) emptyTable();
    if (!this.#startRows.length) tenants.push(this);
    this.#startRows[skipped] ??= addRow(
      this.#patterns
        .map(({ start }, index) => ({ rule: index + 1, progress: start }))
        .slice(skipped),
    );
    if (!skipped && this.firstRow === NO_ROW) {
      this.firstRow = this.#startRows[0];
      this.#addTypes();
    }
    return this.#startRows[skipped];
  }

  #addTypes(): void {
    const types = this.#patterns.map(({ plainType }) => plainType);
    for (let count = rowsForTypes(types.length); count > 0; count--) addRow([]);
    TABLE.set(types, this.firstRow + PLAIN_TYPES + 1);
  }

  forgetRows(): void {
    this.firstRow = NO_ROW;
    this.#startRows = [];
    this.#offsets.clear();
    this.#oddEntries.clear();
  }

  /** Gives an entry that the table lacks. */
  workOut(row: number, unit: number): number {
    const oddKey = (row / ROW_LENGTH) * (EDGE_UNIT + 1) + unit;
    const odd = this.#oddEntries.get(oddKey);
    if (odd !== undefined) return odd;
    const probe = new Probe(unit);
    const entry = this.#follow(rows[row / ROW_LENGTH], probe);
    if (probe.alike) fill(row, probe.alike, entry);
    else {
      if (this.#oddEntries.size >= MOST_ODD_ENTRIES) this.#oddEntries.clear();
      this.#oddEntries.set(oddKey, entry);
    }
    return entry;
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
    const crowded = this.#offsets.size >= MOST_ROWS || rows.length >= FULL;
    if (crowded && (candidates.length > 1 || progress !== DOUBT)) {
      return this.#rowOf([{ rule, progress: DOUBT }]);
    }
    const row = addRow(candidates);
    this.#offsets.set(key, row);
    return row;
  }
}
