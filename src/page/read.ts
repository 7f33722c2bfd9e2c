import { markerKind, type Marker, type MarkerKind } from '../markup/callouts.ts';

/** The elements that we made, and their jobs. All others belong to the page. */
export const own = new WeakMap<Node, 'token' | 'line' | 'slice'>();

export const isText = (node: Node): node is Text => node.nodeType === 3;

/** The `<b>` after an icon counts as a marker of the same kind. */
export function kindOf(node: Node | null): MarkerKind | undefined {
  const element = node as Element | null;
  if (element?.nodeType !== 1 || own.has(element)) return;
  const kind = markerKind(element.localName, (name) => element.getAttribute(name));
  const before = element.previousSibling;
  if (kind || element.localName !== 'b' || before?.nodeName !== 'I') return kind;
  return kindOf(before);
}

/** The text below a node, with a newline for each `<br>`, and where its callouts are. */
export function read(root: Node): [text: string, markers: Marker[]] {
  const markers: Marker[] = [];
  let text = '';
  (function visit(node: Node) {
    const kind = kindOf(node);
    if (kind) markers.push({ kind, start: text.length, end: (text += node.textContent).length });
    else if (isText(node)) text += node.data;
    else if (node.nodeName === 'BR') text += '\n';
    else for (let child = node.firstChild; child; child = child.nextSibling) visit(child);
  })(root);
  return [text, markers];
}

export const lengthOf = (node: Node): number => (isText(node) ? node : read(node)[0]).length;
