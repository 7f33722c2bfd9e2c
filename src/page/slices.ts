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
