// The chunk `scanners/json`. It gives the tokens of lexers/json.ts, as a test checks, but faster
// and without the engine, so that a page of JSON downloads less.
import { columnsOf } from './columns.ts';
import type { Job, Task, TokenPairs } from './job.ts';

const classes = ['', 'p', 'nl', 's2', 'se', 'mi', 'mf', 'kc', 'c1', 'cm', 'err'];
const TEXT = 0;
const PUNCTUATION = 1;
const KEY = 2;
const STRING = 3;
const ESCAPE = 4;
const INTEGER = 5;
const FLOAT = 6;
const CONSTANT = 7;

/** Whatever `skim` leaves, apart from strings, in the order to try it. */
const RARE: [RegExp, type: number][] = [
  [/-?\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)/iy, FLOAT],
  [/-?\d+/y, INTEGER],
  [/(?:true|false|null)(?![\w$])/y, CONSTANT],
  [/\s+|<[\w -]+>|[a-z_$][\w$]*/iy, TEXT],
  [/\.\.\.|…/y, PUNCTUATION],
  [/(?:\/\/|#).*/y, 8],
  [/\/\*[^]*?(?:\*\/|$)/y, 9],
  [/[^]/uy, 10],
];
const ESCAPED = /\\(?:u[\da-fA-F]{4}|.)?/uy;
const COLON = /\s+:/y;
const VALUE_END = /"[ \t]*(?:[,\]}]|$)/my;

const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;

function pastSpaces(bytes: Uint8Array, at: number): number {
  while (bytes[++at] === 32);
  return at;
}

/** The next quote, backslash, control character or end of the text, found four bytes at a time. */
function nextInString(view: DataView, at: number): number {
  for (; ; at = (at + 4) | 0) {
    const four = view.getInt32(at, true);
    const low = four & 0x7f7f7f7f;
    const notQuote = ((low ^ 0x22222222) + 0x7f7f7f7f) | 0;
    const notBackslash = ((low ^ 0x5c5c5c5c) + 0x7f7f7f7f) | 0;
    // Of the two bytes above ASCII, EDGE is the odd one.
    const isPlain = (four & ~(four << 7)) | (notQuote & notBackslash & (low + 0x60606060));
    const found = ~isPlain & 0x80808080;
    if (found) return (at + ((31 - Math.clz32(found & -found)) >> 3)) | 0;
  }
}

/** Adds the common tokens from `at` on, until `limit` or a rare one. Returns the new size. */
function skim(
  bytes: Uint8Array,
  view: DataView,
  at: number,
  limit: number,
  pairs: TokenPairs,
  size: number,
): number {
  for (let last = size ? pairs[size - 2] : -1; at < limit && size < pairs.length;) {
    let byte = bytes[at];
    let type = PUNCTUATION;
    if (byte === 34) {
      at = nextInString(view, at + 1);
      if (bytes[at] !== 34) break;
      byte = bytes[++at];
      if (byte === 10 || byte === 32) byte = bytes[pastSpaces(bytes, at)];
      if (byte <= 32 || byte > 127) break;
      type = byte === 58 ? KEY : STRING;
    } else if (byte === 10 || byte === 32 || byte === 9 || byte === 13) {
      at = pastSpaces(bytes, at);
      type = TEXT;
    } else if (byte === 58 || byte === 44 || (byte | 32) === 123 || (byte | 32) === 125) at++;
    else if (isDigit(byte === 45 ? bytes[at + 1] : byte)) {
      while (isDigit((byte = bytes[++at])));
      type = INTEGER;
      if (byte === 46 && isDigit(bytes[at + 1])) {
        while (isDigit((byte = bytes[++at])));
        type = FLOAT;
      }
      if ((byte | 32) === 101) break;
    } else {
      // `false`, `true` and `null`, before a comma, a newline or a brace.
      const four = view.getInt32(at);
      if (four === 0x66616c73 && bytes[at + 4] === 101) at++;
      else if (four !== 0x74727565 && four !== 0x6e756c6c) break;
      byte = bytes[(at += 4)];
      if (byte !== 44 && byte !== 10 && byte !== 125) break;
      type = CONSTANT;
    }
    if (type !== last) {
      pairs[size] = last = type;
      size += 2;
    }
    pairs[size - 1] = at;
  }
  return size;
}

export function start({ text: source, maxLength, columns }: Task): Job {
  const cut = source.codePointAt(maxLength - 1)! > 0xffff ? maxLength - 1 : maxLength;
  const text = source.slice(0, cut);
  const { length } = text;
  const bytes = (length === source.length && columns) || columnsOf(text);
  const view = new DataView(bytes.buffer);
  let pairs = new Int32Array(Math.min(length * 2 + 2, 1 << 12));
  let size = 0;
  let taken = 0;
  let position = 0;
  /** Where the last search past a line end stopped, so that no text is searched twice. */
  let wrapped = 0;

  function makeRoom(): void {
    if (size < pairs.length) return;
    const larger = new Int32Array(size * 2);
    larger.set(pairs);
    pairs = larger;
  }

  function add(type: number, end: number): number {
    makeRoom();
    if (!size || pairs[size - 2] !== type) size += 2;
    pairs[size - 2] = type;
    return (pairs[size - 1] = end);
  }

  /** The end of the pattern's match at an offset, or 0. */
  function reach(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : 0;
  }

  /** The offset of the next quote that is not escaped, or of a newline if that may end the search. */
  function close(at: number, stop: number): number {
    for (; at < length && bytes[at] !== 34 && bytes[at] !== stop; at++) {
      if (bytes[at] === 92 && bytes[at + 1] !== stop) at++;
    }
    return Math.min(at, length);
  }

  function string(from: number): number {
    let end = close(from + 1, 10);
    if (bytes[end] === 34) {
      if (bytes[++end] === 58 || reach(COLON, end)) return add(KEY, end);
    } else {
      // Documents wrap long values. One counts as wrapped if its next quote could end a value.
      if (wrapped < end) wrapped = close(end, -1);
      if (reach(VALUE_END, wrapped)) end = wrapped + 1;
      else if (text.startsWith('\r\n', end - 1)) end--;
    }
    for (let at = from; at < end;) {
      const run = at;
      while (at < end && bytes[at] !== 92) at++;
      if (at > run) add(STRING, at);
      if (at < end) at = add(ESCAPE, reach(ESCAPED, at));
    }
    return end;
  }

  function rare(at: number): number {
    if (bytes[at] === 34) return string(at);
    const [pattern, type] = RARE.find(([one]) => reach(one, at))!;
    return add(type, pattern.lastIndex);
  }

  return {
    classes,
    get done() {
      return position >= length;
    },
    advance(amount = Infinity) {
      pairs.copyWithin(0, taken, size);
      size -= taken;
      taken = 0;
      for (const limit = Math.min(position + amount, length); position < limit;) {
        makeRoom();
        size = skim(bytes, view, position | 0, limit | 0, pairs, size);
        position = size && pairs[size - 1];
        if (position < limit && size < pairs.length) position = rare(position);
      }
      if (position >= length && length < source.length) add(TEXT, source.length);
    },
    take() {
      // The last token may still grow.
      return pairs.subarray(taken, (taken = position >= length ? size : Math.max(size - 2, 0)));
    },
  };
}
