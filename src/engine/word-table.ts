// Looks a stretch of text up without making a string of it, by the columns at its two ends.
import { columnsOf, TOP_BITS, viewOf } from './columns.ts';
import type { Transition, Words } from './grammar.ts';

export interface Word<Next> {
  readonly type: number;
  readonly next?: Next;
}

interface Entry<Next> extends Word<Next> {
  readonly text: string;
  readonly length: number;
  readonly head: number;
  readonly tail: number;
  /** A later word in the same slot. */
  readonly other?: Entry<Next>;
}

/** Four columns as one number, or as many as there are. */
const headOf = (view: DataView, start: number, length: number): number =>
  view.getInt32(start) >> (length < 4 ? (4 - length) << 3 : 0);

const tailOf = (view: DataView, start: number, length: number): number =>
  length > 4 ? view.getInt32((start + length - 4) | 0) : 0;

const CASE_BITS = 0x20202020;
const MIXER = 0x9e3779b1;

/** Hides letter case, and all differences outside ASCII. */
function fold(four: number): number {
  const wide = four & TOP_BITS;
  return four | CASE_BITS | (wide - (wide >>> 7));
}

/** `Next` is what a transition is compiled to. */
export class WordTable<Next> {
  readonly #slots: (Entry<Next> | undefined)[];
  /** Leaves as many bits of a hash as number the slots. */
  readonly #shift: number;
  readonly #fallback?: Word<Next>;
  readonly #anyCase: boolean;

  constructor({ lists, fallback, anyCase = false }: Words, compile: (next: Transition) => Next) {
    const characters = lists.reduce((sum, [, list]) => sum + list.length, 1);
    this.#shift = Math.clz32(characters);
    this.#slots = Array<Entry<Next> | undefined>(2 ** (32 - this.#shift)).fill(undefined);
    this.#anyCase = anyCase;
    this.#fallback = fallback && entry<Next>(fallback.id, undefined, '', 0, 0, undefined);
    // The first list goes in last, to be found first.
    for (const { 0: token, 1: list, 2: next } of [...lists].reverse()) {
      this.#add(anyCase ? list.toLowerCase() : list, token.id, next && compile(next));
    }
  }

  #add(list: string, type: number, next?: Next): void {
    const view = viewOf(columnsOf(list));
    let start = 0;
    for (const text of list.match(/\S+/g) ?? []) {
      start = list.indexOf(text, start);
      const head = headOf(view, start, text.length);
      const tail = tailOf(view, start, text.length);
      const slot = this.#slotOf(head, tail, text.length);
      this.#slots[slot] = entry(type, next, text, head, tail, this.#slots[slot]);
      start += text.length;
    }
  }

  #slotOf(head: number, tail: number, length: number): number {
    return Math.imul((Math.imul(fold(head), MIXER) + length) ^ fold(tail), MIXER) >>> this.#shift;
  }

  find(text: string, view: DataView, start: number, end: number): Word<Next> | undefined {
    const length = (end - start) | 0;
    const head = headOf(view, start, length);
    const tail = tailOf(view, start, length);
    let word = this.#slots[this.#slotOf(head, tail, length)];
    for (; word !== undefined; word = word.other) {
      if (word.length !== length) continue;
      if (word.head === head && word.tail === tail) {
        const endsTellAll = length <= 8 && !((head | tail) & TOP_BITS);
        if (endsTellAll || text.startsWith(word.text, start)) return word;
      }
      if (this.#anyCase && word.text === text.slice(start, end).toLowerCase()) return word;
    }
    return this.#fallback;
  }
}

/** All words have one shape, which keeps the scanner's loop fast. */
const entry = <Next>(
  type: number,
  next: Next | undefined,
  text: string,
  head: number,
  tail: number,
  other: Entry<Next> | undefined,
): Entry<Next> => ({ type, next, text, length: text.length, head, tail, other });
