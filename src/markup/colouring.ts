// Places a lexer's tokens among a block's markup. Pages and build mode share it.
import type { TextToken } from '../engine/token-list.ts';
import type { Gap } from './gaps.ts';
import { search } from './search.ts';
import { TokenArray } from './token-array.ts';

/** What one node shows: a token or a part of one, or with no text a line's number or mark. */
export interface Piece extends TextToken {
  /** Its offset in the block's text. */
  start: number;
  /** By default `span`, or bare text if it has no type. */
  tag?: string;
  attributes?: [name: string, value: string][];
}

export class Colouring {
  /** All of the block's text, with a newline for each `<br>`. */
  readonly text: string;
  /** What the lexer sees: the text without its callouts. */
  readonly code: string;
  /** The tokens of `code`. */
  tokens: TokenArray;
  readonly #gaps: Gap[];
  /** How many characters are hidden before each gap, and after the last. */
  readonly #hidden = [0];

  constructor(text: string, gaps: Gap[], tokens = new TokenArray()) {
    let code = '';
    let at = 0;
    for (const { start, end } of gaps) {
      code += text.slice(at, start);
      this.#hidden.push(end - code.length);
      at = end;
    }
    this.text = text;
    this.code = code + text.slice(at);
    this.tokens = tokens;
    this.#gaps = gaps;
  }

  /** The pieces of a stretch of `text`, cut to fit it. Text that has no tokens yet is plain. */
  pieces(from: number, to: number, withoutGaps?: boolean): Piece[] {
    const { tokens } = this;
    const gaps = this.#gaps;
    const pieces: Piece[] = [];
    let nextGap = search(gaps.length, (index) => gaps[index].end > from);
    let token = -1;
    for (let start = from, end; start < to; start = end) {
      const gap = gaps[nextGap];
      const hidden = this.#hidden[nextGap];
      const isInGap = gap?.start <= start;
      let type = isInGap ? gap.type : '';
      end = Math.min(to, (isInGap ? gap.end : gap?.start) ?? to);
      if (isInGap) {
        nextGap++;
        if (withoutGaps) continue;
      } else {
        if (token < 0) token = tokens.indexAt(start - hidden);
        while (token < tokens.count && tokens.endAt(token) + hidden <= start) token++;
        if (token < tokens.count) {
          type = tokens.typeAt(token);
          end = Math.min(end, tokens.endAt(token) + hidden);
        }
      }
      const text = this.text.slice(start, end);
      const last = pieces.at(-1);
      if (last?.type === type) last.text += text;
      else pieces.push({ start, type, text });
    }
    return pieces;
  }
}
