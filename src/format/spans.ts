// Tokens as spans.
import { WIDE } from '../engine/columns.ts';
import type { Job, TokenPairs } from '../engine/job.ts';
import {
  BUFFER,
  CLOSING,
  copy,
  decode,
  open,
  packed,
  put,
  STRETCH,
  tagsFor,
  type Tags,
} from './html-bytes.ts';

const [AMP, LT, GT] = ['&amp;', '&lt;', '&gt;'].map(packed);

/** The offset of the next `&`, `<`, `>` or byte outside ASCII, found four bytes at a time. */
function nextSpecial(input: DataView, at: number): number {
  for (const limit = (at + STRETCH) | 0; at < limit; at = (at + 4) | 0) {
    const four = input.getInt32(at, true);
    const notAmp = ((four ^ 0x26262626) + 0x7f7f7f7f) | 0;
    const notAngle = (((four | 0x02020202) ^ 0x3e3e3e3e) + 0x7f7f7f7f) | 0;
    const found = (~(notAmp & notAngle) | four) & 0x80808080;
    if (found) return at + ((31 - Math.clz32(found & -found)) >> 3);
  }
  return at;
}

/** Writers share one buffer, so each must `flush` before another runs. */
export class HtmlWriter {
  readonly input: DataView;
  readonly tags: Tags;
  /** Offsets into the code and into the buffer. */
  at = 0;
  size = 0;
  readonly #code: string;
  #html = '';
  /** The code from `at` to here can be copied as it is. */
  #special = 0;

  constructor(code: string, columns: Uint8Array, classes: readonly string[]) {
    this.#code = code;
    this.input = new DataView(columns.buffer);
    this.tags = tagsFor(classes);
  }

  /** Runs a job until it is done or misses a language, and returns all the HTML so far. */
  run(job: Job): string {
    do {
      job.advance(STRETCH);
      const pairs = job.take();
      for (let index = 0; (index = this.#writeSimple(pairs, index)) < pairs.length; index += 2) {
        this.write(pairs[index], pairs[index + 1]);
      }
    } while (!job.done && !job.missing);
    return this.flush();
  }

  /** Writes tokens up to the first that has a special character, and returns its index. */
  #writeSimple(pairs: TokenPairs, index: number): number {
    const { input, tags } = this;
    const special = this.#special | 0;
    let at = this.at | 0;
    let size = this.size | 0;
    for (; index < pairs.length; index = (index + 2) | 0) {
      const type = pairs[index];
      const end = pairs[index | 1];
      if (end > special) break;
      if (type) size = open(tags, type, size);
      size = copy(input, at, (end - at) | 0, size);
      if (type) size = put(CLOSING, 7, size);
      at = end;
    }
    this.at = at;
    this.size = size;
    return index;
  }

  /** Writes any one token, from `at` to `end`. */
  write(type: number, end: number): void {
    const { input } = this;
    let { at } = this;
    if (type) this.size = open(this.tags, type, this.size);
    for (;;) {
      if (this.size >= BUFFER) this.flush();
      if (this.#special <= at) this.#special = nextSpecial(input, at);
      const stop = Math.min(end, this.#special);
      this.size = copy(input, at, stop - at, this.size);
      if ((at = stop) === end) break;
      const unit = input.getUint8(at);
      if (unit >= WIDE) {
        // Text outside ASCII bypasses the buffer: decoding stays fast, and lone surrogates whole.
        while (at < end && input.getUint8(at) >= WIDE) at++;
        this.#html = this.flush() + this.#code.slice(stop, at);
      } else if (unit === 38 || (unit | 2) === 62) {
        this.size = unit === 38 ? put(AMP, 5, this.size) : put(unit === 60 ? LT : GT, 4, this.size);
        at++;
      }
    }
    if (type) this.size = put(CLOSING, 7, this.size);
    this.at = at;
  }

  /** Returns all the HTML so far. */
  flush(): string {
    this.#html += decode(this.size);
    this.size = 0;
    return this.#html;
  }
}
