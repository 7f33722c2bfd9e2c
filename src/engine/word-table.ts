import { WIDE } from './automaton.ts';
import type { Transition, Words } from './grammar.ts';

export interface Word {
  readonly type: number;
  readonly next?: Transition;
}

const FILTER_SIZE = 1 << 13;

/** Ignores letter case, and all differences outside ASCII. */
const sketch = (length: number, first: number, middle: number, last: number): number =>
  ((first | 32) * 1471 + (middle | 32) * 197 + (last | 32) * 29 + length * 709) & (FILTER_SIZE - 1);

/** A word list that rules out most other identifiers without making a string of them. */
export class WordTable {
  readonly #words = new Map<string, Word>();
  readonly #filter = new Uint8Array(FILTER_SIZE);
  readonly #fallback?: Word;
  readonly #anyCase?: boolean;

  constructor({ lists, fallback, anyCase }: Words) {
    this.#anyCase = anyCase;
    this.#fallback = fallback && { type: fallback.id, next: undefined };
    for (const [token, list, next] of lists) {
      const entry = { type: token.id, next };
      for (const word of (anyCase ? list.toLowerCase() : list).match(/\S+/g) ?? []) {
        const { length } = word;
        const at = (index: number) => Math.min(word.charCodeAt(index), WIDE);
        if (!this.#words.has(word)) this.#words.set(word, entry);
        this.#filter[sketch(length, at(0), at(length >> 1), at(length - 1))] = 1;
      }
    }
  }

  find(text: string, columns: Uint8Array, start: number, end: number): Word | undefined {
    const key = sketch(end - start, columns[start], columns[(start + end) >> 1], columns[end - 1]);
    if (!this.#filter[key]) return this.#fallback;
    const word = text.slice(start, end);
    return this.#words.get(this.#anyCase ? word.toLowerCase() : word) ?? this.#fallback;
  }
}

const tables = new WeakMap<Words, WordTable>();

export const tableOf = (words: Words): WordTable =>
  tables.get(words) ?? tables.set(words, new WordTable(words)).get(words)!;
