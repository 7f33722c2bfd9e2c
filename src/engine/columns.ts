// Text as one byte for each UTF-16 unit: loops read bytes several times as fast as a string.

/** Columns 0 to 127 are ASCII. From here on, each stands for a band of other units. */
export const WIDE = 128;

/**
 * The first unit of each band. Bands are cut where `\s`, `.` and surrogates begin and end, so that
 * most patterns treat all of a band alike.
 */
const BANDS = [
  0x80, 0xa0, 0xa1, 0x1680, 0x1681, 0x2000, 0x200b, 0x2010, 0x2028, 0x202a, 0x202f, 0x2030, 0x205f,
  0x2060, 0x3000, 0x3001, 0xd800, 0xdc00, 0xe000, 0xfeff, 0xff00,
];

/** The column before the first unit of a text and after its last. */
export const EDGE = WIDE + BANDS.length;
/** Stands for the edge where a unit is expected. */
export const EDGE_UNIT = 0x10000;

const COLUMN_OF = new Uint8Array(EDGE_UNIT + 1);
for (let unit = 0; unit < WIDE; unit++) COLUMN_OF[unit] = unit;
BANDS.forEach((first, band) => COLUMN_OF.fill(WIDE + band, first, BANDS[band + 1]));
COLUMN_OF[EDGE_UNIT] = EDGE;

export const columnOf = (unit: number): number => COLUMN_OF[unit];

export const HIGH_SURROGATE = columnOf(0xd800);
export const LOW_SURROGATE = columnOf(0xdc00);

/** A loop may read this far past the end. */
const PADDING = 8;
/** Text that is not all ASCII is taken in pieces of this length, most of which are. */
const PIECE = 1024;

const encoder = new TextEncoder();

/** Copies a text if it is all ASCII, which the platform does faster than a loop. */
function copyAscii(text: string, target: Uint8Array): boolean {
  const { read, written } = encoder.encodeInto(text, target);
  return read === text.length && written === read;
}

/** Room for a text's columns: `spare` if it is large enough, since fresh memory is slow to get. */
export function roomFor({ length }: string, spare?: Uint8Array): Uint8Array {
  const size = length + PADDING;
  return spare && spare.length >= size ? spare : new Uint8Array(size);
}

/** Returns whether the text is all ASCII. */
export function fillColumns(text: string, columns: Uint8Array): boolean {
  const { length } = text;
  const isAscii = copyAscii(text, columns);
  for (let from = 0; !isAscii && from < length; from += PIECE) {
    const to = Math.min(from + PIECE, length);
    if (length > PIECE && copyAscii(text.slice(from, to), columns.subarray(from, to))) continue;
    for (let at = from; at < to; at++) columns[at] = COLUMN_OF[text.charCodeAt(at)];
  }
  columns[length] = EDGE;
  return isAscii;
}

export function columnsOf(text: string): Uint8Array {
  const columns = roomFor(text);
  fillColumns(text, columns);
  return columns;
}

/** Of four columns read as one number, the bits that only those outside ASCII have. */
export const TOP_BITS = 0x80808080;

const views = new WeakMap<Uint8Array, DataView>();

/** Reads several columns at once. A view is kept, as columns are reused. */
export const viewOf = (columns: Uint8Array): DataView =>
  views.get(columns) ?? views.set(columns, new DataView(columns.buffer)).get(columns)!;
