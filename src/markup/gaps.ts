// What of a block the lexer does not see: callouts and their guards. Pages and build mode share it.
import type { Marker } from './callouts.ts';

/** Text that the lexer does not see, and the class it gets. */
export interface Gap {
  start: number;
  end: number;
  type: string;
}

const USUAL_GUARDS = ['//', '#', '--', ';;'];

/** `guard` is the block's `line-comment`, where the author has set one. */
export function findGaps(text: string, markers: Marker[], guard?: string): Gap[] {
  const guards = guard === undefined ? USUAL_GUARDS : [guard].filter(Boolean);
  const gaps: Gap[] = [];
  // From the end backwards, so that a marker knows whether only other markers follow it.
  let hiddenFrom = -1;
  for (let index = markers.length; index--;) {
    const { kind, start, end } = markers[index];
    const floor = markers[index - 1]?.end ?? 0;
    let at = end;
    const hide = (from: number, type = '') => {
      if (from < at) gaps.push({ start: from, end: at, type });
      at = from;
    };
    const guarded = kind === 'guarded';
    const xml = guarded && text.endsWith('<!--', start) && text.startsWith('-->', end);
    if (xml) at += 3;
    const last = at === hiddenFrom || /^[ \t]*(?:[\r\n]|$)/.test(text.slice(at, at + 99));
    hide(end, 'c');
    hide(start);
    if (xml) hide(at - 4, 'c');
    if (!last || kind === 'aside') continue;
    const guardEnd = at - +(text[at - 1] === ' ');
    // The end of `---` is not a guard, though Asciidoctor cannot tell.
    const found = guards.find(
      (one) => text.endsWith(one, guardEnd) && text[guardEnd - one.length - 1] !== one[0],
    );
    if (guarded && !xml && found && guardEnd - found.length >= floor) {
      hide(guardEnd);
      hide(at - found.length, 'c1');
    }
    let from = at;
    while (from > floor && ' \t'.includes(text[from - 1])) from--;
    hiddenFrom = from;
    hide(from);
  }
  return gaps.reverse();
}
