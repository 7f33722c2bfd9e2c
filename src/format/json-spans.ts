// Ordinary JSON straight to spans, with no tokens between, which `npm run bench` has about twice as
// fast. A test checks that the HTML is what the scanner's tokens give.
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
import { BUFFER, CLOSING, copy, open, output, put, STRETCH } from './html-bytes.ts';
import { HtmlWriter } from './spans.ts';

/** What each byte can begin: a type, or white space. */
const SPACE = 255;
const KINDS = new Uint8Array(256);
for (const character of '{}[],:') KINDS[character.charCodeAt(0)] = PUNCTUATION;
for (const character of ' \t\r\n') KINDS[character.charCodeAt(0)] = SPACE;
for (const character of '0123456789') KINDS[character.charCodeAt(0)] = INTEGER;

function past(kind: number, bytes: Uint8Array, at: number): number {
  while (KINDS[bytes[at]] === kind) at = (at + 1) | 0;
  return at;
}

/** What a string that ends at `end` is, or 0 if what follows it is not ordinary. */
function stringType(bytes: Uint8Array, end: number): number {
  const next = bytes[past(SPACE, bytes, end)];
  return next === 58 ? KEY : KINDS[next] === PUNCTUATION || next === EDGE ? STRING : 0;
}

/** The next byte below a space or outside ASCII, or the next of `"&<>\\`. */
function nextInString(input: DataView, at: number): number {
  for (; ; at = (at + 4) | 0) {
    const four = input.getInt32(at, true);
    const notQuoteOrAmp = (((four | 0x04040404) ^ 0x26262626) + 0x7f7f7f7f) | 0;
    const notAngle = (((four | 0x02020202) ^ 0x3e3e3e3e) + 0x7f7f7f7f) | 0;
    const notBackslash = ((four ^ 0x5c5c5c5c) + 0x7f7f7f7f) | 0;
    const found =
      (~(notQuoteOrAmp & notAngle & notBackslash & (four + 0x60606060)) | four) & 0x80808080;
    if (found) return (at + ((31 - Math.clz32(found & -found)) >> 3)) | 0;
  }
}

/** Writes up to the first token that is long, rare or needs escaping, or until the buffer is full. */
function writeCommon(writer: HtmlWriter, bytes: Uint8Array): void {
  const { input, tags } = writer;
  let at = writer.at | 0;
  let size = writer.size | 0;
  while (size < BUFFER) {
    let byte = bytes[at];
    let type = KINDS[byte];
    let end = (at + 1) | 0;
    if (type === SPACE) {
      const limit = (size + STRETCH) | 0;
      do output.setUint8(size++, byte);
      while (KINDS[(byte = bytes[++at])] === SPACE && size < limit);
      continue;
    }
    if (type === PUNCTUATION) end = past(PUNCTUATION, bytes, end);
    else if (byte === 34) {
      end = nextInString(input, end);
      type = bytes[end++] === 34 ? stringType(bytes, end) : 0;
    } else {
      const four = input.getInt32(at);
      if (type || (byte === 45 && KINDS[bytes[end]] === INTEGER)) {
        end = past(INTEGER, bytes, end);
        type = bytes[end] === 46 && KINDS[bytes[end + 1]] === INTEGER ? FLOAT : INTEGER;
        if (type === FLOAT) end = past(INTEGER, bytes, end + 1);
      } else if (
        four === 0x74727565 ||
        four === 0x6e756c6c ||
        (four === 0x66616c73 && bytes[at + 4] === 101)
      ) {
        // `true`, `null` and `false`.
        end = byte === 102 ? at + 5 : at + 4;
        type = CONSTANT;
      }
      if (KINDS[bytes[end]] !== PUNCTUATION && KINDS[bytes[end]] !== SPACE) break;
    }
    if (!type || end - at > STRETCH) break;
    size = put(CLOSING, 7, copy(input, at, (end - at) | 0, open(tags, type, size)));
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
  if (bytes[end] !== 34) {
    end = reach(EXPONENT, code, end);
    if (end) writer.write(FLOAT, end);
    return end > 0;
  }
  const escapes: number[] = [];
  for (end++; bytes[end] !== 34;) {
    if (bytes[end] < 32 || bytes[end] === EDGE) return false;
    if (bytes[end] !== 92) end++;
    else if (escapes.at(-1) === end) return false;
    else escapes.push(end, (end = reach(ESCAPES, code, end)));
    if (!end) return false;
  }
  const type = stringType(bytes, ++end);
  if (type === STRING)
    escapes.forEach((stop, index) => writer.write(index % 2 ? ESCAPE : STRING, stop));
  if (type) writer.write(type, end);
  return type > 0;
}

/** Gives nothing if the code has comments, placeholders or other rarities. */
export function jsonToHtml(code: string, bytes: Uint8Array): string | undefined {
  const writer = new HtmlWriter(code, bytes, classes);
  for (writeCommon(writer, bytes); writer.at < code.length; writeCommon(writer, bytes)) {
    if (writer.size >= BUFFER) writer.flush();
    else if (!writeRare(writer, code, bytes)) return;
  }
  return writer.flush();
}
