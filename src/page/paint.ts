// Wraps text in spans. The page's own elements are never moved: a token that one cuts across
// gets a span on each side.
import type { TextToken } from '../engine/token-list.ts';
import type { Colouring } from '../markup/colouring.ts';
import { isText, kindOf, lengthOf, own } from './read.ts';
import { keepSelection } from './selection.ts';

/** Makes the nodes that show a token. */
export type Renderer = (token: TextToken) => Node[];

const renderSpan: Renderer = ({ type, text }) => {
  if (!type) return [document.createTextNode(text)];
  const span = document.createElement('span');
  span.className = type;
  span.textContent = text;
  own.set(span, 'token');
  return [span];
};

/** Removes our elements below `root`, or those with one job, and keeps what is in them. */
export function unpaint(root: Element, job?: string): void {
  keepSelection(root, () => {
    for (const element of root.querySelectorAll('*')) {
      const its = own.get(element);
      if (its && its === (job ?? its)) element.replaceWith(...element.childNodes);
    }
    root.normalize();
  });
}

/** Paints `root`, whose text starts at `offset`. Spans that are already right stay. */
export function paint(root: Element, colouring: Colouring, offset = 0, render = renderSpan): void {
  function visit(parent: Node): void {
    let run: ChildNode[] = [];
    let start = offset;
    const flush = () => {
      const wanted = colouring.tokens(start, offset).flatMap(render);
      let same = 0;
      while (wanted[same] && run[same]?.isEqualNode(wanted[same])) same++;
      const fragment = document.createDocumentFragment();
      for (const node of wanted.slice(same)) fragment.append(node);
      run.at(-1)?.after(fragment);
      for (const node of run.slice(same)) node.remove();
      run = [];
    };
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (own.get(node) === 'token' && (node as Element).firstElementChild) {
        // The page has put an element into our span since.
        const first: ChildNode = node.firstChild!;
        node.replaceWith(...node.childNodes);
        node = first;
      }
      if (isText(node) || own.get(node) === 'token') {
        run.push(node);
        offset += node.textContent!.length;
        continue;
      }
      flush();
      if (kindOf(node) || /^(?:BR|STYLE|SCRIPT|TEXTAREA|svg)$/.test(node.nodeName)) {
        offset += lengthOf(node);
      } else visit(node);
      start = offset;
    }
    flush();
  }
  keepSelection(root, () => visit(root));
}
