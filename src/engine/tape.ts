import { columnsOf, viewOf } from './columns.ts';
import type { TokenPairs } from './job.ts';
import { Viewer } from './window.ts';

const FIRST_CAPACITY = 1 << 12;

/** The text of a run and the tokens found so far, shared by all the languages in it. */
export class Tape {
  readonly text: string;
  /** The automaton's column for each character. */
  readonly columns: Uint8Array;
  readonly view: DataView;
  readonly viewer: Viewer;
  pairs: TokenPairs;
  size = 0;

  constructor(text: string, columns = columnsOf(text), pairs?: TokenPairs) {
    this.columns = columns;
    this.view = viewOf(columns);
    this.viewer = new Viewer(columns, text.length + 1);
    this.text = text;
    this.pairs = pairs ?? new Int32Array(Math.min(text.length * 2 + 2, FIRST_CAPACITY));
  }

  /** Where the last token ends. */
  get end(): number {
    return this.size && this.pairs[this.size - 1];
  }

  add(type: number, end: number): void {
    const { size } = this;
    if (size && this.pairs[size - 2] === type) {
      this.pairs[size - 1] = end;
      return;
    }
    if (size === this.pairs.length) {
      const larger = new Int32Array(size * 2);
      larger.set(this.pairs);
      this.pairs = larger;
    }
    this.pairs[size] = type;
    this.pairs[size + 1] = end;
    this.size = size + 2;
  }
}
