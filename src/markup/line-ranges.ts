import { warn } from '../warn.ts';

/** Parses `8,10-12` into a test of line numbers. It also takes `;`, `10..12`, `10..` and `!11`. */
export function parseLineRanges(ranges: string): (line: number) => boolean {
  const parsed: { first: number; last: number; marked: boolean }[] = [];
  for (const range of ranges.split(/[,;]/).map((part) => part.trim())) {
    const [, not, from, dash, to] = /^(!?)(\d+)(?: ?(-|\.\.) ?(\d*))?$/.exec(range) ?? [];
    const last = dash ? +(to || Infinity) : +from;
    if (+from <= last) parsed.push({ first: +from, last, marked: !not });
    else if (range) warn(`the line range "${range}" is ignored; write 3, 3-5 or 3..`);
  }
  return (line) => !!parsed.findLast(({ first, last }) => first <= line && line <= last)?.marked;
}
