// Line numbers and marked lines.
import { parseLineRanges } from '../markup/line-ranges.ts';
import { gutterWidth, LINES_CSS } from '../markup/lines-css.ts';
import { warn } from '../warn.ts';
import type { Block } from './block.ts';
import { isText, kindOf, own } from './read.ts';
import { keepSelection } from './selection.ts';
import { adopt } from './sheets.ts';

export interface Numberer {
  /** Makes room for the numbers in a block or a slice. */
  prepare(root: HTMLElement): void;
  /** Numbers and marks the lines of `root`, which starts at line index `first` or inside it. */
  apply(root: HTMLElement, first?: number, midLine?: boolean): void;
}

interface Line {
  /** Text, tokens and elements that have no line end inside. */
  nodes: ChildNode[];
  /** The newline or `<br>`. */
  end?: ChildNode;
}

function make(className: string): HTMLElement {
  const span = document.createElement('span');
  span.className = className;
  own.set(span, 'line');
  return span;
}

const isNumber = (node: Node | null): node is HTMLElement =>
  own.get(node!) === 'line' && !node!.firstChild;

const isBareToken = (node: Node): boolean =>
  own.get(node) === 'token' && !(node as Element).firstElementChild;

/** Splits text so that each newline is a node of its own, and groups the nodes into lines. */
function splitLines(root: Element): Line[] {
  const lines: Line[] = [{ nodes: [] }];
  (function visit(parent: Node) {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      const line = lines.at(-1)!;
      const text = node.textContent!;
      if (node.nodeName === 'BR' || (text === '\n' && isText(node))) {
        line.end = node;
        lines.push({ nodes: [] });
      } else if (text.includes('\n') && (isText(node) || isBareToken(node))) {
        const pieces = text.split(/(\n)/).filter(Boolean);
        const nodes = pieces.map((piece) => document.createTextNode(piece));
        const fragment = document.createDocumentFragment();
        for (const piece of nodes) {
          fragment.append(piece);
          if (piece.data !== '\n') lines.at(-1)!.nodes.push(piece);
          else {
            lines.at(-1)!.end = piece;
            lines.push({ nodes: [] });
          }
        }
        node.replaceWith(fragment);
        node = nodes.at(-1)!;
      } else if (
        !kindOf(node) &&
        (text.includes('\n') || (node as Element).querySelector?.('br'))
      ) {
        visit(node);
      } else if (!isNumber(node)) line.nodes.push(node);
    }
  })(root);
  if (!lines.at(-1)!.nodes.length) lines.pop();
  return lines;
}

/** Wraps a line in one `hll` as wide as the block or, if markup spans its ends, in several. */
function mark({ nodes, end }: Line): HTMLElement {
  const parents = new Set(nodes.map((node) => node.parentNode));
  const whole = parents.size < 2;
  const wrappers: HTMLElement[] = [];
  for (const node of nodes) {
    if (node.previousSibling !== wrappers.at(-1)) {
      wrappers.push(make(whole ? 'hll vermeil-line' : 'hll'));
      node.before(wrappers.at(-1)!);
    }
    wrappers.at(-1)!.append(node);
  }
  if (!wrappers.length) end!.before((wrappers[0] = make('hll vermeil-line')));
  return wrappers[0];
}

export function createNumberer({ code, colouring, wishes, undo }: Block): Numberer {
  const { numbers, marked, start = '1' } = wishes;
  const isMarked = parseLineRanges(marked ?? '');
  const firstNumber = /^\s*-?\d{1,15}\s*$/.test(start) ? +start : 1;
  if (firstNumber !== +start) warn(`data-start="${start}" is ignored; it must be a whole number`);
  let count = 0;
  for (let at = 0; (at = colouring.text.indexOf('\n', at) + 1);) count++;

  adopt(code, LINES_CSS);
  if (numbers) {
    code.style.setProperty('--vermeil-gutter', gutterWidth(firstNumber, firstNumber + count));
  }
  undo.set('lines', () => {
    code.classList.remove('vermeil-lines', 'vermeil-numbered');
    code.style.removeProperty('--vermeil-gutter');
  });

  function prepare({ classList }: HTMLElement): void {
    classList.add('vermeil-lines');
    classList.toggle('vermeil-numbered', numbers);
  }

  function apply(root: HTMLElement, first = 0, midLine = false): void {
    // Numbers that are already in place stay, so that appending to a block costs little.
    const stale = new Set<Element>();
    for (const element of root.querySelectorAll('.hll,.vermeil-number')) {
      if (element.matches('.vermeil-number')) stale.add(element);
      else if (own.has(element)) element.replaceWith(...element.childNodes);
    }
    for (const [index, line] of splitLines(root).entries()) {
      const number = firstNumber + first + index;
      const head = isMarked(number) ? mark(line) : (line.nodes[0] ?? line.end);
      if (!numbers || (midLine && !index)) continue;
      const before = head.previousSibling as HTMLElement;
      const label = stale.delete(before) ? before : make('vermeil-number');
      if (label.dataset.number !== `${number}`) label.dataset.number = `${number}`;
      if (label !== before) head.before(label);
    }
    for (const element of stale) element.remove();
  }

  return {
    prepare,
    apply(root, first, midLine) {
      prepare(root);
      keepSelection(root, () => apply(root, first, midLine));
    },
  };
}
