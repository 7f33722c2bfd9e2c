// How slices are laid out, and the size that each is taken to have while it is skipped.
import type { Slice } from './slices.ts';

// `content-visibility` clips, so a slice is as wide as its longest line. An inline block, unlike a
// block, adds no newline to copied text, which matters where a slice ends inside a line.
// `column-gap` has no effect here; its computed value tells the width of a character.
export const SLICES_CSS = `
.vermeil .vermeil-large { display: block; column-gap: 1ch }
.vermeil-slice { display: block; box-sizing: border-box; content-visibility: auto }
.vermeil-slice.vermeil-edge { content-visibility: visible }
.vermeil-wide .vermeil-slice { min-width: min-content }
.vermeil .vermeil-slice.vermeil-part {
  display: inline-block; vertical-align: top; width: 100%; min-width: 0;
  white-space: break-spaces; line-break: anywhere;
}
.vermeil .vermeil-large.vermeil-parted { white-space: pre-wrap }
.vermeil-parted.vermeil-nowrap .vermeil-slice { white-space: pre }
.vermeil-parted.vermeil-nowrap .vermeil-slice.vermeil-part { white-space: break-spaces }
@media print {
  .vermeil .vermeil-slice { content-visibility: visible }
  .vermeil .vermeil-slice.vermeil-part { display: inline }
}`;

export const LAYOUT_CLASSES = ['vermeil-large', 'vermeil-wide', 'vermeil-nowrap', 'vermeil-parted'];

/** The rows that a line takes when it wraps at spaces. */
function wrappedRows(line: string, columns: number): number {
  let rows = 1;
  for (let at = 0; line.length - at > columns; rows++) {
    at += line.slice(at, at + columns + 1).lastIndexOf(' ') + 1 || columns;
  }
  return rows;
}

/** Gives each slice its line index and its estimated size. */
export function sizeSlices(code: HTMLElement, text: string, slices: Slice[]): void {
  const { classList } = code;
  const style = getComputedStyle(code);
  const wraps = classList.contains('vermeil-parted')
    ? !classList.contains('vermeil-nowrap')
    : !/^(?:pre|nowrap)$/.test(style.whiteSpace);
  const wide = !wraps || style.overflowWrap === 'normal';
  const width = code.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
  const gutter = parseInt(style.getPropertyValue('--vermeil-gutter')) || 0;
  // A hidden block has no width yet.
  const columns =
    width > 0 ? Math.max(Math.floor(width / parseFloat(style.columnGap)) - gutter, 1) : 80;
  const isMidLine = (at: number) => at > 0 && at < text.length && text[at - 1] !== '\n';
  let line = 0;
  let parted = false;
  for (const [index, slice] of slices.entries()) {
    const { element, start, end } = slice;
    const piece = text.slice(start, end);
    const part = isMidLine(start) || isMidLine(end);
    let rows = 0;
    let longest = 0;
    slice.line = line;
    for (let at = 0; at < piece.length;) {
      const lineEnd = piece.indexOf('\n', at);
      const length = (lineEnd < 0 ? piece.length : lineEnd) - at;
      if (length <= columns || !(wraps || part)) rows++;
      else
        rows += part
          ? Math.ceil(length / columns)
          : wrappedRows(piece.slice(at, at + length), columns);
      longest = Math.max(longest, length);
      line += +(lineEnd >= 0);
      at += length + 1;
    }
    parted ||= part;
    element.classList.toggle('vermeil-part', part);
    // Select-all stops short of a skipped slice, and the last screen must have its true height.
    element.classList.toggle('vermeil-edge', !index || index >= slices.length - 3);
    element.style.containIntrinsicSize = `${wraps || part ? 0 : longest}ch auto ${rows}lh`;
  }
  classList.toggle('vermeil-parted', parted);
  classList.toggle('vermeil-nowrap', !wraps);
  classList.toggle('vermeil-wide', wide);
}
