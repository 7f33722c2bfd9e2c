// A job's tokens as HTML, through a byte buffer: `npm run bench` has this several times as fast as
// joining strings. Tags and text move eight bytes at a time, as doubles, and what is written past
// their end is overwritten by what follows. None of them has the bits of a NaN, which may not copy.
// `| 0` spares the checks for overflow.
import { WIDE } from '../engine/columns.ts';
import type { Job, TokenPairs } from '../engine/job.ts';

const packed = (text: string): number =>
  new DataView(new TextEncoder().encode(text.padEnd(8)).buffer).getFloat64(0, true);
const [OPENING, CLOSING, AMP, LT, GT] = ['<span cl', '</span>', '&amp;', '&lt;', '&gt;'].map(
  packed,
);

/** For each type, the rest of its opening tag in two doubles, and the tag's length. */
interface Tags {
  rests: Float64Array;
  lengths: Uint8Array;
}
const tables = new WeakMap<readonly string[], Tags>();

function tagsFor(classes: readonly string[]): Tags {
  if (!tables.has(classes)) {
    const tags = classes.map((css) => `<span class="${css}">`);
    tables.set(classes, {
      rests: Float64Array.from(
        tags.flatMap((tag) => [tag.slice(8, 16), tag.slice(16)]),
        packed,
      ),
      lengths: Uint8Array.from(tags, (tag) => tag.length),
    });
  }
  return tables.get(classes)!;
}

/** Most results fit, and so are not copied again to be joined. */
const BUFFER = 1 << 21;
/** The characters lexed in one step, and the most that are written between two checks for room. */
const STRETCH = 1 << 12;
const bytes = new Uint8Array(BUFFER + STRETCH * 32);
const output = new DataView(bytes.buffer);

const decoder = new TextDecoder();
/** Node's own decoder is the faster, since it need not check the bytes. */
const nodeBytes = globalThis.process?.versions?.node && globalThis.Buffer?.from(bytes.buffer);
const decode = (size: number): string =>
  nodeBytes ? nodeBytes.toString('latin1', 0, size) : decoder.decode(bytes.subarray(0, size));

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

// Each of these three writes at `size`, and returns the new size.

function open({ rests, lengths }: Tags, type: number, size: number): number {
  output.setFloat64(size, OPENING, true);
  output.setFloat64((size + 8) | 0, rests[type << 1], true);
  output.setFloat64((size + 16) | 0, rests[(type << 1) | 1], true);
  return (size + lengths[type]) | 0;
}

function copy(input: DataView, at: number, length: number, size: number): number {
  output.setFloat64(size, input.getFloat64(at, true), true);
  for (let done = 8; done < length; done = (done + 8) | 0) {
    output.setFloat64((size + done) | 0, input.getFloat64((at + done) | 0, true), true);
  }
  return (size + length) | 0;
}

function put(eight: number, length: number, size: number): number {
  output.setFloat64(size, eight, true);
  return (size + length) | 0;
}

export class HtmlWriter {
  readonly #code: string;
  readonly #input: DataView;
  readonly #job: Job;
  readonly #tags: Tags;
  #html = '';
  /** Offsets into the code and into the buffer. */
  #at = 0;
  #size = 0;
  /** The code from `#at` to here can be copied as it is. */
  #special = 0;

  constructor(code: string, columns: Uint8Array, job: Job) {
    this.#code = code;
    this.#input = new DataView(columns.buffer);
    this.#job = job;
    this.#tags = tagsFor(job.classes);
  }

  /** Runs the job until it is done or misses a language, and returns all the HTML so far. */
  write(): string {
    const job = this.#job;
    do {
      job.advance(STRETCH);
      const pairs = job.take();
      for (let index = 0; (index = this.#writeSimple(pairs, index)) < pairs.length; index += 2) {
        this.#writeAny(pairs[index], pairs[index + 1]);
      }
    } while (!job.done && !job.missing);
    return this.#flush();
  }

  /** Writes tokens up to the first that has a special character, and returns its index. */
  #writeSimple(pairs: TokenPairs, index: number): number {
    const input = this.#input;
    const tags = this.#tags;
    const special = this.#special | 0;
    let at = this.#at | 0;
    let size = this.#size | 0;
    for (; index < pairs.length; index = (index + 2) | 0) {
      const type = pairs[index];
      const end = pairs[index | 1];
      if (end > special) break;
      if (type) size = open(tags, type, size);
      size = copy(input, at, (end - at) | 0, size);
      if (type) size = put(CLOSING, 7, size);
      at = end;
    }
    this.#at = at;
    this.#size = size;
    return index;
  }

  #writeAny(type: number, end: number): void {
    const input = this.#input;
    let at = this.#at;
    if (type) this.#size = open(this.#tags, type, this.#size);
    for (;;) {
      if (this.#size >= BUFFER) this.#flush();
      const stop = Math.min(end, this.#special);
      this.#size = copy(input, at, stop - at, this.#size);
      if ((at = stop) === end) break;
      const unit = input.getUint8(at);
      if (unit === WIDE) {
        // Text outside ASCII bypasses the buffer: decoding stays fast, and lone surrogates whole.
        while (at < end && input.getUint8(at) === WIDE) at++;
        this.#html = this.#flush() + this.#code.slice(stop, at);
      } else if (unit === 38 || (unit | 2) === 62) {
        this.#size =
          unit === 38 ? put(AMP, 5, this.#size) : put(unit === 60 ? LT : GT, 4, this.#size);
        at++;
      }
      this.#special = nextSpecial(input, at);
    }
    if (type) this.#size = put(CLOSING, 7, this.#size);
    this.#at = at;
  }

  #flush(): string {
    this.#html += decode(this.#size);
    this.#size = 0;
    return this.#html;
  }
}
