// Where line numbers and marks go among a block's pieces. Pages and build mode share it.
import type { Piece } from './colouring.ts';
import { search } from './search.ts';

export const NUMBER = 'vermeil-number';
/** The types of marks. A mark has no text: it takes in what follows it, up to the line's end. */
export const MARKS = {
  /** A line that has only text and callouts, in one element as wide as the block. */
  whole: 'hll vermeil-line',
  /** Other markup stays where it is, so its line is marked in parts. The first draws the band. */
  band: 'hll vermeil-band',
  rest: 'hll vermeil-rest',
};

export interface Numbering {
  numbers: boolean;
  /** The first line's number. */
  first: number;
  isMarked(number: number): boolean;
}

/** Some text with no markup in it. It is empty where a line starts with a callout or `<br>`. */
export interface Stretch {
  start: number;
  end: number;
}

export interface Markup {
  text: string;
  /** All the stretches. */
  runs: Stretch[];
  /** The offsets, in order, of all markup other than callouts and `<br>`. */
  barriers: number[];
}

const isEmpty = ({ start, end }: Stretch) => start === end;

export class Lines {
  /** The offset at which each line starts. */
  readonly #starts = [0];
  #length = 0;
  #barriers: number[] = [];
  /** Where there are empty stretches, which have the numbers of their lines. */
  #empty = new Set<number>();

  /** Takes the block's text and markup. The text is as before up to `from`. */
  read({ text, barriers, runs }: Markup, from = 0): void {
    const starts = this.#starts;
    starts.length = this.#indexAt(from) + 1;
    for (let at = text.indexOf('\n', from); at >= 0; at = text.indexOf('\n', at + 1)) {
      starts.push(at + 1);
    }
    this.#length = text.length;
    this.#barriers = barriers;
    this.#empty = new Set(runs.filter(isEmpty).map(({ start }) => start));
  }

  /** A newline at the end of the text starts no line. */
  get count(): number {
    return this.#starts.length - Number(this.#starts.at(-1) === this.#length);
  }

  /** Adds numbers and marks to a stretch's pieces. If `isSealed`, no mark can reach out of it. */
  decorate(pieces: Piece[], stretch: Stretch, numbering: Numbering, isSealed?: boolean): Piece[] {
    const result: Piece[] = [];
    let line = this.#indexAt(stretch.start);
    const isMarked = () => numbering.isMarked(numbering.first + line);

    const open = (start: number) => {
      const isLineStart =
        start === this.#starts[line] && (isEmpty(stretch) || !this.#empty.has(start));
      if (numbering.numbers && isLineStart) {
        const number = `${numbering.first + line}`;
        result.push({ start, type: NUMBER, text: '', attributes: [['data-number', number]] });
      }
      if (!isMarked()) return;
      const isWhole = this.#isWhole(line, isSealed ? stretch : undefined);
      if (isLineStart) result.push({ start, type: isWhole ? MARKS.whole : MARKS.band, text: '' });
      else if (!isWhole && start < this.#endOf(line))
        result.push({ start, type: MARKS.rest, text: '' });
    };

    open(stretch.start);
    for (const piece of pieces) {
      let { start, text } = piece;
      for (let cut = text.indexOf('\n'); cut >= 0; cut = text.indexOf('\n')) {
        if (cut) result.push({ ...piece, start, text: text.slice(0, cut) });
        result.push({ start: start + cut, type: '', text: '\n' });
        start += cut + 1;
        text = text.slice(cut + 1);
        line++;
        if (start < stretch.end) open(start);
      }
      if (text) result.push({ ...piece, start, text });
    }
    return result;
  }

  #indexAt(offset: number): number {
    return search(this.#starts.length, (index) => this.#starts[index] > offset) - 1;
  }

  /** Where a line's newline is, or the text ends. */
  #endOf(line: number): number {
    return (this.#starts[line + 1] ?? this.#length + 1) - 1;
  }

  #isWhole(line: number, seal?: Stretch): boolean {
    const start = this.#starts[line];
    const end = this.#endOf(line);
    if (seal && (start < seal.start || end > seal.end)) return false;
    const barriers = this.#barriers;
    const next = search(barriers.length, (index) => barriers[index] >= start);
    return !(barriers[next] <= end);
  }
}
