// Ordinary JSON straight to spans, with no tokens between. This is JSON's third reader, beside the
// lexer and the scanner, because it is the only one that keeps level with `@pierre/highlights`:
// on the inputs of `npm run bench` the other two reach 0.6 to 0.8 of its speed. A test checks that
// the HTML is what the scanner's tokens give.
import { BACKSLASH, COLON, DOT, MINUS, QUOTE, SPACE } from '../engine/ascii.ts';
import { EDGE } from '../engine/columns.ts';
import {
  classes,
  CONSTANT,
  ESCAPE,
  FLOAT,
  INTEGER,
  KEY,
  PUNCTUATION,
  STRING,
} from '../engine/json-types.ts';
import { nextInString } from './four-bytes.ts';
import { BUFFER, close, copy, open, output, STRETCH, useClasses } from './html-bytes.ts';
import { HtmlWriter } from './spans.ts';

/** What each byte can begin: a type, or white space. */
const BLANK = 255;
const KINDS = new Uint8Array(256);
for (const character of '{}[],:') KINDS[character.charCodeAt(0)] = PUNCTUATION;
for (const character of ' \t\r\n') KINDS[character.charCodeAt(0)] = BLANK;
for (const character of '0123456789') KINDS[character.charCodeAt(0)] = INTEGER;

function past(kind: number, bytes: Uint8Array, at: number): number {
  while (KINDS[bytes[at]] === kind) at = (at + 1) | 0;
  return at;
}

/** What a string that ends at `end` is, or 0 if what follows it is not ordinary. */
function stringType(bytes: Uint8Array, end: number): number {
  const next = bytes[past(BLANK, bytes, end)];
  if (next === COLON) return KEY;
  return KINDS[next] === PUNCTUATION || next === EDGE ? STRING : 0;
}

const firstFour = (word: string): number =>
  new DataView(new TextEncoder().encode(word).buffer).getInt32(0);
const TRUE = firstFour('true');
const NULL = firstFour('null');
const FALS = firstFour('fals');
const ALSE = firstFour('alse');

/** The length of `true`, `false` or `null` at an offset, or 0. */
function constantLength(input: DataView, at: number): number {
  const four = input.getInt32(at);
  if (four === TRUE || four === NULL) return 4;
  return four === FALS && input.getInt32(at + 1) === ALSE ? 5 : 0;
}

/** Writes up to the first token that is long, rare or needs escaping, or until the buffer is full. */
function writeCommon(writer: HtmlWriter, bytes: Uint8Array): void {
  const { input } = writer;
  let at = writer.at | 0;
  let size = writer.size | 0;
  while (size < BUFFER) {
    let byte = bytes[at];
    let type = KINDS[byte];
    let end = (at + 1) | 0;
    if (type === BLANK) {
      const limit = (size + STRETCH) | 0;
      do {
        output.setUint8(size++, byte);
        byte = bytes[++at];
      } while (KINDS[byte] === BLANK && size < limit);
      continue;
    }
    if (type === PUNCTUATION) end = past(PUNCTUATION, bytes, end);
    else if (byte === QUOTE) {
      end = nextInString(input, end);
      type = bytes[end++] === QUOTE ? stringType(bytes, end) : 0;
    } else {
      if (type || (byte === MINUS && KINDS[bytes[end]] === INTEGER)) {
        end = past(INTEGER, bytes, end);
        type = bytes[end] === DOT && KINDS[bytes[end + 1]] === INTEGER ? FLOAT : INTEGER;
        if (type === FLOAT) end = past(INTEGER, bytes, end + 1);
      } else {
        end = (at + constantLength(input, at)) | 0;
        if (end > at) type = CONSTANT;
      }
      if (KINDS[bytes[end]] !== PUNCTUATION && KINDS[bytes[end]] !== BLANK) break;
    }
    if (!type || end - at > STRETCH) break;
    size = close(copy(input, at, (end - at) | 0, open(type, size)));
    at = end;
  }
  writer.at = at;
  writer.size = size;
}

const EXPONENT = /-?\d+(?:\.\d+)?e[+-]?\d+(?=[\s,\]}])/iy;
const ESCAPES = /(?:\\(?:u[\da-fA-F]{4}|["\\/bfnrt])){1,999}/y;

function reach(pattern: RegExp, code: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(code) ? pattern.lastIndex : 0;
}

/** Writes the next token, if it is a string or a number with an exponent. */
function writeRare(writer: HtmlWriter, code: string, bytes: Uint8Array): boolean {
  let end = writer.at;
  if (bytes[end] !== QUOTE) {
    end = reach(EXPONENT, code, end);
    if (end) writer.write(FLOAT, end);
    return end > 0;
  }
  const escapes: number[] = [];
  for (end++; bytes[end] !== QUOTE;) {
    if (bytes[end] < SPACE || bytes[end] === EDGE) return false;
    if (bytes[end] === BACKSLASH) {
      const stop = reach(ESCAPES, code, end);
      if (!stop || escapes.at(-1) === end) return false;
      escapes.push(end, stop);
      end = stop;
    } else end++;
  }
  const type = stringType(bytes, ++end);
  if (type === STRING)
    escapes.forEach((stop, index) => writer.write(index % 2 ? ESCAPE : STRING, stop));
  if (type) writer.write(type, end);
  return type > 0;
}

/** Gives nothing if the code has comments, placeholders or other rarities. */
export function jsonToHtml(code: string, bytes: Uint8Array): string | undefined {
  const writer = new HtmlWriter(code, bytes);
  useClasses(classes);
  for (writeCommon(writer, bytes); writer.at < code.length; writeCommon(writer, bytes)) {
    if (writer.size >= BUFFER) writer.flush();
    else if (!writeRare(writer, code, bytes)) return;
  }
  return writer.flush();
}
