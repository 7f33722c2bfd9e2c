// Searches columns four at a time, read as one little-endian number. `| 0` spares overflow checks.
import { TOP_BITS } from '../engine/columns.ts';

const fourOf = (character: string): number => character.charCodeAt(0) * 0x01010101;

const AMPERSANDS = fourOf('&');
const ANGLES = fourOf('>');
const BACKSLASHES = fourOf('\\');
/** Setting these bits turns `<` into `>`, and `"` into `&`. */
const ANGLE_BITS = fourOf('<') ^ ANGLES;
const QUOTE_BITS = fourOf('"') ^ AMPERSANDS;
/** Added to ASCII, these set the top bit of each byte but zero, and of each from a space up. */
const PAST_ZERO = fourOf('\x7f');
const PAST_CONTROLS = fourOf('\x60');

/** Sets the top bit of each ASCII byte that differs. */
const unlike = (four: number, others: number): number => ((four ^ others) + PAST_ZERO) | 0;

const firstOf = (topBits: number): number => (31 - Math.clz32(topBits & -topBits)) >> 3;

/** The next `&`, `<`, `>` or column outside ASCII, or an offset near `limit` if there is none. */
export function nextSpecial(input: DataView, at: number, limit: number): number {
  for (; at < limit; at = (at + 4) | 0) {
    const four = input.getInt32(at, true);
    const ordinary = unlike(four, AMPERSANDS) & unlike(four | ANGLE_BITS, ANGLES);
    const found = (~ordinary | four) & TOP_BITS;
    if (found) return (at + firstOf(found)) | 0;
  }
  return at;
}

/** The next of those, or the next quote, backslash or control character. */
export function nextInString(input: DataView, at: number): number {
  for (; ; at = (at + 4) | 0) {
    const four = input.getInt32(at, true);
    const ordinary =
      unlike(four | QUOTE_BITS, AMPERSANDS) &
      unlike(four | ANGLE_BITS, ANGLES) &
      unlike(four, BACKSLASHES) &
      (four + PAST_CONTROLS);
    const found = (~ordinary | four) & TOP_BITS;
    if (found) return (at + firstOf(found)) | 0;
  }
}
