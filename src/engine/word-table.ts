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
const sketch = (length: number, first: number, middle: number, last: number): number =>
  (first | 32) * 1471 + (middle | 32) * 197 + (last | 32) * 29 + length * 709;

/** A hash table that looks a stretch of text up without making a string of it. */
export class WordTable {
  readonly #slots: (Word | undefined)[];
  readonly #fallback?: Word;
  readonly #anyCase: boolean;

  constructor({ lists, fallback, anyCase = false }: Words) {
    const all = lists.flatMap(([{ id }, list, next]) =>
      ((anyCase ? list.toLowerCase() : list).match(/\S+/g) ?? []).map((text) => ({
        id,
        next,
        text,
      })),
    );
    const slots = (this.#slots = Array<Word | undefined>(8 << (32 - Math.clz32(all.length))).fill(
      undefined,
    ));
    for (const { id, next, text } of all.reverse()) {
      const { length } = text;
      const at = (index: number) => Math.min(text.charCodeAt(index), WIDE);
      const slot = sketch(length, at(0), at(length >> 1), at(length - 1)) & (slots.length - 1);
      slots[slot] = { type: id, next, text, other: slots[slot] };
    }
    this.#anyCase = anyCase;
    this.#fallback = fallback && { type: fallback.id, next: undefined, text: '', other: undefined };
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
