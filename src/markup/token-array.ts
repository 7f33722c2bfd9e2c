import type { TokenPairs } from '../engine/job.ts';
import { search } from './search.ts';

/** A text's tokens from its start, as far as they are known. */
export class TokenArray {
  /** Set it lower to drop tokens. */
  count = 0;
  #classes: readonly string[] = [];
  #pairs: TokenPairs = new Int32Array();

  typeAt(index: number): string {
    return this.#classes[this.#pairs[index * 2]];
  }

  endAt(index: number): number {
    return this.#pairs[index * 2 + 1] ?? 0;
  }

  get pairs(): TokenPairs {
    return this.#pairs.subarray(0, this.count * 2);
  }

  /** The offset up to which there are tokens. */
  get end(): number {
    return this.endAt(this.count - 1);
  }

  /** The index of the token that has the character at `offset`. */
  indexAt(offset: number): number {
    return search(this.count, (index) => this.endAt(index) > offset);
  }

  /** Adds tokens, moving their offsets by `shift`. */
  add(pairs: TokenPairs, classes = this.#classes, shift = 0): void {
    const size = this.count * 2;
    if (size + pairs.length > this.#pairs.length) {
      const larger = new Int32Array(size * 2 + pairs.length);
      larger.set(this.pairs);
      this.#pairs = larger;
    }
    this.#pairs.set(pairs, size);
    for (let at = 1; shift && at < pairs.length; at += 2) this.#pairs[size + at] += shift;
    this.count += pairs.length / 2;
    this.#classes = classes;
  }

  /**
   * Follows an edit that put `length` characters in the place of those from `start` to `end`. The
   * new ones are plain, and the others keep their types until the text is lexed again.
   */
  edit(start: number, end: number, length: number): void {
    if (start >= this.end) return;
    const first = this.indexAt(start);
    const after = this.#pairs.slice(this.indexAt(end) * 2, this.count * 2);
    this.count = first;
    if (start > this.end) this.add(Int32Array.of(this.#pairs[first * 2], start));
    if (length && after.length) this.add(Int32Array.of(0, start + length));
    this.add(after, this.#classes, start + length - end);
  }

  /** The offset up to which these tokens and `other`'s are the same. */
  agreesUntil(other: TokenArray): number {
    const count = Math.min(this.count, other.count);
    const agrees = (at: number) =>
      this.endAt(at) === other.endAt(at) && this.typeAt(at) === other.typeAt(at);
    let index = 0;
    while (index < count && agrees(index)) index++;
    return this.endAt(index - 1);
  }
}
