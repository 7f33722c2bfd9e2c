// Where reading on is known to find no match. Without this memory, each of many unclosed openers
// would read to the end of the text.
import { tableEdition } from './automaton.ts';
import { TABLE } from './table.ts';

/** The distance between the offsets at which failed attempts are remembered. */
export const MILESTONE = 64;

/** An offset in the text and a row of the table, as one number that sorts by the offset. */
export const spotOf = (offset: number, row: number): number => offset * TABLE.length + row;

export class DeadEnds {
  readonly #spots = new Set<number>();
  #edition = tableEdition();

  has(spot: number): boolean {
    return this.#current().has(spot);
  }

  /** Notes the spots that an attempt passed after the offset at which it last found a match. */
  add(passed: number[], lastMatch: number): void {
    const spots = this.#current();
    for (const spot of passed) if (spot >= spotOf(lastMatch + 1, 0)) spots.add(spot);
  }

  /** Once the table has been emptied, the same rows mean something else. */
  #current(): Set<number> {
    if (this.#edition !== tableEdition()) this.#spots.clear();
    this.#edition = tableEdition();
    return this.#spots;
  }
}
