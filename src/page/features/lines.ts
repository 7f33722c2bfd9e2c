// Line numbers and marked lines. src/markup/lines.ts decides where they go.
import { parseLineRanges } from '../../markup/line-ranges.ts';
import { gutterWidth, LINES_CSS } from '../../markup/lines-css.ts';
import { Lines, MARKS, type Numbering } from '../../markup/lines.ts';
import { warn } from '../../warn.ts';
import type { Attach } from '../feature.ts';
import { isText, ours, setClass } from '../nodes.ts';
import { adopt } from '../sheets.ts';
import type { Wishes } from '../wishes.ts';

function numberingOf({ numbers, start = '1' }: Wishes, marked = ''): Numbering {
  const first = /^\s*-?\d{1,15}\s*$/.test(start) ? +start : 1;
  if (first !== +start) warn(`data-start="${start}" is ignored; it must be a whole number`);
  return { numbers, first, isMarked: parseLineRanges(marked) };
}

const isEmptyText = (node: Node) => isText(node) && !node.length;

const endsLine = (node: Node) =>
  isText(node) ? node.data === '\n' : (node as Element).localName === 'br';

/** Moves the rest of its line into a mark. Only a whole line's mark takes the page's callouts. */
function gather(mark: Element): void {
  const isWhole = mark.className === MARKS.whole;
  const nodes: Node[] = [];
  for (let node = mark.nextSibling; node; node = node.nextSibling) {
    if (endsLine(node) || !(isWhole || ours.has(node))) break;
    nodes.push(node);
  }
  // The page's emptied text nodes stay where it can find them.
  while (nodes.length && isEmptyText(nodes.at(-1)!)) nodes.pop();
  mark.append(...nodes);
}

export const attach: Attach = (host) => {
  const { code } = host;
  const lines = new Lines();
  let marks: Element[] = [];
  let numbering: Numbering;
  /** `data-line`, or else the lines of a label such as `js{1,3}`. */
  let marked: string | undefined;

  function setClasses(isAttached: boolean): void {
    setClass(code, 'vermeil-lines', isAttached);
    setClass(code, 'vermeil-numbered', isAttached && numbering.numbers);
    setClass(code, 'vermeil-marked', isAttached && !!marked);
  }

  return {
    read(from) {
      marked = host.wishes.marked ?? host.language?.marked;
      numbering = numberingOf(host.wishes, marked);
      lines.read(host.surface.reading, from);
    },
    shape: (pieces, strip) => lines.decorate(pieces, strip, numbering, !!strip.element),
    beforePaint() {
      for (const mark of marks) mark.after(...mark.childNodes);
      marks = [];
    },
    afterPaint() {
      if (!marked) return;
      marks = [...code.querySelectorAll('.hll')].filter((mark) => ours.has(mark));
      marks.forEach(gather);
    },
    repair() {
      const { numbers, first } = numbering;
      adopt(code, LINES_CSS);
      setClasses(true);
      const width = numbers ? gutterWidth(first, first + lines.count - 1) : '';
      code.style.setProperty('--vermeil-gutter', width);
    },
    detach() {
      setClasses(false);
      code.style.removeProperty('--vermeil-gutter');
    },
  };
};
