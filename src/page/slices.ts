// Cuts a large block into pieces that the browser can leave out of layout while they are far away.
import { isText, lengthOf, own } from './read.ts';

export interface Slice {
  readonly element: HTMLElement;
  readonly start: number;
  end: number;
  /** The index of the line that it starts in. */
  line: number;
}

const SIZE = 4096;
/** A longer line is cut in the middle, and so has to wrap. */
const LONGEST_LINE = 4 * SIZE;

// `content-visibility` clips, so a slice is as wide as its longest line. An inline block, unlike a
// block, adds no newline to copied text, which matters where a slice ends inside a line.
export const SLICES_CSS = `
.vermeil-slice { display: block; box-sizing: border-box; content-visibility: auto }
.vermeil-wide > .vermeil-slice, .vermeil-wide > * .vermeil-slice { min-width: min-content }
.vermeil .vermeil-slice.vermeil-part {
  display: inline-block; vertical-align: top; width: 100%; min-width: 0;
  white-space: pre-wrap; word-break: break-all;
}
.vermeil .vermeil-large { display: block }
.vermeil .vermeil-large.vermeil-parted { white-space: pre-wrap }
.vermeil-parted.vermeil-nowrap .vermeil-slice:not(.vermeil-part) { white-space: pre }
@media print {
  .vermeil .vermeil-slice.vermeil-slice { content-visibility: visible }
  .vermeil .vermeil-slice.vermeil-part { display: inline }
}`;

/** Where a slice that has reached `from` should end. */
function nextCut(text: string, from: number): number {
  const ahead = text.slice(from - 1, from + LONGEST_LINE);
  const lineEnd = ahead.indexOf('\n');
  if (lineEnd >= 0) return from + lineEnd;
  if (from + LONGEST_LINE >= text.length) return text.length;
  // After punctuation if possible, so that find-in-page meets no word cut in two.
  const pause = ahead.slice(0, SIZE).search(/[,;{} ]/);
  return pause >= 0 ? from + pause : from + +(text.codePointAt(from - 1)! > 0xffff);
}

/** Puts all of `code` into slices. Those of an earlier call stay, except the last, which grows. */
export function cutIntoSlices(code: HTMLElement, text: string): Slice[] {
  const slices: Slice[] = [];
  let offset = 0;

  function cut(parent: Element): void {
    const last = [...parent.children].findLast((child) => own.get(child) === 'slice');
    const nodes = [...parent.childNodes];
    let open: Slice | undefined;
    let limit = 0;

    function add(node: Node, length: number, place: ChildNode): void {
      if (!open) {
        const element = document.createElement('span');
        element.className = 'vermeil-slice';
        own.set(element, 'slice');
        place.before(element);
        slices.push((open = { element, start: offset, end: offset, line: 0 }));
        limit = nextCut(text, offset + SIZE);
      }
      open.element.append(node);
      open.end = offset += length;
      if (offset > limit) limit = nextCut(text, offset);
      if (offset === limit && offset < text.length) open = undefined;
    }

    for (const node of nodes) {
      const length = lengthOf(node);
      if (own.get(node) === 'slice') {
        const slice = {
          element: node as HTMLElement,
          start: offset,
          end: offset + length,
          line: 0,
        };
        slices.push(slice);
        limit = nextCut(text, Math.max(offset + SIZE, slice.end));
        offset = slice.end;
        open = node === last && offset < limit ? slice : undefined;
      } else if (isText(node)) {
        const { data } = node;
        for (let at = 0; at < length;) {
          const room = (open ? limit : nextCut(text, offset + SIZE)) - offset;
          const piece = data.slice(at, (at += room));
          add(document.createTextNode(piece), piece.length, node);
        }
        node.remove();
      } else if (length > LONGEST_LINE) {
        open = undefined;
        cut(node as Element);
      } else add(node, length, node);
    }
  }

  cut(code);
  return slices;
}

/** Gives each slice its line index, and the size it is taken to have until it is laid out. */
export function sizeSlices(code: HTMLElement, text: string, slices: Slice[]): void {
  const { classList } = code;
  classList.remove('vermeil-parted');
  const { whiteSpace, overflowWrap, fontSize } = getComputedStyle(code);
  const wraps = !/^(?:pre|nowrap)$/.test(whiteSpace);
  // A monospaced character is about 0.6em wide. A hidden block has no width yet.
  const columns = Math.max(Math.floor(code.clientWidth / (0.6 * parseFloat(fontSize))) || 80, 10);
  let line = 0;
  let parted = false;
  for (const slice of slices) {
    const { element, start, end } = slice;
    const piece = text.slice(start, end);
    const part =
      (start > 0 && text[start - 1] !== '\n') || (end < text.length && !piece.endsWith('\n'));
    let rows = 0;
    let longest = 0;
    slice.line = line;
    for (let at = 0; at < piece.length;) {
      const lineEnd = piece.indexOf('\n', at);
      const length = (lineEnd < 0 ? piece.length : lineEnd) - at;
      rows += wraps || part ? Math.ceil(length / columns) || 1 : 1;
      longest = Math.max(longest, length);
      line += +(lineEnd >= 0);
      at += length + 1;
    }
    parted ||= part;
    element.classList.toggle('vermeil-part', part);
    element.style.containIntrinsicSize = `${wraps || part ? 0 : longest}ch auto ${rows}lh`;
  }
  classList.toggle('vermeil-parted', parted);
  classList.toggle('vermeil-nowrap', !wraps);
  classList.toggle('vermeil-wide', !wraps || overflowWrap === 'normal');
}
