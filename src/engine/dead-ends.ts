// Where reading on is known to find no match. Without this memory, each of many unclosed openers
// would read to the end of the text.
import { ROW_MASK, type Automaton } from './automaton.ts';

/** The distance between the offsets at which failed attempts are remembered. */
export const MILESTONE = 64;

/** An offset in the text and a row of an automaton, as one number that sorts by the offset. */
export const spotOf = (offset: number, row: number): number => offset * ROW_MASK + row;

export class DeadEnds {
  readonly #spots = new Map<Automaton, Set<number>>();

  has(automaton: Automaton, spot: number): boolean {
    return this.#spots.get(automaton)?.has(spot) ?? false;
  }

  /** Notes the spots that an attempt passed after the offset at which it last found a match. */
  add(automaton: Automaton, passed: number[], lastMatch: number): void {
    const spots = this.#spots.get(automaton) ?? new Set();
    this.#spots.set(automaton, spots);
    for (const spot of passed) if (spot >= spotOf(lastMatch + 1, 0)) spots.add(spot);
  }
}
