// Places a lexer's tokens among a block's markup. Pages and build mode share it.
import type { TokenPairs } from '../engine/job.ts';
import type { TextToken } from '../engine/token-list.ts';
import type { Gap } from './callouts.ts';

/** The first index below `count` that passes a test which all later ones pass too. */
function search(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  while (low < count) {
    const middle = (low + count) >> 1;
    if (passes(middle)) count = middle;
    else low = middle + 1;
  }
  return low;
}

export class Colouring {
  /** All of the block's text, with a newline for each `<br>`. */
  readonly text: string;
  /** What the lexer sees, and what the copy button copies. */
  readonly code: string;
  readonly #gaps: Gap[];
  /** How many characters are hidden before each gap, and after the last. */
  readonly #hidden = [0];
  #classes: readonly string[] = [];
  #pairs: TokenPairs = new Int32Array();
  #size = 0;

  constructor(text: string, gaps: Gap[]) {
    let code = '';
    let at = 0;
    for (const { start, end } of gaps) {
      code += text.slice(at, start);
      this.#hidden.push((at = end) - code.length);
    }
    this.text = text;
    this.code = code + text.slice(at);
    this.#gaps = gaps;
  }

  /** Takes the next tokens of `code`, or the first ones if `fresh`. */
  add(pairs: TokenPairs, classes: readonly string[], fresh?: boolean): void {
    const size = fresh ? 0 : this.#size;
    this.#size = size + pairs.length;
    if (this.#size > this.#pairs.length) {
      const larger = new Int32Array(this.#size + size);
      larger.set(this.#pairs);
      this.#pairs = larger;
    }
    this.#pairs.set(pairs, size);
    this.#classes = classes;
  }

  /** Whether tokens have come for all of `text` before `end`. */
  covers(end: number): boolean {
    const gap = search(this.#gaps.length, (index) => this.#gaps[index].start >= end);
    return (this.#pairs[this.#size - 1] ?? 0) >= end - this.#hidden[gap];
  }

  /** The tokens of a stretch of `text`, cut to fit it. */
  tokens(start: number, end: number, withoutGaps?: boolean): TextToken[] {
    const tokens: TextToken[] = [];
    const gaps = this.#gaps;
    const pairs = this.#pairs;
    const count = this.#size / 2;
    for (let next = search(gaps.length, (index) => gaps[index].end > start); start < end;) {
      const gap = gaps[next];
      const hidden = this.#hidden[next];
      const inGap = gap?.start <= start;
      let type = inGap ? gap.type : '';
      let stop = Math.min(end, (inGap ? gap.end : gap?.start) ?? end);
      if (inGap) next++;
      else {
        const token = search(count, (index) => pairs[index * 2 + 1] > start - hidden);
        if (token < count) {
          type = this.#classes[pairs[token * 2]];
          stop = Math.min(stop, pairs[token * 2 + 1] + hidden);
        }
      }
      const text = this.text.slice(start, (start = stop));
      if (inGap && withoutGaps) continue;
      if (tokens.at(-1)?.type === type) tokens.at(-1)!.text += text;
      else tokens.push({ type, text });
    }
    return tokens;
  }
}
