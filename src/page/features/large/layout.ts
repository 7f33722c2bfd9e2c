// How slices are laid out, and the size that each is taken to have while it is skipped.
import { setClass } from '../../nodes.ts';
import type { Cut } from './cuts.ts';

// `content-visibility` clips, so a slice is as wide as its longest line, and takes in the gutter.
// An inline block, unlike a block, adds no newline to copied text, which matters inside a line.
// `column-gap` has no effect here; its computed value tells the width of a character.
// The probe is two words in no width, so its height changes when the page turns wrapping on or off.
export const SLICES_CSS = `
.vermeil-large.vermeil-large { display: block; column-gap: 1ch }
.vermeil-slice:not(.vermeil-inline) {
  display: block; box-sizing: content-box; content-visibility: auto;
  margin-left: calc(-1 * var(--vermeil-gutter, 0px)); padding-left: var(--vermeil-gutter, 0px);
}
.vermeil-slice.vermeil-edge { content-visibility: visible }
.vermeil-wide .vermeil-slice { min-width: min-content }
.vermeil .vermeil-slice.vermeil-part {
  display: inline-block; vertical-align: top; width: 100%; min-width: 0;
  white-space: break-spaces; line-break: anywhere;
}
.vermeil-large.vermeil-parted.vermeil-parted { white-space: pre-wrap }
.vermeil-parted.vermeil-nowrap .vermeil-slice:not(.vermeil-part) { white-space: pre }
.vermeil-probe { position: fixed; top: 0; left: 0; width: 0; overflow: hidden; visibility: hidden }
.vermeil-probe::before { content: 'a a' }
@media print {
  .vermeil .vermeil-slice { content-visibility: visible }
  .vermeil .vermeil-slice.vermeil-part { display: inline }
}`;

export interface Metrics {
  wraps: boolean;
  /** Whether a line can be wider than the block. */
  isWide: boolean;
  columns: number;
}

/** A hidden block has no width yet. */
const USUAL_COLUMNS = 80;

export function measure(code: HTMLElement): Metrics {
  // This class makes the block wrap, which hides what the page wants.
  const isParted = code.classList.contains('vermeil-parted');
  setClass(code, 'vermeil-parted', false);
  const style = getComputedStyle(code);
  const wraps = !/^(?:pre|nowrap)$/.test(style.whiteSpace);
  const isWide = !wraps || style.overflowWrap === 'normal';
  setClass(code, 'vermeil-parted', isParted);
  const width = code.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
  const columns = Math.floor(width / parseFloat(style.columnGap));
  return { wraps, isWide, columns: columns > 0 ? columns : USUAL_COLUMNS };
}

/** The rows that a line takes when it wraps at spaces. */
function wrappedRows(line: string, columns: number): number {
  let rows = 1;
  for (let at = 0; line.length - at > columns; rows++) {
    at += line.slice(at, at + columns + 1).lastIndexOf(' ') + 1 || columns;
  }
  return rows;
}

/** The value of `contain-intrinsic-size` for a slice that has this text. */
export function estimateSize(text: string, kind: Cut['kind'], { wraps, columns }: Metrics): string {
  if (kind === 'part') return `0ch auto ${Math.ceil(text.length / columns)}lh`;
  let rows = 0;
  let longest = 0;
  for (let at = 0; at < text.length;) {
    const newline = text.indexOf('\n', at);
    const end = newline < 0 ? text.length : newline;
    rows += wraps && end - at > columns ? wrappedRows(text.slice(at, end), columns) : 1;
    longest = Math.max(longest, end - at);
    at = end + 1;
  }
  return `${wraps ? 0 : longest}ch auto ${rows}lh`;
}
