// What one character of a pattern matches, as sets of columns: a bigint with a bit for each.
// Common syntax is read here, since compiling a RegExp for every class would slow the first call.
import { columnOf, EDGE, WIDE } from './columns.ts';

interface Bounds {
  /** The columns whose every unit is a member. */
  readonly all: bigint;
  /** The columns that may have a member. */
  readonly some: bigint;
}

export interface CharacterSet extends Bounds {
  /** Decides for a unit whose column is in `some` but not in `all`. */
  readonly test?: (unit: number) => boolean;
}

/** The columns from `first` to `last`. */
const span = (first: number, last: number): bigint =>
  first > last ? 0n : (2n << BigInt(last)) - (1n << BigInt(first));

const UNITS = span(0, EDGE - 1);
const BANDS = span(WIDE, EDGE - 1);
const CAPITALS = span(65, 90);
const CASE_DISTANCE = 32n;

const exactly = (columns: bigint): Bounds => ({ all: columns, some: columns });
const NOTHING = exactly(0n);
const UNREAD: Bounds = { all: 0n, some: UNITS };

const union = (a: Bounds, b: Bounds): Bounds => ({ all: a.all | b.all, some: a.some | b.some });
const invert = ({ all, some }: Bounds): Bounds => ({ all: UNITS & ~some, some: UNITS & ~all });

const range = (first: number, last: number): Bounds => ({
  all: span(first && columnOf(first - 1) + 1, columnOf(last + 1) - 1),
  some: span(columnOf(first), columnOf(last)),
});

/** Outside ASCII, which letters pair up is left to the RegExp. */
function inAnyCase({ all, some }: Bounds): Bounds {
  const capitals = (all | (all >> CASE_DISTANCE)) & CAPITALS;
  const letters = capitals | (capitals << CASE_DISTANCE);
  return { all: all | letters, some: some | letters | (some & BANDS ? BANDS : 0n) };
}

const MEMBER = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|[^])|[^]/g;
/** Octal and control escapes, which only the RegExp reads. */
const RARE_ESCAPE = /^\\[\dc]/;
const ESCAPED_UNITS: Record<string, number> = { b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const SHORTHANDS = new Map<string, Bounds>();

function unitOf(member: string): number {
  if (member.length > 2) return parseInt(member.slice(2), 16);
  return ESCAPED_UNITS[member[1]] ?? member.charCodeAt(member.length - 1);
}

/** Reads what stands between the brackets of a class. */
function readMembers(source: string): Bounds {
  const members: string[] = source.match(MEMBER) ?? [];
  if (members.some((member) => RARE_ESCAPE.test(member))) return UNREAD;
  let bounds = NOTHING;
  for (let index = 0; index < members.length; index++) {
    const first = members[index];
    const isRange = members[index + 1] === '-' && index + 2 < members.length;
    if (isRange) index += 2;
    const last = members[index];
    const shorthand = SHORTHANDS.get(first) ?? SHORTHANDS.get(last);
    if (shorthand && isRange) return UNREAD;
    bounds = union(bounds, shorthand ?? range(unitOf(first), unitOf(last)));
  }
  return bounds;
}

for (const [letter, members] of Object.entries({
  d: '0-9',
  w: '0-9A-Z_a-z',
  s: '\t-\r \xa0\u1680\u2000-\u200a\u2028-\u2029\u202f\u205f\u3000\ufeff',
})) {
  const bounds = readMembers(members);
  SHORTHANDS.set(`\\${letter}`, bounds).set(`\\${letter.toUpperCase()}`, invert(bounds));
}

const LINE_ENDS = readMembers('\n\r\u2028-\u2029');

export const SURROGATES: CharacterSet = range(0xd800, 0xdfff);
/** What `^` has before it and `$` after it. */
export const LINE_EDGES: CharacterSet = union(LINE_ENDS, exactly(span(EDGE, EDGE)));
/** Any unit, or the edge of the text. */
export const ANYTHING: CharacterSet = exactly(span(0, EDGE));

function read(source: string, flags: string): Bounds {
  if (flags.includes('u')) return UNREAD;
  if (source === '.') return invert(flags.includes('s') ? NOTHING : LINE_ENDS);
  const negated = source.startsWith('[^');
  const members = readMembers(source[0] === '[' ? source.slice(negated ? 2 : 1, -1) : source);
  const bounds = flags.includes('i') ? inAnyCase(members) : members;
  return negated ? invert(bounds) : bounds;
}

/** The set of a literal character, an escape, a class or a dot. */
export function characterSet(source: string, flags: string): CharacterSet {
  const { all, some } = read(source, flags);
  let expression: RegExp | undefined;
  const test = (unit: number): boolean => {
    expression ??= new RegExp(source, flags);
    return expression.test(String.fromCharCode(unit));
  };
  return { all, some, test };
}

/** One unit that sets are asked about. It notes which others would have got the same answers. */
export class Probe {
  readonly unit: number;
  readonly column: bigint;
  /** Empty once an answer holds for only a part of the unit's own column. */
  alike = ANYTHING.all;

  constructor(unit: number) {
    this.unit = unit;
    this.column = 1n << BigInt(columnOf(unit));
  }

  isIn({ all, some, test }: CharacterSet): boolean {
    if (all & this.column) {
      this.alike &= all;
      return true;
    }
    if (some & this.column) {
      this.alike &= this.unit < WIDE ? this.column : 0n;
      return test!(this.unit);
    }
    this.alike &= ~some;
    return false;
  }
}
