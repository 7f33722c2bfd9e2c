// Tokens as spans.
import { viewOf, WIDE } from '../engine/columns.ts';
import type { Job, TokenPairs } from '../engine/job.ts';
import {
  BUFFER,
  close,
  copy,
  decodeAscii,
  decodeWide,
  open,
  packed,
  put,
  STRETCH,
  useClasses,
} from './html-bytes.ts';
import { Specials } from './specials.ts';

const ESCAPES = new Float64Array(WIDE);
const ESCAPE_LENGTHS = new Uint8Array(WIDE);
for (const [character, escape] of Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })) {
  ESCAPES[character.charCodeAt(0)] = packed(escape);
  ESCAPE_LENGTHS[character.charCodeAt(0)] = escape.length;
}

/** Writers share one buffer, so each must `flush` before another runs. */
export class HtmlWriter {
  readonly input: DataView;
  /** Offsets into the code and into the buffer. */
  at = 0;
  size = 0;
  readonly #code: string;
  readonly #specials: Specials;
  /** The code from `at` to here can be copied as it is. */
  #special = 0;
  /** The buffer has a gap for each unit outside ASCII. These are their offsets and the units. */
  #wide: number[] = [];
  #html = '';

  constructor(code: string, columns: Uint8Array, isAscii = false) {
    this.#code = code;
    this.input = viewOf(columns);
    this.#specials = new Specials(code, this.input, isAscii);
  }

  /** Runs a job until it is done or misses a language, and returns all the HTML so far. */
  run(job: Job): string {
    do {
      job.advance(STRETCH);
      useClasses(job.classes);
      const pairs = job.take();
      let index = this.#writeSimple(pairs, 0);
      while (index < pairs.length) {
        this.write(pairs[index], pairs[index + 1]);
        index = this.#writeSimple(pairs, index + 2);
      }
    } while (!job.done && !job.missing);
    return this.flush();
  }

  /** Writes tokens up to the first that has a special character, and returns its index. */
  #writeSimple(pairs: TokenPairs, index: number): number {
    const { input } = this;
    const special = this.#special | 0;
    let at = this.at | 0;
    let size = this.size | 0;
    for (; index < pairs.length; index = (index + 2) | 0) {
      const type = pairs[index];
      const end = pairs[index | 1];
      if (end > special) break;
      const length = (end - at) | 0;
      if (type) size = close(copy(input, at, length, open(type, size)));
      else size = copy(input, at, length, size);
      at = end;
    }
    this.at = at;
    this.size = size;
    return index;
  }

  /** Writes any one token, from `at` to `end`. */
  write(type: number, end: number): void {
    const { input } = this;
    if (type) this.size = open(type, this.size);
    while (this.at < end) {
      if (this.size >= BUFFER) this.flush();
      if (this.#special <= this.at) this.#special = this.#specials.next(this.at, this.at + STRETCH);
      const stop = Math.min(end, this.#special);
      this.size = copy(input, this.at, stop - this.at, this.size);
      this.at = stop;
      if (stop < end) this.#writeSpecial(Math.min(end, stop + STRETCH));
    }
    if (type) this.size = close(this.size);
  }

  /** Writes characters up to the first that is not special. */
  #writeSpecial(limit: number): void {
    let at = this.at;
    let size = this.size;
    for (; at < limit; at++) {
      const column = this.input.getUint8(at);
      if (column >= WIDE) this.#wide.push(size++, this.#code.charCodeAt(at));
      else if (ESCAPE_LENGTHS[column]) size = put(ESCAPES[column], ESCAPE_LENGTHS[column], size);
      else break;
    }
    this.at = at;
    this.size = size;
  }

  /** Returns all the HTML so far. */
  flush(): string {
    if (this.#wide.length) {
      this.#html += decodeWide(this.size, this.#wide);
      this.#wide = [];
    } else this.#html += decodeAscii(this.size);
    this.size = 0;
    return this.#html;
  }
}
