// The chunk `scanners/json`. It gives the tokens of lexers/json.ts, as a test checks, but faster
// and without the engine, so that a page of JSON downloads less.
import {
  BACKSLASH,
  COLON,
  COMMA,
  LEFT_BRACE,
  LEFT_BRACKET,
  MINUS,
  NEWLINE,
  NINE,
  QUOTE,
  RIGHT_BRACE,
  RIGHT_BRACKET,
  SPACE,
  ZERO,
} from './ascii.ts';
import type { Job, Task } from './job.ts';
import {
  BLOCK_COMMENT,
  classes,
  CONSTANT,
  ESCAPE,
  FLOAT,
  INTEGER,
  KEY,
  LINE_COMMENT,
  METHOD,
  PUNCTUATION,
  SINGLE_QUOTED,
  STRING,
  TEXT,
} from './json-types.ts';

/** Whatever the loop does not read by hand, in the order to try it. */
const RARE: [RegExp, type: number][] = [
  [/<[\w -]+>|[a-z]+:\/\/[^\s",]*/y, TEXT],
  [/(?:true|false|null)(?![\w$]|'\w)/y, CONSTANT],
  [/\s+|[a-z_$][\w$]*(?:'\w+)?/iy, TEXT],
  [/\.\.\.|…|=>/y, PUNCTUATION],
  [/'(?:[^'\\\n]|\\.)*'(?=[ \t]*(?::|=>))/y, KEY],
  [/'(?:[^'\\\n]|\\.)*'/y, SINGLE_QUOTED],
  [/(?:\/\/|#).*/y, LINE_COMMENT],
  [/\/\*[^]*?(?:\*\/|$)/y, BLOCK_COMMENT],
  [/\\'|[^]/uy, TEXT],
];
const REQUEST_METHOD = /(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)(?= +[^\s:])/y;
const REQUEST_TARGET = / +\S+/y;
const FRACTION = /\.\d+(?:e[+-]?\d+)?|e[+-]?\d+/iy;
const ESCAPED = /\\(?:u[\da-fA-F]{4}|.)?/uy;
const AFTER_KEY = /\s*(?::|=>)/y;
const VALUE_END = /"[ \t]*(?:[,\]}]|$)/my;

const isDigit = (unit: number): boolean => unit >= ZERO && unit <= NINE;

const isPunctuation = (unit: number): boolean =>
  unit === COMMA ||
  unit === COLON ||
  unit === LEFT_BRACE ||
  unit === RIGHT_BRACE ||
  unit === LEFT_BRACKET ||
  unit === RIGHT_BRACKET;

export function start({ text: source, maxLength, pairs: spare }: Task): Job {
  const cut = source.codePointAt(maxLength - 1)! > 0xffff ? maxLength - 1 : maxLength;
  const text = source.slice(0, cut);
  const { length } = text;
  let pairs = spare ?? new Int32Array(Math.min(length, 1 << 16) * 2 + 2);
  let size = 0;
  let position = 0;
  /** Where the last search past a line end stopped, so that no text is searched twice. */
  let wrapped = 0;

  function add(type: number, end: number): number {
    if (size && pairs[size - 2] === type) size -= 2;
    else if (size === pairs.length) {
      const larger = new Int32Array(size * 2);
      larger.set(pairs);
      pairs = larger;
    }
    pairs[size++] = type;
    pairs[size++] = end;
    return end;
  }

  /** The end of the pattern's match at an offset, or 0. */
  function reach(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : 0;
  }

  /** The offset of the next quote that is not escaped, or of a newline if that may end the search. */
  function close(at: number, stop: number): number {
    for (; at < length; at++) {
      const unit = text.charCodeAt(at);
      if (unit === QUOTE || unit === stop) break;
      if (unit === BACKSLASH && text.charCodeAt(at + 1) !== stop) at++;
    }
    return Math.min(at, length);
  }

  function string(from: number): number {
    let end = close(from + 1, NEWLINE);
    if (text.charCodeAt(end) === QUOTE) {
      const next = text.charCodeAt(++end);
      if (next === COLON || (next !== COMMA && reach(AFTER_KEY, end))) return add(KEY, end);
    } else {
      // Documents wrap long values. One counts as wrapped if its next quote could end a value.
      if (wrapped < end) wrapped = close(end, -1);
      if (reach(VALUE_END, wrapped)) end = wrapped + 1;
      else if (text.startsWith('\r\n', end - 1)) end--;
    }
    for (let at = from; at < end;) {
      const run = at;
      while (at < end && text.charCodeAt(at) !== BACKSLASH) at++;
      if (at > run) add(STRING, at);
      if (at < end) at = add(ESCAPE, reach(ESCAPED, at));
    }
    return end;
  }

  function rare(at: number): number {
    const method = reach(REQUEST_METHOD, at);
    if (method) {
      add(METHOD, method);
      return add(TEXT, reach(REQUEST_TARGET, method));
    }
    for (const [pattern, type] of RARE) if (reach(pattern, at)) return add(type, pattern.lastIndex);
    return at;
  }

  return {
    classes,
    get done() {
      return position >= length;
    },
    advance(amount = Infinity) {
      let at = position;
      for (const limit = Math.min(at + amount, length); at < limit;) {
        const unit = text.charCodeAt(at);
        if (unit === SPACE || unit === NEWLINE) {
          while (++at < length && text.charCodeAt(at) === SPACE);
          add(TEXT, at);
        } else if (unit === QUOTE) at = string(at);
        else if (isPunctuation(unit)) {
          add(PUNCTUATION, ++at);
        } else if (isDigit(unit === MINUS ? text.charCodeAt(at + 1) : unit)) {
          while (++at < length && isDigit(text.charCodeAt(at)));
          const fraction = at < length && text.charCodeAt(at) > MINUS && reach(FRACTION, at);
          at = fraction ? add(FLOAT, fraction) : add(INTEGER, at);
        } else at = rare(at);
      }
      position = at;
      if (at >= length && length < source.length) add(TEXT, source.length);
    },
    take() {
      // The last token may still grow.
      const count = position >= length ? size : Math.max(size - 2, 0);
      const taken = pairs.slice(0, count);
      pairs.copyWithin(0, count, size);
      size -= count;
      return taken;
    },
  };
}
