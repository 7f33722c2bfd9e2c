// Where a large block is cut into slices, which the browser can leave out of layout while far away.
import type { Stretch } from '../../../markup/lines.ts';

export interface Cut extends Stretch {
  /**
   * `lines` are whole lines. A `part` is of a line too long for one slice, and has to wrap. What is
   * `inline` shares its line with markup of the page, or is the last line, which may yet grow.
   */
  kind: 'lines' | 'part' | 'inline';
}

/** About so many characters make a slice. */
export const SIZE = 4096;
const LONGEST_LINE = 4 * SIZE;

/** Find-in-page matches nothing across a cut, so these are tried in turn: between records first. */
const PAUSES = [/[}\]][,;]|;/, /,(?=["[{])|[{}]/, /[.!?] |,/, / /];

function lengthOfPart(ahead: string): number {
  const range = ahead.slice(SIZE, 2 * SIZE);
  const pause = PAUSES.map((pattern) => pattern.exec(range)).find(Boolean);
  if (pause) return SIZE + pause.index + pause[0].length;
  const splitsPair = ahead.codePointAt(SIZE - 1)! > 0xffff;
  return splitsPair ? SIZE + 1 : SIZE;
}

function nextCut(text: string, start: number, limit: number, previous?: Cut): Cut {
  const cut = (kind: Cut['kind'], length: number) => ({ kind, start, end: start + length });
  const ahead = text.slice(start, Math.min(limit, start + SIZE + LONGEST_LINE));
  const pastNewline = ahead.indexOf('\n') + 1;
  const restOfLine = pastNewline || ahead.length;
  const isMidLine = start > 0 && text[start - 1] !== '\n';
  if (restOfLine > LONGEST_LINE) return cut('part', lengthOfPart(ahead));
  if (isMidLine && previous?.kind === 'part') return cut('part', restOfLine);
  if (isMidLine || !pastNewline) return cut('inline', restOfLine);
  return cut('lines', ahead.indexOf('\n', SIZE) + 1 || ahead.lastIndexOf('\n') + 1);
}

/** The page's own nodes stay between the slices, so each run is cut by itself. */
export function cutRun(text: string, { start, end }: Stretch): Cut[] {
  const cuts = [nextCut(text, start, end)];
  for (let last = cuts[0]; last.end < end; cuts.push(last))
    last = nextCut(text, last.end, end, last);
  return cuts;
}
