// Line numbers and marked lines. src/markup/lines.ts decides where they go.
import { parseLineRanges } from '../../markup/line-ranges.ts';
import { gutterWidth, LINES_CSS } from '../../markup/lines-css.ts';
import { Lines, MARKS, type Numbering } from '../../markup/lines.ts';
import { warn } from '../../warn.ts';
import type { Attach } from '../feature.ts';
import { isText, ours, setClass } from '../nodes.ts';
import { adopt } from '../sheets.ts';
import type { Wishes } from '../wishes.ts';

function numberingOf({ numbers, marked = '', start = '1' }: Wishes): Numbering {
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
  let wishes = host.wishes;
  let numbering = numberingOf(wishes);

  function currentNumbering(): Numbering {
    if (wishes !== host.wishes) numbering = numberingOf(host.wishes);
    wishes = host.wishes;
    return numbering;
  }

  function setClasses(isAttached: boolean): void {
    setClass(code, 'vermeil-lines', isAttached);
    setClass(code, 'vermeil-numbered', isAttached && host.wishes.numbers);
    setClass(code, 'vermeil-marked', isAttached && !!host.wishes.marked);
  }

  return {
    read: (from) => lines.read(host.surface.reading, from),
    shape: (pieces, strip) => lines.decorate(pieces, strip, currentNumbering(), !!strip.element),
    beforePaint() {
      for (const mark of marks) mark.after(...mark.childNodes);
      marks = [];
    },
    afterPaint() {
      if (!host.wishes.marked) return;
      marks = [...code.querySelectorAll('.hll')].filter((mark) => ours.has(mark));
      marks.forEach(gather);
    },
    repair() {
      const { numbers, first } = currentNumbering();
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
