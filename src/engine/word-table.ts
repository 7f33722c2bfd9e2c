import { WIDE } from './columns.ts';
import type { Transition, Words } from './grammar.ts';

export interface Word {
  readonly type: number;
  readonly next?: Transition;
  readonly text: string;
  /** A later word in the same slot. */
  readonly other?: Word;
}

/** Ignores letter case, and all differences outside ASCII. */
const fold = (unit: number): number => Math.min(unit, WIDE) | 32;

const sketch = (length: number, first: number, middle: number, last: number): number =>
  fold(first) * 1471 + fold(middle) * 197 + fold(last) * 29 + length * 709;

/** A hash table that looks a stretch of text up without making a string of it. */
export class WordTable {
  readonly #slots: (Word | undefined)[];
  readonly #fallback?: Word;
  readonly #anyCase: boolean;

  constructor({ lists, fallback, anyCase = false }: Words) {
    const texts = lists.map(
      ([, list]) => (anyCase ? list.toLowerCase() : list).match(/\S+/g) ?? [],
    );
    const count = texts.reduce((sum, list) => sum + list.length, 0);
    this.#slots = Array<Word | undefined>(8 << (32 - Math.clz32(count))).fill(undefined);
    // The first list goes in last, to be found first.
    for (let index = lists.length - 1; index >= 0; index--) {
      const { 0: token, 2: next } = lists[index];
      texts[index].forEach((text) => this.#add(text, token.id, next));
    }
    this.#anyCase = anyCase;
    this.#fallback = fallback && { type: fallback.id, next: undefined, text: '', other: undefined };
  }

  #add(text: string, type: number, next?: Transition): void {
    const slots = this.#slots;
    const { length } = text;
    const middle = text.charCodeAt(length >> 1);
    const key = sketch(length, text.charCodeAt(0), middle, text.charCodeAt(length - 1));
    const slot = key & (slots.length - 1);
    slots[slot] = { type, next, text, other: slots[slot] };
  }

  find(text: string, columns: Uint8Array, start: number, end: number): Word | undefined {
    const slots = this.#slots;
    const length = end - start;
    const key = sketch(length, columns[start], columns[(start + end) >> 1], columns[end - 1]);
    for (let word = slots[key & (slots.length - 1)]; word; word = word.other) {
      if (word.text.length !== length) continue;
      let same = 0;
      while (same < length && columns[start + same] === word.text.charCodeAt(same)) same++;
      if (same === length) return word;
      if (!this.#anyCase && columns[start + same] < WIDE) continue;
      const found = text.slice(start, end);
      if (word.text === (this.#anyCase ? found.toLowerCase() : found)) return word;
    }
    return this.#fallback;
  }
}

const tables = new WeakMap<Words, WordTable>();

export const tableOf = (words: Words): WordTable =>
  tables.get(words) ?? tables.set(words, new WordTable(words)).get(words)!;
