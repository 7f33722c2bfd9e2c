// A copy of the columns around the place where lexing stands. Like the table, it is a constant so
// that the hot loop reads it without checks.
import { NO_COLUMN } from './table.ts';

const MOST_SHOWN = 1 << 14;

/** After the last column that it shows comes `NO_COLUMN`, at which every automaton stops. */
export const WINDOW = new Uint8Array(MOST_SHOWN + 1);

let viewers = 0;
let lastViewer = 0;

/** One text's use of the window. Texts that are lexed in turns take it from each other. */
export class Viewer {
  readonly #id = ++viewers;
  readonly #columns: Uint8Array;
  /** How many columns the text has, with its edge. */
  readonly #length: number;
  #from = 0;
  #to = 0;

  constructor(columns: Uint8Array, length: number) {
    this.#columns = columns;
    this.#length = length;
  }

  /** Brings an offset and the one before it into the window. Returns where the window starts. */
  show(offset: number): number {
    const from = Math.max(offset - 1, 0);
    if (!this.#shows(from) || offset >= this.#to) {
      lastViewer = this.#id;
      this.#from = from;
      this.#to = Math.min(from + MOST_SHOWN, this.#length);
      WINDOW.set(this.#columns.subarray(from, this.#to));
      WINDOW[this.#to - from] = NO_COLUMN;
    }
    return this.#from;
  }

  /** Changes a column, and its copy. */
  set(offset: number, column: number): void {
    this.#columns[offset] = column;
    if (this.#shows(offset)) WINDOW[offset - this.#from] = column;
  }

  #shows(offset: number): boolean {
    return lastViewer === this.#id && offset >= this.#from && offset < this.#to;
  }
}
