// Text as one byte for each UTF-16 unit: loops read bytes several times as fast as a string.

/** Bytes 0 to 127 are ASCII. Any other unit is `WIDE`, and `EDGE` follows the last. */
export const WIDE = 128;
export const EDGE = 129;

/** A loop may read this far past the end. */
const PADDING = 8;
const PIECE = 512;

const encoder = new TextEncoder();

/** Fills `spare` if it is large enough, since fresh memory costs more than the filling. */
export function columnsOf(text: string, spare?: Uint8Array): Uint8Array {
  const { length } = text;
  const size = length + PADDING;
  const columns = spare && spare.length >= size ? spare : new Uint8Array(size);
  const isAscii = (from: number, to: number) =>
    encoder.encodeInto(text.slice(from, to), columns.subarray(from, to)).read === to - from;
  if (!isAscii(0, length)) {
    for (let from = 0; from < length; from += PIECE) {
      const to = Math.min(from + PIECE, length);
      if (isAscii(from, to)) continue;
      for (let at = from; at < to; at++) columns[at] = Math.min(text.charCodeAt(at), WIDE);
    }
  }
  return columns.fill(EDGE, length, size);
}
